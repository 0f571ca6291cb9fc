"""Measures: the value of any cell of a table, from a finished run."""

"""Checked models of the settings files. Imports nothing heavy, so planning stays quick."""

"""Numbered tables and figures, and the report that binds them."""

"""Validation against the print, the manifest, and changes between runs."""

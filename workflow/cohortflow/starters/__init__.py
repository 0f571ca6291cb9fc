"""New project folders: from a shipped study, or from a user's own files."""

"""Saved games: their records, what they hold, autosave, and the folder that they are kept in."""

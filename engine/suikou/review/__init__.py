"""Decisions and comments, and finding their place again after edits."""

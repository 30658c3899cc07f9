"""Keeping the findings of documents up to date while they are edited, for any front end."""

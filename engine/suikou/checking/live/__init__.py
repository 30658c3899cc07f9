"""Keeping the findings of one document up to date while it is edited, for any front end."""

"""Deciding findings, commenting on them, and keeping that work."""

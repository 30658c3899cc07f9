"""The files that hold what a user or a team has chosen."""

# Programs that build a `Settings` import its parts from here.
from suikou.choices import Settings, Term, Thresholds, Word

__all__ = ["Settings", "Term", "Thresholds", "Word"]

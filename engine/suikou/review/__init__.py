"""Decisions and comments, and finding their place again after edits."""

from pathlib import Path

REVIEW_SUFFIX = ".suikou.json"


def review_path(document_path: str | Path) -> Path:
    """Here, so that a command can see that there is no review without importing the rest."""
    return Path(f"{document_path}{REVIEW_SUFFIX}")

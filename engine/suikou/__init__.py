"""Suikou, a proofreader for Japanese. These names are the whole public API."""

from suikou.api import check, fix, load_settings, read_text
from suikou.choices import Settings
from suikou.errors import SuikouError
from suikou.findings import Finding, Suggestion
from suikou.text.edits import Edit, apply_edits
from suikou.version import __version__

__all__ = [
    "Edit",
    "Finding",
    "Settings",
    "Suggestion",
    "SuikouError",
    "__version__",
    "apply_edits",
    "check",
    "fix",
    "load_settings",
    "read_text",
]

"""The learned model of typing mistakes. docs/typos.md describes the method."""

from suikou.typos.finding import find_typos
from suikou.typos.model import ModelError
from suikou.typos.wording import Typo

__all__ = ["ModelError", "Typo", "find_typos"]

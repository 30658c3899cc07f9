"""What an export needs to know of a document's review."""

from collections.abc import Callable
from typing import Protocol

from suikou.documents.base import Comment
from suikou.review.outcome import Item


class ReviewSource(Protocol):
    @property
    def original(self) -> str: ...
    def comments(self) -> list[Comment]: ...
    def item_lister(self) -> Callable[[], list[Item]]:
        """Lists the items as they stand now, later and in any process."""

"""What an export needs to know of a document's review."""

from typing import Protocol

from suikou.review.outcome import Item


class ReviewSource(Protocol):
    @property
    def original(self) -> str: ...
    def items(self) -> list[Item]: ...

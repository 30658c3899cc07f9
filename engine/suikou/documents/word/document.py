"""A Word file."""

from collections.abc import Iterable
from copy import copy
from datetime import datetime

from suikou.documents.base import Comment, Document
from suikou.documents.errors import FileError, UnsupportedEditError
from suikou.documents.word.accepting import accept_changes
from suikou.documents.word.blank import word_file_of
from suikou.documents.word.comments import add_comments
from suikou.documents.word.cutting import free_identifiers
from suikou.documents.word.markup import FORBIDDEN
from suikou.documents.word.outline import Outline, Tracker
from suikou.documents.word.package import CONTENT_TYPES, Package
from suikou.documents.word.planning import plan_edits
from suikou.documents.word.reading import Content
from suikou.documents.word.tracking import Signature, track_edits
from suikou.i18n import tr
from suikou.text.changes import find_edits
from suikou.text.edits import Edit
from suikou.text.paragraphs import Kind

DEFAULT_AUTHOR = "Suikou"


class WordDocument(Document):
    """Every revision is tracked against the file as it was opened, however often it is saved."""

    is_word = True

    def __init__(self, name: str, data: bytes) -> None:
        package = Package(name, data)
        content = Content(package)
        if not content.pieces:
            raise package.damaged()
        # Damage that would stop a save is better found before any work is done.
        for part in (CONTENT_TYPES, *package.related("header", "footer", "comments")):
            package.tree(part)
        super().__init__(name, data, content.text)
        self._opened = data
        self._tracker = Tracker(Outline(content.text, content.walls, tuple(content.kinds)))

    @property
    def format_label(self) -> str:
        return "Word"

    def line_kinds(self, text: str) -> tuple[Kind, ...]:
        try:
            return self._tracker.outline_of(text).kinds
        except UnsupportedEditError:
            original = self._tracker.original
            return original.kinds_after(find_edits(original.text, text))

    def refusal(self, text: str, edits: Iterable[Edit]) -> str | None:
        edits = list(edits)
        try:
            _check_characters("".join(edit.text for edit in edits))
            self._tracker.expect(text, edits)
        except UnsupportedEditError as error:
            return str(error)
        return None

    def render(
        self,
        text: str,
        *,
        encoding: str | None = None,
        author: str = "",
        comments: Iterable[Comment] = (),
        tracked: bool = True,
    ) -> bytes:
        _check_characters(text)
        revised = self._tracker.outline_of(text)
        package = Package(self.name, self._opened)
        content = Content(package)
        margins = package.related("header", "footer")
        numbered = (*content.parts, *margins, *package.related("comments"))
        signature = Signature(
            FORBIDDEN.sub("", author).strip() or DEFAULT_AUTHOR,
            datetime.now(),
            free_identifiers(package.tree(part) for part in numbered),
        )
        if edits := plan_edits(content, revised):
            track_edits(content, edits, signature)
            content = Content(package)
        if tracked:
            add_comments(package, content, comments, signature)
        else:
            for part in (*content.parts, *margins):
                accept_changes(package.tree(part))
        if (content if tracked else Content(package)).text != text:
            raise FileError(
                tr(
                    "{name} is damaged and cannot take this revision. Save it as text.",
                    name=self.name,
                )
            )
        return package.to_bytes()

    def saved_as(self, name: str, data: bytes, text: str, encoding: str | None) -> Document:
        saved = copy(self)
        Document.__init__(saved, name, data, text)
        return saved


def word_document_from(text: str) -> WordDocument:
    """A text or Markdown source as a Word file, to track its revisions against."""
    _check_characters(text)
    return WordDocument("", word_file_of(text))


def _check_characters(text: str) -> None:
    if found := FORBIDDEN.search(text):
        code = f"U+{ord(found[0]):04X}"
        raise UnsupportedEditError(
            tr("A Word file cannot hold the control character {code}.", code=code)
        )

"""A Word file."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from contextlib import suppress
from copy import copy
from datetime import datetime
from itertools import pairwise

from suikou.documents.base import Comment, Document, Part, Revision, suffix_of
from suikou.documents.errors import FileError, UnsupportedEditError
from suikou.documents.word.accepting import accept_changes
from suikou.documents.word.bindings import Bindings
from suikou.documents.word.blank import word_file_of
from suikou.documents.word.comments import write_comments
from suikou.documents.word.cutting import free_identifiers
from suikou.documents.word.looks import Looks
from suikou.documents.word.markup import FORBIDDEN
from suikou.documents.word.outline import Outline, Tracker
from suikou.documents.word.package import CONTENT_TYPES, Package
from suikou.documents.word.planning import plan_edits
from suikou.documents.word.reading import Content
from suikou.documents.word.revisions import read_revisions
from suikou.documents.word.stories import story_roots
from suikou.documents.word.threads import read_threads
from suikou.documents.word.tracking import Signature, track_edits
from suikou.documents.word.unchecked import find_unchecked, names_of
from suikou.i18n import tr
from suikou.markup.looks import Look
from suikou.text.changes import find_edits, join_touching
from suikou.text.edits import Edit
from suikou.text.paragraphs import Kind

DEFAULT_AUTHOR = "Suikou"


class WordDocument(Document):
    """Every revision is tracked against the file as it was opened, however often it is saved."""

    is_word = True

    def __init__(self, name: str, data: bytes) -> None:
        package = Package(name, data)
        content = Content(package)
        if not content.stories or content.stories[0].part != "body":
            raise package.damaged()
        package.tree(CONTENT_TYPES)  # damage that would stop a save is better found before any work
        self.comments = [thread.comment for thread in read_threads(package, content)]
        self._revisions = read_revisions(content)
        super().__init__(name, data, content.text)
        self._opened = data
        self._suffix = suffix_of(name)
        self._tracker = Tracker(_outline_of(content))
        self._unchecked = frozenset((*content.unchecked, *find_unchecked(story_roots(package))))
        # Each story starts after a wall, and no edit changes the number of walls.
        self._parts = [
            (story.part, bisect_left(content.walls, start))
            for story, start in zip(content.stories, content.story_starts, strict=True)
        ]
        self._looks: Looks | None = None  # only a window needs them
        self._to_version_1 = _to_version_1(content)

    @property
    def format_label(self) -> str:
        return "Word"

    @property
    def unchecked(self) -> list[str]:
        return names_of(self._unchecked)

    def edits_to_version_1(self) -> list[Edit]:
        return self._to_version_1 if self._data is self._opened else []

    def tracked_changes(self) -> tuple[str, Sequence[Revision]]:
        return self._tracker.original.text, self._revisions

    def line_parts(self, text: str) -> tuple[Part, ...]:
        walls = (-1, *self._tracker.outline_of(text).walls)
        starts = (*(walls[wall] + 1 for _, wall in self._parts), len(text) + 1)
        parts: list[Part] = []
        for (part, _), (start, end) in zip(self._parts, pairwise(starts), strict=True):
            parts += [part] * (text.count("\n", start, end - 1) + 1)
        return tuple(parts)

    def line_kinds(self, text: str) -> tuple[Kind, ...]:
        try:
            return self._tracker.outline_of(text).kinds
        except UnsupportedEditError:
            original = self._tracker.original
            return original.lines_after(original.kinds, find_edits(original.text, text), "body")

    def line_looks(self, text: str) -> Sequence[Look]:
        self._looks = self._looks or Looks(Package(self.name, self._opened))
        try:
            return self._looks.of(self._tracker.outline_of(text).origins)
        except UnsupportedEditError:
            return []

    def refusal(self, text: str, edits: Iterable[Edit]) -> str | None:
        edits = list(edits)
        try:
            check_characters("".join(edit.text for edit in edits))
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
        check_characters(text)
        revised = self._tracker.outline_of(text)
        package = Package(self.name, self._opened)
        content = Content(package)
        roots = story_roots(package)
        signature = Signature(
            FORBIDDEN.sub("", author).strip() or DEFAULT_AUTHOR,
            datetime.now(),
            free_identifiers([*roots, *map(package.tree, package.related("comments"))]),
        )
        bindings = Bindings(package, content)
        content = _tracked(package, content, plan_edits(content, revised), signature)
        self._verify(content, text)
        if tracked:
            write_comments(package, content, comments, signature)
        if echoes := bindings.store_changes():
            content = _tracked(package, Content(package, content.stories), echoes, signature)
        if not tracked:
            for root in roots:
                accept_changes(root)
            self._verify(Content(package, content.stories), content.text)
        package.fit_suffix(self._suffix)
        return package.to_bytes()

    def _verify(self, content: Content, text: str) -> None:
        if content.text != text:
            raise FileError(
                tr(
                    "{name} is damaged and cannot take this revision. Save it as text.",
                    name=self.name,
                )
            )

    def detached(self, text: str) -> Document:
        detached = copy(self)
        detached._looks = None
        with suppress(UnsupportedEditError):  # it may still be saved as text
            detached._tracker = self._tracker.fixed_at(text)
        return detached

    def take_over_from(self, earlier: Document) -> None:
        if isinstance(earlier, WordDocument):
            self._tracker, self._looks = earlier._tracker, earlier._looks

    def for_suffix(self, suffix: str) -> "WordDocument":
        """The same document, rendered as .docx, .docm, .dotx or .dotm."""
        converted = copy(self)
        converted._suffix = suffix
        return converted

    def saved_as(self, name: str, data: bytes, text: str, encoding: str | None) -> Document:
        saved = copy(self)
        Document.__init__(saved, name, data, text)
        return saved


def word_document_from(text: str) -> WordDocument:
    """A text or Markdown source as a Word file, to track its revisions against."""
    check_characters(text)
    return WordDocument("", word_file_of(text))


def _outline_of(content: Content) -> Outline:
    walls = content.walls
    stretches = (range(bisect_right(walls, a), bisect_left(walls, b) + 1) for a, b in content.locks)
    kinds, origins = tuple(content.kinds), tuple(range(len(content.kinds)))
    return Outline(content.text, walls, kinds, origins, frozenset().union(*stretches))


def _to_version_1(content: Content) -> list[Edit]:
    """Version 1 read hidden text and prompts, but no text box, header or footer."""
    starts = zip(content.stories, content.story_starts, strict=True)
    added = (start for story, start in starts if story.part in ("text-box", "header", "footer"))
    end = next(added, len(content.text) + 1) - 1
    edits = [edit for edit in content.concealed if edit.end <= end]
    cut = [Edit(end, len(content.text), "")] if end < len(content.text) else []
    return join_touching(edits + cut)


def _tracked(
    package: Package, content: Content, edits: list[Edit], signature: Signature
) -> Content:
    if not edits:
        return content
    track_edits(content, edits, signature)
    edited = {content.story_at(edit.start).root for edit in edits}
    for story in reversed(content.stories):  # a box inside another is copied first
        if story.root in edited:
            story.update_copies(signature.identifiers)
    return Content(package, content.stories)


def check_characters(text: str) -> None:
    if found := FORBIDDEN.search(text):
        code = f"U+{ord(found[0]):04X}"
        raise UnsupportedEditError(
            tr("A Word file cannot hold the control character {code}.", code=code)
        )

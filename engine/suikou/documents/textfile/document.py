"""A text file, in any syntax."""

from collections.abc import Iterable

from suikou.documents.base import Comment, Document, syntax_of
from suikou.documents.textfile.decoding import NATIVE_LINE_END, unify_line_ends
from suikou.documents.textfile.encodings import Encoding, find_encoding
from suikou.documents.textfile.transcoding import to_text
from suikou.i18n import tr

_LINE_END_LABELS = {"\r\n": "CRLF", "\n": "LF", "\r": "CR"}


class TextDocument(Document):
    def __init__(self, name: str, data: bytes, encoding: Encoding, verbatim: str) -> None:
        super().__init__(name, data, unify_line_ends(verbatim))
        self.syntax = syntax_of(name)
        self.encoding = encoding.name
        self._encoding = encoding
        both = verbatim.count("\r\n")
        counts = {
            "\r\n": both,
            "\n": verbatim.count("\n") - both,
            "\r": verbatim.count("\r") - both,
        }
        self._line_ends = [end for end, count in counts.items() if count] or [NATIVE_LINE_END]

    @property
    def format_label(self) -> str:
        return self._encoding.label

    @property
    def line_end_label(self) -> str:
        first, *others = self._line_ends
        return tr("Mixed line ends") if others else _LINE_END_LABELS[first]

    def render(
        self,
        text: str,
        *,
        encoding: str | None = None,
        author: str = "",
        comments: Iterable[Comment] = (),
        tracked: bool = True,
    ) -> bytes:
        target = self._target(encoding)
        if text == self.text and target == self._encoding:
            return self._data
        from suikou.documents.textfile.splicing import splice  # checking a file never needs it

        return splice(self._data, self._encoding, unify_line_ends(text), target)

    def _target(self, encoding: str | None) -> Encoding:
        return find_encoding(encoding) if encoding else self._encoding

    def saved_as(self, name: str, data: bytes, text: str, encoding: str | None) -> Document:
        target = self._target(encoding)
        saved = TextDocument(name, data, target, to_text(data[len(target.bom) :], target))
        saved.text = text  # 〜 is read back from Shift_JIS as ～, which is no unsaved change
        return saved

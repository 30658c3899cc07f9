"""The kinds of export, and writing one without harming what it was made from."""

from dataclasses import dataclass
from pathlib import Path

from suikou.documents.base import TEXT_SUFFIXES, WORD_SUFFIX, Document, suffix_of
from suikou.documents.errors import FileError
from suikou.documents.files import StrPath, same_file
from suikou.documents.saving import as_text
from suikou.documents.textfile.encodings import find_encoding
from suikou.documents.textfile.splicing import encode
from suikou.exports.comments import comment_appendix
from suikou.exports.diff import unified_diff
from suikou.exports.manuscript import Manuscript
from suikou.exports.marked import marked_text
from suikou.exports.report import html_report
from suikou.exports.table import findings_csv
from suikou.exports.word import word_file
from suikou.i18n import tr
from suikou.review import review_path

TARGETS = ("docx", "text", "html", "csv", "diff", "marked")
TARGETS_WITH_ENCODING = ("text", "csv", "marked")


@dataclass(frozen=True, slots=True)
class Export:
    target: str
    encoding: str | None = None  # of text, csv and marked
    tracked: bool = True  # False for a clean Word file
    with_advice: bool = False  # whether advice becomes Word comments too
    with_comments: bool = False  # whether the comments follow the revised text

    @property
    def needs_findings(self) -> bool:
        with_advice = self.target == "docx" and self.tracked and self.with_advice
        return with_advice or self.target in ("html", "csv", "marked")

    def encoding_for(self, document: Document) -> str:
        """Without a byte-order mark, Japanese Excel reads CSV as Shift_JIS."""
        usual = {"text": document.encoding, "csv": "utf-8-sig"}.get(self.target)
        return self.encoding or usual or "utf-8"

    def file_name(self, manuscript: Manuscript) -> str:
        return Path(manuscript.name).stem + self.name_ending(suffix_of(manuscript.name))

    def name_ending(self, own: str = "") -> str:
        """What follows the stem of a document whose suffix is `own`."""
        return {
            "docx": tr("-revised") + WORD_SUFFIX,
            "text": tr("-revised") + (own if own in TEXT_SUFFIXES else ".txt"),
            "html": tr("-report") + ".html",
            "csv": tr("-findings") + ".csv",
            "diff": ".diff",
            "marked": tr("-marked") + ".txt",
        }[self.target]

    def render(self, manuscript: Manuscript, destination: str = "") -> bytes:
        document = manuscript.document
        encoding = find_encoding(self.encoding_for(document))
        match self.target:
            case "docx":
                suffix = suffix_of(destination)
                return word_file(manuscript, suffix, self.tracked, self.with_advice)
            case "text":
                text = manuscript.text
                if self.with_comments and (appendix := comment_appendix(manuscript)):
                    text = text.removesuffix("\n") + "\n" + appendix
                return as_text(document).render(text, encoding=encoding.name)
            case "csv":
                return encode(findings_csv(manuscript), encoding)
            case "marked":
                return encode(marked_text(manuscript), encoding)
        write = html_report if self.target == "html" else unified_diff
        return write(manuscript).encode("utf-8", "replace")  # a file's name may be undecodable


def check_destination(document: Document, path: StrPath) -> None:
    own = (document.path, review_path(document.path)) if document.path else ()
    if any(same_file(path, each) for each in own):
        raise FileError(
            tr(
                "{name} is the document itself or its review file. Export to another file.",
                name=path,
            )
        )

"""Text files as text: decoding with a message for what goes wrong."""

import os
import re

from suikou.documents.errors import FileError, UndecodableError
from suikou.documents.textfile.detection import detect, is_binary, looks_binary
from suikou.documents.textfile.encodings import ENCODINGS, Encoding, find_encoding, marked_encoding
from suikou.documents.textfile.transcoding import to_text
from suikou.i18n import tr

NATIVE_LINE_END = os.linesep
# U+2029 counts, because Qt makes a line end of it and the file should still get it back.
LINE_END = re.compile("\r\n|[\r\n\u2029]")


def decode(data: bytes, name: str = "", encoding: str | None = None) -> str:
    """The text of a file, with no byte-order mark and every line end as \\n."""
    return unify_line_ends(decode_verbatim(data, name, encoding)[1])


def unify_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\u2029", "\n")


def decode_verbatim(data: bytes, name: str, encoding: str | None) -> tuple[Encoding, str]:
    """The encoding, detected unless one is given, and the text with its own line ends."""
    if encoding:
        return _decode_as(data, name, _as_marked(data, find_encoding(encoding)))
    if found := detect(data):
        return found
    if is_binary(data):
        raise _binary_error(name)
    nearest = marked_encoding(data) or _nearest_encoding(data)
    if nearest:
        _decode_as(data, name, nearest)  # raises with the line of the damage
    raise UndecodableError(
        tr(
            "Cannot tell the encoding of {name}. It does not read as Japanese text in UTF-8, "
            "UTF-16, Shift_JIS, EUC-JP or ISO-2022-JP.",
            name=name,
        )
    )


def _as_marked(data: bytes, chosen: Encoding) -> Encoding:
    """Within UTF-8 or UTF-16, the file itself says whether it has a byte-order mark."""
    marked = marked_encoding(data)
    if marked and marked.codec[:6] == chosen.codec[:6]:
        return marked
    if chosen.name == "utf-16" and (found := detect(data)) and found[0].name == "utf-16-be":
        return found[0]
    return ENCODINGS[chosen.codec] if chosen.bom else chosen


def _decode_as(data: bytes, name: str, encoding: Encoding) -> tuple[Encoding, str]:
    body = data[len(encoding.bom) :]
    try:
        text = to_text(body, encoding)
    except UnicodeDecodeError as error:
        before = unify_line_ends(body[: error.start].decode(encoding.codec, "replace"))
        raise UndecodableError(
            tr(
                "Cannot read {name} as {encoding}: line {line} has bytes that are no character "
                "in it. The file is damaged or has another encoding.",
                name=name,
                encoding=encoding.label,
                line=before.count("\n") + 1,
            )
        ) from error
    if looks_binary(text):
        raise _binary_error(name)
    return encoding, text


def _nearest_encoding(data: bytes) -> Encoding | None:
    """The encoding in which damaged text shows the most hiragana."""
    sample = data[:65536]
    counts = {
        name: len(re.findall("[ぁ-ん]", sample.decode(ENCODINGS[name].codec, "ignore")))
        for name in ("utf-8", "cp932", "euc-jp", "iso-2022-jp")
    }
    name = max(counts, key=counts.__getitem__)
    return ENCODINGS[name] if counts[name] else None


def _binary_error(name: str) -> FileError:
    return FileError(
        tr("{name} is a binary file. Suikou reads text, Markdown and Word (.docx).", name=name)
    )

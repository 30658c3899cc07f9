"""Writing a revised text so that the lines it kept also keep their bytes."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from suikou.documents.errors import UnencodableError
from suikou.documents.textfile.decoding import LINE_END, NATIVE_LINE_END
from suikou.documents.textfile.encodings import Encoding
from suikou.documents.textfile.transcoding import TO_ASCII, Encoder, cp932_codes, to_text
from suikou.i18n import tr
from suikou.text.alignment import Gap, find_gaps

_DESIGNATION = re.compile(rb"\x1b(?:\$\(?[@-Z]|\([@-Z])")


def splice(data: bytes, source: Encoding, text: str, target: Encoding) -> bytes:
    """Encode `text`, a revision of the file `data`, with that file's line ends and codes."""
    body = data[len(source.bom) :]
    verbatim = to_text(body, source)
    old_lines, new_lines = LINE_END.split(verbatim), text.split("\n")
    origins = list(_origins(old_lines, new_lines))
    ends = _line_ends(LINE_END.findall(verbatim), origins, new_lines, target)
    try:
        if target.is_unicode:
            text.encode(target.codec)  # for the offset of a lone surrogate
            whole = "".join(line + end for line, end in zip(new_lines, ends, strict=True))
            # Without a mark before it, a leading U+FEFF would be read as one and lost.
            mark = "\ufeff" if whole.startswith("\ufeff") and not target.bom else ""
            return target.bom + (mark + whole).encode(target.codec)
        known = _known_codes(body, verbatim, source) if source == target else {}
        encoder = Encoder(text, target, known)
    except UnicodeEncodeError as error:
        raise _unencodable(text, error.start, target) from error
    raw_lines = _raw_lines(body, source) if source == target else []
    if len(raw_lines) != len(old_lines):
        raw_lines = []
    lines = (
        raw_lines[at] if raw_lines and at is not None and old_lines[at] == line else None
        for line, at in zip(new_lines, origins, strict=True)
    )
    pieces, state = [], TO_ASCII
    for raw, line, end in zip(lines, new_lines, ends, strict=True):
        before, code, after = raw or (TO_ASCII, encoder.encode(line), TO_ASCII)
        pieces += [b"" if before == state else before, code, end.encode("ascii")]
        state = after
    return b"".join(pieces)


def encode(text: str, encoding: Encoding) -> bytes:
    """A new text as it stands, line ends included."""
    try:
        return encoding.bom + Encoder(text, encoding, {}).encode(text)
    except UnicodeEncodeError as error:
        raise _unencodable(text, error.start, encoding) from error


def _origins(old: Sequence[str], new: Sequence[str]) -> Iterator[int | None]:
    """For each new line, the old line that it is, was moved from or was rewritten from."""
    gaps = find_gaps(old, new)
    displaced: dict[str, list[int]] = {}
    for gap in reversed(gaps):
        for at in reversed(range(gap.old_start, gap.old_end)):
            displaced.setdefault(old[at], []).append(at)
    done = 0
    for gap in (*gaps, Gap(len(old), len(old), len(new), len(new))):
        yield from range(done, gap.old_start)
        for at, line in enumerate(new[gap.new_start : gap.new_end], gap.old_start):
            if line and displaced.get(line):
                yield displaced[line].pop()
            else:
                yield at if at < gap.old_end else None
        done = gap.old_end


def _line_ends(
    old_ends: list[str], origins: list[int | None], lines: list[str], target: Encoding
) -> list[str]:
    counts = Counter(end for end in old_ends if end != "\u2029")
    usual = max(counts, key=counts.__getitem__, default=NATIVE_LINE_END)
    ends: list[str] = []
    for at, line in zip(origins[:-1], lines, strict=False):
        end = usual if at is None or at == len(old_ends) else old_ends[at]
        if end == "\u2029" and not target.is_unicode:
            end = usual
        if end == "\n" and not line and ends and ends[-1] == "\r":
            end = "\r"  # or two line ends would be read back as one
        ends.append(end)
    return [*ends, ""]


def _raw_lines(body: bytes, encoding: Encoding) -> list[tuple[bytes, bytes, bytes]]:
    """Each line's bytes, between the ISO-2022-JP character sets in force before and after."""
    lines, state = [], TO_ASCII
    for line in re.split(rb"\r\n|[\r\n]", body):
        shifts = _DESIGNATION.findall(line) if encoding.name == "iso-2022-jp" else []
        after = shifts[-1] if shifts else state
        lines.append((state, line, after))
        state = after
    return lines


def _known_codes(body: bytes, verbatim: str, encoding: Encoding) -> dict[str, bytes]:
    """Codes that the file already uses, where Suikou would choose another or none."""
    if encoding.name == "cp932":
        return cp932_codes(body)
    if b"\x1b$(D" in body:
        codes = {each: each.encode(encoding.codec, "ignore") for each in set(verbatim)}
        return {each: code for each, code in codes.items() if code.startswith(b"\x1b$(D")}
    return {}


def _unencodable(text: str, offset: int, encoding: Encoding) -> UnencodableError:
    character = text[offset]
    shown = f"{character} " if character.isprintable() else ""
    message = tr(
        "{encoding} cannot hold {character} on line {line}.",
        encoding=encoding.label,
        character=f"{shown}(U+{ord(character):04X})",
        line=text.count("\n", 0, offset) + 1,
    )
    if not encoding.is_unicode:
        message = tr("{problem} UTF-8 holds every character.", problem=message)
    return UnencodableError(message, character, offset)

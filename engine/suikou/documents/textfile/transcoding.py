"""Python's Japanese codecs, widened to what Windows writes and kept from losing characters."""

import codecs
import re
from collections.abc import Mapping
from functools import cache

from suikou.documents.textfile.encodings import Encoding

TO_ASCII = b"\x1b(B"
_TO_KANJI = b"\x1b$B"
_WINDOWS_EXTRAS = "suikou-windows-extras"
# Each pair is one JIS character, which Windows and other systems map to different code points.
_TWINS = ("〜～", "−－", "‖∥", "—―", "¢￠", "£￡", "¬￢")
_TWIN_OF = {pair[side]: pair[1 - side] for pair in _TWINS for side in (0, 1)}
_NEC_ROW = 13
_NEC_IBM_ROWS = range(89, 93)
_IBM_LEAD_BYTES = range(0xFA, 0xFD)


def to_text(data: bytes, encoding: Encoding) -> str:
    """Decode, or raise UnicodeDecodeError."""
    widened = encoding.name in ("euc-jp", "iso-2022-jp")
    return data.decode(encoding.codec, _WINDOWS_EXTRAS if widened else "strict")


class Encoder:
    """Writes the characters of one text, with `codes` where a character has more than one."""

    def __init__(self, text: str, encoding: Encoding, codes: Mapping[str, bytes]) -> None:
        """Raise UnicodeEncodeError at the first character that would not be read back."""
        self._codec = encoding.codec
        self._codes: dict[str, bytes] = {}
        lost = []
        for character in set(text):
            code = codes.get(character) or _code(character, encoding)
            if code is None:
                lost.append(character)
            elif code != character.encode(self._codec, "ignore"):
                self._codes[character] = code
        if lost:
            at = min(map(text.index, lost))
            raise UnicodeEncodeError(self._codec, text, at, at + 1, "no such character")
        special = re.escape("".join(self._codes))
        self._special = re.compile(f"([{special}])") if special else None

    def encode(self, part: str) -> bytes:
        if self._special is None:
            return part.encode(self._codec)
        pieces = self._special.split(part)
        return b"".join(self._codes.get(piece) or piece.encode(self._codec) for piece in pieces)


def cp932_codes(data: bytes) -> dict[str, bytes]:
    """The code that Shift_JIS text uses for each of its two-byte characters."""
    pairs = set(re.findall(rb"[\x81-\x9f\xe0-\xfc].", data))
    return {pair.decode("cp932"): pair for pair in sorted(pairs)}


def _code(character: str, encoding: Encoding) -> bytes | None:
    if code := _windows_codes(encoding.name).get(character):
        return code
    for form in (character, _TWIN_OF.get(character, character)):
        try:
            code = form.encode(encoding.codec)
            # Some codecs write a look-alike without complaint: ¥ as a backslash.
            if to_text(code, encoding) == form and not _beyond_iso_2022_jp(code):
                return code
        except UnicodeError:
            continue
    return None


def _beyond_iso_2022_jp(code: bytes) -> bool:
    """The codec also writes JIS X 0212, which few programs read."""
    return code.startswith(b"\x1b$(D")


@cache
def _windows_codes(name: str) -> dict[str, bytes]:
    """The characters that Windows adds to JIS X 0208, in the codes that it writes."""
    if name == "cp932":
        codes = (bytes((lead, trail)) for lead in _IBM_LEAD_BYTES for trail in range(0x40, 0xFD))
        ibm = {_from_cp932(code): code for code in codes}
        return {
            character: code
            for character, code in ibm.items()
            if character and character.encode("cp932")[0] in (0xED, 0xEE)
        }
    if name not in ("euc-jp", "iso-2022-jp"):
        return {}
    return {
        character: bytes((row + 0xA0, cell + 0xA0))
        if name == "euc-jp"
        else _TO_KANJI + bytes((row + 0x20, cell + 0x20)) + TO_ASCII
        for (row, cell), character in _windows_extras().items()
        if not character.encode("shift_jis", "ignore")
    }


@cache
def _windows_extras() -> dict[tuple[int, int], str]:
    """①, ㈱, 髙 and their like, by JIS row and cell."""
    places = ((row, cell) for row in (_NEC_ROW, *_NEC_IBM_ROWS) for cell in range(1, 95))
    return {place: found for place in places if (found := _from_cp932(_shifted(*place)))}


def _shifted(row: int, cell: int) -> bytes:
    lead = (row + 1) // 2 + (0x80 if row <= 62 else 0xC0)
    trail = cell + 0x9E if row % 2 == 0 else cell + (0x3F if cell <= 63 else 0x40)
    return bytes((lead, trail))


def _from_cp932(code: bytes) -> str:
    try:
        return code.decode("cp932")
    except UnicodeDecodeError:
        return ""


def _read_windows_extra(error: UnicodeError) -> tuple[str, int]:
    if isinstance(error, UnicodeDecodeError):
        first = 0xA0 if error.encoding == "euc_jp" else 0x20
        code = error.object[error.start : error.start + 2]
        character = _windows_extras().get((code[0] - first, code[-1] - first))
        if character and len(code) == 2:
            return character, error.start + 2
    raise error


codecs.register_error(_WINDOWS_EXTRAS, _read_windows_extra)

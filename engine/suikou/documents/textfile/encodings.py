"""The encodings that Japanese text comes in, by the names that people give them."""

import codecs
from dataclasses import dataclass

from suikou.documents.errors import FileError
from suikou.i18n import tr


@dataclass(frozen=True, slots=True)
class Encoding:
    name: str
    label: str
    codec: str
    bom: bytes = b""

    @property
    def is_unicode(self) -> bool:
        return self.codec.startswith("utf")


ENCODINGS = {
    encoding.name: encoding
    for encoding in (
        Encoding("utf-8", "UTF-8", "utf-8"),
        Encoding("utf-8-sig", "UTF-8 (BOM)", "utf-8", codecs.BOM_UTF8),
        Encoding("cp932", "Shift_JIS", "cp932"),
        Encoding("euc-jp", "EUC-JP", "euc_jp"),
        Encoding("iso-2022-jp", "ISO-2022-JP", "iso2022_jp_ext"),
        Encoding("utf-16", "UTF-16 LE (BOM)", "utf-16-le", codecs.BOM_UTF16_LE),
        Encoding("utf-16-be-sig", "UTF-16 BE (BOM)", "utf-16-be", codecs.BOM_UTF16_BE),
        Encoding("utf-16-le", "UTF-16 LE", "utf-16-le"),
        Encoding("utf-16-be", "UTF-16 BE", "utf-16-be"),
    )
}

# What people call Shift_JIS is nearly always the Windows code page, with ① and 髙.
_ALIASES = {
    "shift-jis": "cp932",
    "windows-31j": "cp932",
    "x-sjis": "cp932",
    "jis": "iso-2022-jp",
    "iso2022-jp": "iso-2022-jp",
    "utf-8-bom": "utf-8-sig",
}


def find_encoding(name: str) -> Encoding:
    key = name.lower().replace("_", "-")
    if key not in ENCODINGS and key not in _ALIASES:
        try:
            key = codecs.lookup(name).name.replace("_", "-")
        except (LookupError, ValueError):
            key = ""
    if encoding := ENCODINGS.get(_ALIASES.get(key, key)):
        return encoding
    raise FileError(
        tr("Unknown encoding {name}. Choose from: {known}", name=name, known=", ".join(ENCODINGS))
    )


def marked_encoding(data: bytes) -> Encoding | None:
    """The encoding that a byte-order mark declares."""
    return next(
        (each for each in ENCODINGS.values() if each.bom and data.startswith(each.bom)), None
    )

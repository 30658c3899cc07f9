"""The zip archive of a Word file. Parts that are not replaced keep their bytes."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from urllib.parse import unquote

from lxml import etree

from suikou.documents.errors import FileError
from suikou.documents.files import MEGABYTE
from suikou.documents.word.markup import Element, find, make, remove, w
from suikou.i18n import tr

MAX_UNPACKED = 200 * MEGABYTE
MAX_XML_PART = 50 * MEGABYTE
MAX_PARTS = 10_000

CONTENT_TYPES = "[Content_Types].xml"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_RELATIONSHIP_KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_MAIN_TYPES = {
    ".docx": "vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml",
    ".dotx": "vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml",
    ".docm": "vnd.ms-word.document.macroEnabled.main+xml",
    ".dotm": "vnd.ms-word.template.macroEnabledTemplate.main+xml",
}
_MACRO_COMPANIONS = (
    "wordVbaData",
    "vbaProjectSignature",
    "vbaProjectSignatureAgile",
    "vbaProjectSignatureV3",
    "attachedToolbars",
)
_ZIP_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    OSError,
    RuntimeError,
    ValueError,
    OverflowError,
)


class Package:
    def __init__(self, name: str, data: bytes) -> None:
        self._name = name
        self._data = data
        self._trees: dict[str, Element] = {}
        try:
            self._parts = self._unpack(data)
        except _ZIP_ERRORS as error:
            raise self.damaged() from error
        self._spellings = {part.lower(): part for part in self._parts}
        self.main = next(self.linked("", "officeDocument"), "")
        self._check_main_part()

    def tree(self, part: str) -> Element:
        if part not in self._trees:
            self._trees[part] = self._parse(part)
        return self._trees[part]

    def related(self, *kinds: str) -> list[str]:
        """The main part's companions of these kinds: "styles", "footnotes" and so on."""
        found = (part for kind in kinds for part in self.linked(self.main, kind))
        return [part for part in dict.fromkeys(found) if part != self.main]

    def add(self, kind: str, root: Element, kinds: str = _RELATIONSHIP_KINDS) -> str:
        """Give the main part a companion, and return its name."""
        folder = posixpath.dirname(self.main)
        names = (posixpath.join(folder, f"{kind}{n or ''}.xml") for n in range(MAX_PARTS + 1))
        part = next(name for name in names if name.lower() not in self._spellings)
        self._create(part, root)
        self._link(f"{kinds}/{kind}", posixpath.basename(part))
        self._declare(part, f"vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml")
        return part

    def fit_suffix(self, suffix: str) -> None:
        """Word calls a file corrupt whose type, or whose macros, do not go with its suffix."""
        if suffix in _MAIN_TYPES:
            self._declare(self.main, _MAIN_TYPES[suffix])
        if suffix in (".docx", ".dotx"):
            for kind in ("vbaProject", "keyMapCustomizations"):
                self._drop(self.main, kind)

    def to_bytes(self) -> bytes:
        """The archive, with the parts whose trees have changed written anew."""
        changed = {}
        for part, root in self._trees.items():
            data = _serialized(root)
            if part not in self._parts or data != _serialized(self._parse(part)):
                changed[part] = data
        return pack(self._parts | changed) if changed else self._data

    def _unpack(self, data: bytes) -> dict[str, bytes]:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if len(members) > MAX_PARTS:
                raise FileError(
                    tr("{name} has more than {limit} parts.", name=self._name, limit=MAX_PARTS)
                )
            self._check_size(sum(member.file_size for member in members), MAX_UNPACKED)
            return {member.filename: self._read(archive, member) for member in members}

    def _read(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
        if member.flag_bits & 1:
            raise FileError(tr("{name} is a zip archive with a password.", name=self._name))
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self.damaged()
        with archive.open(member) as file:
            return file.read(member.file_size + 1)  # bounded, for the stated size may lie

    def _check_size(self, size: int, limit: int) -> None:
        if size > limit:
            raise FileError(
                tr(
                    "{name} unpacks past the limit of {total} MB in all or {text} MB of text.",
                    name=self._name,
                    total=MAX_UNPACKED // MEGABYTE,
                    text=MAX_XML_PART // MEGABYTE,
                )
            )

    def _parse(self, part: str) -> Element:
        self._check_size(len(self._parts[part]), MAX_XML_PART)
        parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True)
        try:
            root = etree.fromstring(self._parts[part], parser)
        except etree.XMLSyntaxError as error:
            raise self.damaged() from error
        if root.getroottree().docinfo.internalDTD is not None:  # Word allows none
            raise self.damaged()
        return root

    def _check_main_part(self) -> None:
        if not self.main and "word/document.xml" in self._spellings:
            raise self.damaged()
        tag = self.tree(self.main).tag if self.main else ""
        if tag == "{http://purl.oclc.org/ooxml/wordprocessingml/main}document":
            raise FileError(
                tr(
                    "{name} is a Strict Open XML file. Save it from Word as an ordinary .docx.",
                    name=self._name,
                )
            )
        if tag != w("document"):
            raise FileError(tr("{name} is a zip archive with no Word document.", name=self._name))
        if CONTENT_TYPES not in self._parts:
            raise self.damaged()
        self._give_body_a_paragraph()

    def _give_body_a_paragraph(self) -> None:
        """Programs write an empty body, and Word shows it as one paragraph to type in."""
        body = find(self.tree(self.main), "body")
        if body is None:
            raise self.damaged()
        if next(body.iter(w("p")), None) is None:
            body.insert(0, make("p"))

    def linked(self, source: str, kind: str) -> Iterator[str]:
        """The companions of any part, or of the package itself for ""."""
        listing = self._spellings.get(_relationships_of(source).lower())
        for link in self.tree(listing) if listing else ():
            if link.get("Type", "").endswith(f"/{kind}") and link.get("TargetMode") != "External":
                path = posixpath.join("/", posixpath.dirname(source), link.get("Target", ""))
                key = posixpath.normpath(path).lstrip("/").lower()
                if part := self._spellings.get(key) or self._spellings.get(unquote(key)):
                    yield part

    def _create(self, part: str, root: Element) -> None:
        self._spellings[part.lower()] = part
        self._trees[part] = root

    def _link(self, kind: str, target: str) -> None:
        name = _relationships_of(self.main)
        if name.lower() not in self._spellings:
            self._create(name, etree.fromstring(f'<Relationships xmlns="{_RELATIONSHIPS}"/>'))
        listing = self._spellings[name.lower()]
        links = self.tree(listing)
        for dangling in [link for link in links if link.get("Type") == kind]:
            links.remove(dangling)
        taken = {link.get("Id") for link in links}
        free = next(f"rId{n}" for n in range(1, len(taken) + 2) if f"rId{n}" not in taken)
        etree.SubElement(
            links, f"{{{_RELATIONSHIPS}}}Relationship", Id=free, Type=kind, Target=target
        )

    def _declare(self, part: str, content_type: str) -> None:
        types = self.tree(CONTENT_TYPES)
        entry = self._declaration(part)
        if entry is None:
            tag = etree.QName(etree.QName(types).namespace, "Override")
            entry = etree.SubElement(types, tag, PartName=f"/{part}")
        entry.set("ContentType", f"application/{content_type}")

    def _declaration(self, part: str) -> Element | None:
        entries = self.tree(CONTENT_TYPES)
        return next(
            (e for e in entries if e.get("PartName", "").lower() == f"/{part.lower()}"), None
        )

    def _drop(self, source: str, kind: str) -> None:
        """Remove the companions of a kind, and theirs."""
        for part in list(self.linked(source, kind)):
            own = [each for name in _MACRO_COMPANIONS for each in self.linked(part, name)]
            for name in (*own, _relationships_of(part), part):
                self._parts.pop(self._spellings.pop(name.lower(), ""), None)
                self._trees.pop(name, None)
                if (entry := self._declaration(name)) is not None:
                    remove(entry)
            links = self.tree(self._spellings[_relationships_of(source).lower()])
            links[:] = [link for link in links if not link.get("Type", "").endswith(f"/{kind}")]
        types = self.tree(CONTENT_TYPES)
        types[:] = [each for each in types if not each.get("ContentType", "").endswith(f".{kind}")]

    def damaged(self) -> FileError:
        return FileError(tr("{name} is damaged, or is not a Word file.", name=self._name))


def pack(parts: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in parts.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _serialized(root: Element) -> bytes:
    tree = root.getroottree()
    return etree.tostring(tree, xml_declaration=True, encoding="UTF-8", standalone=True)


def _relationships_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")

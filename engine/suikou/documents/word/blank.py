"""A new Word file that holds a text, a paragraph to a line."""

from lxml import etree

from suikou.documents.word.markup import make, make_run
from suikou.documents.word.package import pack
from suikou_resources import read_text

_TEMPLATES = {
    "[Content_Types].xml": "content-types.xml",
    "_rels/.rels": "package-relationships.xml",
    "word/_rels/document.xml.rels": "document-relationships.xml",
    "word/document.xml": "document.xml",
    "word/styles.xml": "styles.xml",
    "word/settings.xml": "settings.xml",
}


def word_file_of(text: str) -> bytes:
    parts = {part: read_text(f"formats/word/{name}").encode() for part, name in _TEMPLATES.items()}
    document = etree.fromstring(parts["word/document.xml"])
    section = document[0][0]
    for line in text.split("\n"):
        section.addprevious(paragraph := make("p"))
        if line:
            paragraph.append(make_run(line))
    parts["word/document.xml"] = etree.tostring(document, xml_declaration=True, encoding="UTF-8")
    return pack(parts)

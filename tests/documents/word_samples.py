"""Word files written out as XML, and a reader for them that shares nothing with Suikou's."""

import base64
import io
import zipfile
from xml.etree import ElementTree

MAIN = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
W = f"{{{MAIN}}}"
SHAPES = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
NAMESPACES = (
    f'xmlns:wps="{SHAPES}" '
    f'xmlns:w="{MAIN}" xmlns:r="{LINKS}" xmlns:v="urn:schemas-microsoft-com:vml" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'
)
EARLIER = 'w:author="前任者" w:date="2024-04-01T09:00:00Z"'
BOLD = "<w:b/>"
PICTURE = (
    '<w:r><w:pict><v:shape style="width:40pt;height:20pt"><v:imagedata r:id="image"/></v:shape>'
    "</w:pict></w:r>"
)
EQUATION = "<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>"
NOTE_MARK = (
    '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:footnoteReference w:id="1"/></w:r>'
)
PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)
STYLES = (
    '<w:style w:type="paragraph" w:default="1" w:styleId="a"><w:name w:val="Normal"/></w:style>'
    '<w:style w:type="paragraph" w:styleId="1"><w:name w:val="heading 1"/>'
    '<w:rPr><w:b/><w:sz w:val="32"/></w:rPr></w:style>'
    '<w:style w:type="paragraph" w:styleId="own"><w:name w:val="章題"/><w:basedOn w:val="1"/>'
    '</w:style><w:style w:type="paragraph" w:styleId="q"><w:name w:val="Quote"/></w:style>'
    '<w:style w:type="paragraph" w:styleId="loop"><w:basedOn w:val="loop"/></w:style>'
    '<w:style w:type="paragraph" w:styleId="memo"><w:rPr><w:vanish/></w:rPr></w:style>'
    '<w:style w:type="paragraph" w:styleId="memo2"><w:basedOn w:val="memo"/></w:style>'
    '<w:style w:type="character" w:styleId="secret"><w:rPr><w:vanish/></w:rPr></w:style>'
)
NUMBERING = (
    '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/>'
    '<w:lvlText w:val="・"/></w:lvl></w:abstractNum>'
    '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
)


def run(text, formatting=""):
    formatting = formatting and f"<w:rPr>{formatting}</w:rPr>"
    return f'<w:r>{formatting}<w:t xml:space="preserve">{text}</w:t></w:r>'


def runs(parts):
    return "".join(part if part.startswith("<") else run(part) for part in parts)


def paragraph(*parts, style="", formatting=""):
    formatting = (style and f'<w:pStyle w:val="{style}"/>') + formatting
    return f"<w:p>{formatting and f'<w:pPr>{formatting}</w:pPr>'}{runs(parts)}</w:p>"


def item(*parts):
    numbering = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>'
    return paragraph(*parts, formatting=numbering)


def table(*rows):
    def cell(content):
        return f"<w:tc>{content if content.startswith('<') else paragraph(content)}</w:tc>"

    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    borders = "".join(f'<w:{side} w:val="single" w:sz="4"/>' for side in sides)
    grid = '<w:gridCol w:w="4000"/>' * len(rows[0])
    body = "".join(f"<w:tr>{''.join(map(cell, row))}</w:tr>" for row in rows)
    return (
        f"<w:tbl><w:tblPr><w:tblBorders>{borders}</w:tblBorders></w:tblPr>"
        f"<w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>"
    )


def link(text):
    return f'<w:hyperlink r:id="link">{run(text, """<w:u w:val="single"/>""")}</w:hyperlink>'


def ruby(base, reading):
    return (
        '<w:r><w:ruby><w:rubyPr><w:rubyAlign w:val="center"/><w:hps w:val="10"/>'
        '<w:hpsRaise w:val="18"/><w:hpsBaseText w:val="21"/><w:lid w:val="ja-JP"/></w:rubyPr>'
        f"<w:rt>{run(reading)}</w:rt><w:rubyBase>{run(base)}</w:rubyBase></w:ruby></w:r>"
    )


def field(code, result=""):
    def delimiter(role):
        return f'<w:r><w:fldChar w:fldCharType="{role}"/></w:r>'

    shown = result and delimiter("separate") + runs([result])
    code = f'<w:r><w:instrText xml:space="preserve">{code}</w:instrText></w:r>'
    return delimiter("begin") + code + shown + delimiter("end")


def inserted(text):
    return f'<w:ins w:id="901" {EARLIER}>{run(text)}</w:ins>'


def deleted(text):
    return f'<w:del w:id="902" {EARLIER}><w:r><w:delText>{text}</w:delText></w:r></w:del>'


def commented(text):
    return (
        f'<w:commentRangeStart w:id="2"/>{run(text)}<w:commentRangeEnd w:id="2"/>'
        '<w:r><w:commentReference w:id="2"/></w:r>'
    )


def text_box(*blocks, fallback=None):
    """As Word writes one: a drawing, and the same again for older programs."""
    drawing = "http://schemas.openxmlformats.org/drawingml/2006"
    content = "".join(blocks)
    return (
        '<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>'
        f'<wp:inline xmlns:wp="{drawing}/wordprocessingDrawing" xmlns:a="{drawing}/main">'
        '<wp:extent cx="3600000" cy="900000"/><wp:docPr id="1" name="box"/>'
        f'<a:graphic><a:graphicData uri="{SHAPES}"><wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr>'
        '<a:xfrm><a:off x="0" y="0"/><a:ext cx="3600000" cy="900000"/></a:xfrm>'
        '<a:prstGeom prst="rect"/></wps:spPr>'
        f"<wps:txbx><w:txbxContent>{content}</w:txbxContent></wps:txbx><wps:bodyPr/></wps:wsp>"
        "</a:graphicData></a:graphic></wp:inline></w:drawing></mc:Choice><mc:Fallback><w:pict>"
        f"<v:shape><v:textbox><w:txbxContent>{fallback or content}</w:txbxContent></v:textbox>"
        "</v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>"
    )


def control(settings, content):
    inside = f"<w:sdtContent>{runs([content])}</w:sdtContent>"
    return f"<w:sdt><w:sdtPr>{settings}</w:sdtPr>{inside}</w:sdt>"


def word_file(*blocks, note="", comment="", **margins):
    """`header=` and `footer=` take paragraphs."""
    companions = {"styles": STYLES, "numbering": NUMBERING, **margins}
    section = "".join(f'<w:{name}Reference w:type="default" r:id="{name}"/>' for name in margins)
    if note:
        companions["footnotes"] = (
            '<w:footnote w:type="separator" w:id="-1"><w:p><w:r><w:separator/></w:r></w:p>'
            '</w:footnote><w:footnote w:type="continuationSeparator" w:id="0"><w:p/></w:footnote>'
            f'<w:footnote w:id="1">{paragraph("<w:r><w:footnoteRef/></w:r>", note)}</w:footnote>'
        )
    if comment:
        companions["comments"] = f'<w:comment w:id="2" {EARLIER}>{paragraph(comment)}</w:comment>'
    prefix = "application/vnd.openxmlformats-"
    types = "".join(
        f'<Override PartName="/word/{name.split(".")[0]}.xml" '
        f'ContentType="{prefix}officedocument.wordprocessingml.{name}+xml"/>'
        for name in ("document.main", *companions)
    )
    parts = {
        "[Content_Types].xml": (
            '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
            f'<Default Extension="rels" ContentType="{prefix}package.relationships+xml"/>'
            f'<Default Extension="png" ContentType="image/png"/>{types}</Types>'
        ),
        "_rels/.rels": links([("main", "officeDocument", "word/document.xml")]),
        "word/_rels/document.xml.rels": links(
            [(name, name, f"{name}.xml") for name in companions]
            + [("image", "image", "media/1.png"), ("link", "hyperlink", "https://example.com/")]
        ),
        "word/document.xml": (
            f"<w:document {NAMESPACES}><w:body>{''.join(blocks)}<w:sectPr>{section}</w:sectPr>"
            "</w:body></w:document>"
        ),
        "word/media/1.png": PIXEL,
    }
    for name, xml in companions.items():
        root = {"header": "hdr", "footer": "ftr"}.get(name, name)
        parts[f"word/{name}.xml"] = f"<w:{root} {NAMESPACES}>{xml}</w:{root}>"
    return zipped(parts)


def links(targets):
    entries = "".join(
        f'<Relationship Id="{key}" Type="{LINKS}/{kind}" Target="{target}"'
        + (' TargetMode="External"/>' if kind == "hyperlink" else "/>")
        for key, kind, target in targets
    )
    namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{namespace}">{entries}</Relationships>'


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def tree_of(data, part="document"):
    return ElementTree.fromstring(parts_of(data)[f"word/{part}.xml"])


MANUSCRIPT = word_file(
    paragraph("避難の手引き", style="1"),
    paragraph("広場に集ま", run("ること", BOLD), "ができます。", NOTE_MARK, "係員が案内します。"),
    paragraph(
        "詳しくは",
        link("市の案内"),
        "と",
        field(" HYPERLINK https://example.com/map ", "地図"),
        "を見てください。",
    ),
    paragraph(ruby("推敲", "すいこう"), "を", inserted("丁寧に何度も"), deleted("雑に"), "行う。"),
    item("水を用意する"),
    item(commented("靴"), "を履く", "<w:r><w:br/></w:r>", "帽子も"),
    paragraph(PICTURE),
    table(["場所", "確認を行う"], ["○", paragraph("×") + paragraph("備考")]),
    paragraph("以上です。"),
    note="雨の日は体育館を使うことができる。",
    comment="運動靴ですか",
)
MANUSCRIPT_TEXT = (
    "避難の手引き\n広場に集まることができます。係員が案内します。\n"
    "詳しくは市の案内と地図を見てください。\n推敲を丁寧に何度も行う。\n水を用意する\n靴を履く\n帽子も\n\n"
    "場所\n確認を行う\n○\n×\n備考\n以上です。\n雨の日は体育館を使うことができる。"
)

_SYMBOLS = {"br": "↵", "tab": "→", "pict": "▣", "footnoteReference": "※", "fldChar": "¦"}
_FRAMES = {"tc": "[]", "hyperlink": "<>", "rt": "()", "footnote": "{}", "sdt": "〔〕"}
_FRAMES |= {"txbxContent": "《》", "hdr": "⌈⌉", "ftr": "⌊⌋"}


def sketch(data, resolve=None):
    """A file's content in one line: ¶ ends a paragraph, [ ] is a cell and * * is bold.

    Changes show as ⊕…⊕ and ⊖…⊖. `resolve="reject"` rejects all but those that the sample came
    with, and `"accept"` accepts all.
    """

    def tracked(change, text):
        if change is None:
            return text
        adds = change.tag == W + "ins"
        if resolve == "accept" or (resolve and change.get(W + "author") != "前任者"):
            return text if adds == (resolve == "accept") else ""
        sign = "⊕" if adds else "⊖"
        return sign + text + sign

    def show(element):
        name = element.tag.removeprefix(W)
        if name == "pPr" or element.get(W + "type", "").lower().endswith("separator"):
            return ""
        if name in ("t", "delText"):
            return element.text or ""
        boxed = name == "pict" and element.find(f".//{W}txbxContent") is not None
        inner = (not boxed and _SYMBOLS.get(name)) or "".join(map(show, element))
        if name == "p":
            style = element.find(f"{W}pPr/{W}pStyle")
            mark = "¶" if style is None else f"¶{style.get(W + 'val')}"
            for change in ("del", "ins"):
                mark = tracked(element.find(f"{W}pPr/{W}rPr/{W}{change}"), mark)
            return inner + mark
        if name in ("ins", "del"):
            return tracked(element, inner)
        if name == "r" and element.find(f"{W}rPr/{W}b") is not None:
            return f"*{inner}*"
        opening, closing = _FRAMES.get(name, ("", ""))
        return opening + inner + closing

    stories = ("document", "footnotes", "header", "footer")
    names = [name for name in stories if f"word/{name}.xml" in parts_of(data)]
    text = "".join(show(tree_of(data, name)) for name in names)
    return text.replace("⊕⊕", "").replace("⊖⊖", "").replace("**", "")

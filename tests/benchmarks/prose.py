"""The prose of real documents, for the speed benchmarks."""

from suikou.markup.masking import read_prose
from suikou.markup.splitting import split_paragraphs


def paragraphs_of(paths):
    files = [f for path in paths for f in (sorted(path.rglob("*.md")) if path.is_dir() else [path])]
    for file in files:
        syntax = "markdown" if file.suffix == ".md" else "plain"
        for paragraph in split_paragraphs(file.read_text(encoding="utf-8"), syntax):
            if text := read_prose(paragraph).text:
                yield text


def book_text(modules, suffix):
    """The books as Markdown, or their distinct paragraphs of Japanese prose as plain text."""
    source = modules / "technological-book-corpus-ja" / "source"
    chapters = [path.read_text(encoding="utf-8") for path in sorted(source.rglob("*.md"))]
    if suffix == ".md":
        return "\n\n".join(chapters)
    prose = (read_prose(p).text for text in chapters for p in split_paragraphs(text, "markdown"))
    return "\n\n".join(dict.fromkeys(text.replace("\ufffc", "X") for text in prose if "。" in text))

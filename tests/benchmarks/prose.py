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

"""`suikou check` beside textlint, as whole processes taking turns on the same prose.

    npm install --prefix NPM textlint textlint-rule-preset-ja-technical-writing \
        technological-book-corpus-ja
    python -m tests.benchmarks.against_textlint NPM
"""

import argparse
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import median

from suikou.markup.masking import read_prose
from suikou.markup.splitting import split_paragraphs
from tests.benchmarks.processes import SUIKOU, measure

SIZE = 113_000


def book_text(modules, suffix):
    """The books as Markdown, or their distinct paragraphs of Japanese prose as plain text."""
    source = modules / "technological-book-corpus-ja" / "source"
    chapters = [path.read_text(encoding="utf-8") for path in sorted(source.rglob("*.md"))]
    if suffix == ".md":
        return "\n\n".join(chapters)
    prose = (read_prose(p).text for text in chapters for p in split_paragraphs(text, "markdown"))
    return "\n\n".join(dict.fromkeys(text.replace("\ufffc", "X") for text in prose if "。" in text))


def write_texts(modules, small, large):
    text = book_text(modules, small.suffix)
    # Where the books run out, their text comes again with every paragraph made distinct.
    text += text.replace("。", "。 ")
    small.write_text(text[:SIZE], encoding="utf-8")
    large.write_text(text[: 10 * SIZE], encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("npm", type=Path)
    parser.add_argument("--runs", type=int, default=7)
    args = parser.parse_args()
    modules = args.npm.resolve() / "node_modules"
    textlint = [
        modules / ".bin" / "textlint",
        "--no-textlintrc",
        "--preset",
        "ja-technical-writing",
    ]
    with tempfile.TemporaryDirectory() as folder:
        for suffix in (".txt", ".md"):
            small, large = Path(folder, "small" + suffix), Path(folder, "large" + suffix)
            # In a process of its own, because a child's peak memory starts at its parent's.
            with ProcessPoolExecutor(1) as pool:
                pool.submit(write_texts, modules, small, large).result()
            commands = {
                "textlint": [*textlint, small],
                "suikou --surface-only": [*SUIKOU, "check", "--surface-only", small],
                "suikou": [*SUIKOU, "check", small],
                "suikou --format json": [*SUIKOU, "check", "--format", "json", small],
                "suikou, ten times the text": [*SUIKOU, "check", large],
            }
            report(suffix, commands, args)


def report(suffix, commands, args):
    rounds = [[measure(c, args.npm) for c in commands.values()] for _ in range(args.runs + 1)]
    peer = median(costs[0].seconds for costs in rounds[1:])
    for name, costs in zip(commands, zip(*rounds[1:], strict=True), strict=True):
        if any(cost.status not in (0, 1) for cost in costs):
            raise SystemExit(f"{name} failed")
        seconds = median(cost.seconds for cost in costs)
        memory = max(cost.mebibytes for cost in costs)
        print(f"{suffix:5}{name:28}{seconds:7.3f} s {memory:5.0f} MiB {peer / seconds:6.1f}x")


if __name__ == "__main__":
    main()

"""Whether `fix` changes only prose, as another program reads the files. Exits 1 if it does not.

python -m tests.benchmarks.markup_safety FOLDER...

Needs pandoc; for AsciiDoc also asciidoctor, and for Re:VIEW `reviewjs` (the npm package review.js).
`fix` edits few places, so each file is also rewritten with 之 for every の that a safe suggestion
could change. Reach is the share of の in the other program's prose that this gets to.
"""

import json
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from itertools import takewhile
from pathlib import Path

import suikou
from suikou.documents.base import syntax_of
from suikou.markup.masking import read_prose
from suikou.markup.source_edits import to_source
from suikou.markup.splitting import split_paragraphs
from suikou.text.conventions import Conventions
from suikou.text.spans import occurrences, overlaps

PANDOC_FORMATS = {"markdown": "gfm+tex_math_dollars", "latex": "latex", "rst": "rst"}
CONVERTERS = {
    "asciidoc": "asciidoctor -q -s -a sectids! -o - in.txt",
    "review": "reviewjs compile --target html in.txt",
}


def reading(text, syntax):
    """The document without its words, and the words."""
    with tempfile.TemporaryDirectory() as folder:
        options = {"capture_output": True, "check": True, "timeout": 60, "cwd": folder}
        data = text.encode()
        if syntax in CONVERTERS:
            Path(folder, "in.txt").write_bytes(data)
            data = subprocess.run(CONVERTERS[syntax].split(), **options).stdout
        source = PANDOC_FORMATS.get(syntax, "html")
        extension = "-gfm_auto_identifiers" if syntax == "markdown" else "-auto_identifiers"
        command = ["pandoc", "-f", source + extension, "-t", "json"]
        tree = json.loads(subprocess.run(command, input=data, **options).stdout)
    words = []
    return without_words(tree, words, syntax), "".join(words)


def without_words(node, words, syntax):
    if isinstance(node, list):
        kept = (without_words(each, words, syntax) for each in node)
        return [each for each in kept if each is not None]
    if not isinstance(node, dict):
        return node
    if node.get("t") in ("Str", "Space", "SoftBreak"):
        return words.append(node.get("c", ""))
    if node.get("t") == "Link" and node["c"][1] == [{"t": "Str", "c": node["c"][2][0]}]:
        # Readers run a bare address on into the Japanese after it, which no writer means.
        return "".join(takewhile(str.isascii, node["c"][2][0]))
    if node.get("t") == "RawBlock" and syntax == "markdown":  # HTML, which holds prose of its own
        structure, inner = reading(node["c"][1], "html")
        words.append(inner)
        return structure
    return {key: without_words(value, words, syntax) for key, value in node.items()}


def rewritten_throughout(text, syntax):
    edits = []
    for paragraph in split_paragraphs(text, syntax):
        prose = read_prose(paragraph)
        for span in () if paragraph.guarded else occurrences(prose.text, "の"):
            for edit in to_source(prose, [suikou.Edit(*span, "之")], Conventions()) or ():
                if not overlaps(prose.links, edit.start, edit.end):
                    edits.append(edit.shifted(paragraph.start))
    return suikou.apply_edits(text, edits)


def measure(path, syntax):
    try:
        text = suikou.read_text(path)
        structure, words = reading(text, syntax)
    except (suikou.SuikouError, subprocess.SubprocessError):
        return Counter(unread=1)
    counts = Counter(files=1, characters=len(text), places=words.count("の"))
    fixed = suikou.fix(text, syntax=syntax)
    counts["fixed"] = fixed != text
    for name, edited in (("fix", fixed), ("の", rewritten_throughout(text, syntax))):
        after, new_words = reading(edited, syntax) if edited != text else (structure, words)
        if after != structure:
            counts[f"harmed by {name}"] += 1
            print(f"{path}: {name} changed more than prose")
    counts["reached"] = counts["places"] - new_words.count("の")
    return counts


def main():
    totals = defaultdict(Counter)
    for path in sorted(path for folder in sys.argv[1:] for path in Path(folder).rglob("*.*")):
        if (syntax := syntax_of(path.name)) not in ("plain", "mdx"):
            totals[syntax].update(measure(path, syntax))
    for syntax, counts in totals.items():
        print(syntax, dict(counts), f"reach {counts['reached'] / max(counts['places'], 1):.3f}")
    return any(name.startswith("harmed") for counts in totals.values() for name in counts)


if __name__ == "__main__":
    sys.exit(main())

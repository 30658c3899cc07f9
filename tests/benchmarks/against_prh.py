"""Our reading of prh dictionaries beside the npm package's, on the same files and paragraphs.

npm install --prefix NPM prh technological-book-corpus-ja
python -m tests.benchmarks.against_prh NPM
"""

import json
import subprocess
import sys
from pathlib import Path

from suikou.rules.notation._prh import _CLUES
from suikou.settings.files import read_prh
from suikou.text.js_regex import clue_form
from tests.benchmarks.against_textlint import SIZE
from tests.benchmarks.prose import book_text

PEER = """
const engine = require("prh").fromYAMLFilePath(process.argv[1]);
const lines = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(lines.map(line => engine.rules.flatMap(rule => rule.applyRule(line))
    .map(diff => [[...line.slice(0, diff.index)].length, diff.matches[0], diff.newText]))));
"""


def main(npm):
    lines = book_text(npm / "node_modules", ".txt")[:SIZE].split("\n\n")
    for path in sorted((npm / "node_modules" / "prh" / "prh-rules" / "media").glob("*.yml")):
        patterns, warnings = read_prh([path])
        peer = subprocess.check_output(
            ["node", "-e", PEER, path], input=json.dumps(lines).encode(), cwd=npm
        )
        theirs = {(n, *diff) for n, diffs in enumerate(json.loads(peer)) for diff in diffs}
        ours = {
            (n, edit.start, line[edit.start : edit.end], edit.text)
            for n, line in enumerate(lines)
            for pattern in _CLUES.met_in(clue_form(line), patterns)
            for edit in pattern.replacements(line)
        }
        print(
            f"{path.name}: {len(patterns)} entries, {len(ours & theirs)} matches alike", *warnings
        )
        for side, only in (("ours", ours - theirs), ("prh", theirs - ours)):
            print(f"  only {side}: {len(only)}")
            for n, at, found, wanted in sorted(only)[:20]:
                print(f"    {found} → {wanted}\t{lines[n][max(0, at - 5) : at + 15]}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())

import csv
import io
import random
import re

import pytest

from suikou.documents.opening import new_document
from suikou.exports.diff import unified_diff
from suikou.exports.manuscript import Manuscript
from suikou.exports.report_text import marked_lines
from suikou.exports.table import findings_csv
from suikou.findings import Finding
from suikou.review.entries import Review
from suikou.review.ledger import Ledger
from suikou.review.outcome import ledger_items


def manuscript(text, *spans, original=None):
    findings = [
        Finding("term", level, start, end, text[start:end], "") for level, start, end in spans
    ]
    items = ledger_items(Ledger(Review(), text), findings)
    return Manuscript(new_document(), text, text if original is None else original, items)


def patched(text, diff):
    old, new, done = text.splitlines(keepends=True), [], 0
    for line in (
        diff.replace("\n\\ No newline at end of file\n", "\0")
        .replace("\0", "\0\n")
        .splitlines()[2:]
    ):
        if heading := re.fullmatch(r"@@ -(\d+),(\d+) \+(\d+),(\d+) @@", line):
            old_start, old_size, new_start, new_size = map(int, heading.groups())
            new += old[done : (done := old_start - bool(old_size))]
            assert len(new) == new_start - bool(new_size)
            continue
        content = line[1:-1] if line.endswith("\0") else line[1:] + "\n"
        if line[0] != "+":
            assert old[done] == content
            done += 1
        if line[0] != "-":
            new.append(content)
    return "".join(new + old[done:])


def test_diff_turns_the_original_into_the_revision():
    generator = random.Random(0)
    for _ in range(300):
        lines = generator.choices(["雨", "雪", "", "風", "雲"], k=generator.randrange(40))
        original = "\n".join(lines)
        for _ in range(generator.randrange(4)):
            at = generator.randint(0, len(lines))
            lines[at : at + generator.randrange(3)] = ["晴"] * generator.randrange(3)
        text = "\n".join(lines)
        assert patched(original, unified_diff(manuscript(text, original=original))) == text


@pytest.mark.parametrize("cell", ["=1+1", "+81", "-x", "@a", "＝合計", " =1", "\tx"])
def test_cell_that_would_be_a_formula_stays_text(cell):
    table = findings_csv(manuscript(cell, ("advice", 0, len(cell))))
    assert next(csv.DictReader(io.StringIO(table)))["該当箇所"] == "'" + cell


def test_overlapping_findings_show_the_strongest_and_close_at_line_ends():
    marked = marked_lines(manuscript("あい\nう<", ("note", 0, 4), ("advice", 1, 5)), [])
    assert marked.splitlines() == [
        '<p data-line="1"><span class="note">あ</span><span class="advice">い</span></p>',
        '<p data-line="2"><span class="advice">う</span><span class="advice">&lt;</span></p>',
    ]

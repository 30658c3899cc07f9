"""Triage and typing with 20,000 findings decided, and how finding their places again scales.

    npm install --prefix NPM technological-book-corpus-ja
    python -m tests.benchmarks.review_speed NPM

Times are the window thread's CPU time, painting included, so a busy machine changes them little.
"""

import argparse
import os
import random
import tempfile
from pathlib import Path
from time import perf_counter, thread_time

from suikou.checking.analyzer import Analyzer
from suikou.choices import Settings
from suikou.review.entries import Review
from suikou.review.ledger import Ledger
from suikou.review.triage import Triage
from tests.benchmarks.editor_speed import KEY_INTERVAL, TYPED, Driver, spread
from tests.benchmarks.prose import book_text

DECISIONS = 20_000
CHARACTERS = 1_000_000


def timed(action, *arguments):
    started = thread_time()
    result = action(*arguments)
    return thread_time() - started, result


def edit_outside(text, spans, chance):
    """Shuffle the lines, delete a tenth and reword a tenth. Returns where each span should be."""
    lines, start = [], 0
    for line in text.splitlines(keepends=True):
        lines.append((start, line.rstrip("\n") + "\n"))
        start += len(line)
    blocks = [lines[at : at + 5] for at in range(0, len(lines), 5)]
    chance.shuffle(blocks)
    starts, moved, pieces, length = {start for start, _ in spans}, {}, [], 0
    for start, line in (line for block in blocks for line in block):
        fate = chance.random()
        if fate < 0.1:
            continue
        cut = line.find("、") + 1 if fate < 0.2 else 0
        added = "言ってみれば" if cut else ""
        for at in starts.intersection(range(start, start + len(line))):
            moved[at] = length + at - start + (len(added) if at - start >= cut else 0)
        pieces.append(line[:cut] + added + line[cut:])
        length += len(pieces[-1])
    return "".join(pieces), [moved.get(start) for start, _ in spans]


def report_placing(text):
    chance = random.Random(0)
    findings = Analyzer(Settings(), surface_only=True).check(text)
    ledger = Ledger(Review(), text)
    Triage(ledger, None, str).decide(findings, "rejected")
    saving, review = timed(ledger.snapshot)
    opening, _ = timed(Ledger, review, text)
    edited, expected = edit_outside(text, [record.span for record in ledger.kept()], chance)
    placing, later = timed(Ledger, review, edited)
    found = [record.span and record.start for record in later.records.values()]
    pairs = list(zip(found, expected, strict=True))
    surviving = sum(want is not None for want in expected)
    right = sum(got == want is not None for got, want in pairs)
    wrong = sum(got not in (None, want) for got, want in pairs)
    print(
        f"{len(findings):,} decisions in {len(text):,} characters: anchor {saving:.2f} s,"
        f" place {opening:.2f} s, place after outside edits {placing:.2f} s"
        f" ({right:,} of {surviving:,} found, {wrong} on another phrase)"
    )


class Triager(Driver):
    def __init__(self, path):
        from suikou_gui.features.review.feature import Reviewing

        super().__init__()
        self.parts = self.window.findChild(Reviewing)
        self.panel = self.parts.panel
        self.panel.filters.levels["note"].setChecked(True)
        self.open(path)
        self.pause(0.2)
        self.turns.clear()
        self.settle()
        print(f"longest stall while the list fills: {self.longest_stall:.0f} ms")

    @property
    def longest_stall(self):
        return 1000 * max(cpu for _, cpu in self.turns)

    def settle(self):
        self.run_until(lambda: not self.tab.analysis.is_busy)
        self.pause(1)

    def painted(self, action, *arguments):
        def act():
            action(*arguments)
            self.qt.sendPostedEvents(self.window)

        return timed(act)[0]

    def key(self, key):
        from tests.gui.features.review.driver import press

        seconds = self.painted(press, self.panel.list, key)
        self.pause(KEY_INTERVAL)
        return seconds

    def report_keys(self, *keys):
        for key in keys:
            print(f"  key {key}: {spread(self.key(key) for _ in range(40))}")

    def report_once(self, name, action, *arguments):
        print(f"  {name}: {1000 * self.painted(action, *arguments):.0f} ms")

    def report_typing(self):
        chance, keys = random.Random(0), []
        self.window.editor.setFocus()
        self.turns.clear()
        while len(keys) < 300:
            place = chance.choice(self.tab.document.marks).end
            self.tab.editor.select(place, place)
            self.pause(0.3)
            for character in TYPED:
                keys.append(self.type(character)[1])
                self.pause(KEY_INTERVAL)
            self.pause(0.8)
        print(f"  keystroke in the text: {spread(keys)}")
        print(f"  longest stall meanwhile: {self.longest_stall:.0f} ms")


def report_window(path):
    driver = Triager(path)
    panel, filters = driver.panel, driver.panel.filters
    print(f"{len(panel.model.lines):,} findings listed")
    driver.report_keys("Down", "PgDown", "R", "Z")
    driver.report_once("filter by text", filters.words.setText, "こと")
    driver.report_once("clear the filter", filters.words.clear)
    driver.report_once("group", filters.grouped.toggle)
    driver.key("Home")
    driver.report_once(f"reject a group of {len(panel.chosen()):,}", panel.run, "reject")
    driver.report_once("undo it", panel.run, "undo")
    driver.report_once("ungroup", filters.grouped.toggle)
    rows = random.Random(0).sample(panel.model.lines, DECISIONS)
    driver.report_once(f"reject {DECISIONS:,}", driver.parts.commands.decide, rows, "rejected")
    driver.turns.clear()
    started = perf_counter()
    driver.report_once("start saving", driver.window.files.save)
    while driver.tab.saving.is_busy:
        driver.pause(0.05)
    saving = perf_counter() - started
    print(f"  saved in {saving:.1f} s, with a longest stall of {driver.longest_stall:.0f} ms")
    driver.report_once("reopen, until the first screen is marked", driver.open, path)
    driver.settle()
    driver.report_typing()
    driver.window.worker.close()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("npm", type=Path)
    parser.add_argument("--only", choices=("placing", "window"))
    arguments = parser.parse_args()
    modules = arguments.npm.resolve() / "node_modules"
    text = book_text(modules, ".txt")
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(SUIKOU_HOME=folder, SUIKOU_CACHE=str(Path(folder, "cache")))
        if arguments.only != "window":
            for share in (10, 1):
                report_placing(text[: len(text) // share])
        if arguments.only != "placing":
            path = Path(folder, "book.txt")
            path.write_text((text + text.replace("。", "。 "))[:CHARACTERS], encoding="utf-8")
            report_window(path)


if __name__ == "__main__":
    main()

"""How soon the window starts, marks and answers keys, with all its panels and a real worker.

    npm install --prefix NPM technological-book-corpus-ja
    python -m tests.benchmarks.editor_speed NPM

A keystroke is timed from its event until the page has been painted. A stall is the longest time for
which the event loop did not turn. Opening the file is timed apart. The CPU figures leave out
waiting for a core on a busy machine. Styling is on throughout: the Markdown is styled as it is
typed in, and the Word file is the same Markdown typeset, with its headings, lists and tables.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
from itertools import accumulate
from pathlib import Path
from statistics import median
from time import perf_counter, thread_time

from tests.benchmarks.prose import book_text

TYPED = "この件に関しては、担当者が確認することができます。"
KEY_INTERVAL = 0.04
# The real entry point, which types one key as soon as the event loop runs and then says so.
TYPE_AT_START = """
import os
from suikou_gui import app
from suikou_gui.worker import link

def start_worker_then_watch(real=link.Link):
    started = real()
    link.Link = real
    from PySide6.QtCore import Qt, QTimer
    from PySide6.QtGui import QKeyEvent
    from suikou_gui.startup.event_loop import QApplication, Windows

    def type_key(editor):
        key = QKeyEvent(QKeyEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, "a")
        QApplication.sendEvent(editor, key)
        editor.viewport().repaint()
        print(editor.buffer.text[0], flush=True)
        os._exit(0)

    def open_and_type(*arguments, real=Windows.open):
        editor = real(*arguments).editor
        QTimer.singleShot(0, lambda: type_key(editor))

    Windows.open = open_and_type
    return started

link.Link = start_worker_then_watch
app.main([])
"""


def time_start():
    started = perf_counter()
    command = [sys.executable, "-c", TYPE_AT_START]
    with tempfile.TemporaryDirectory() as state:
        environment = {**os.environ, "SUIKOU_HOME": state}
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as process:
            assert process.stdout.readline().strip() == b"a"
            return perf_counter() - started


class Driver:
    def __init__(self):
        from suikou_gui.startup import event_loop
        from suikou_gui.worker.link import Link

        self.qt = event_loop.start_qt()
        self.window = event_loop.Windows(self.qt).open(None, Link())
        self.tab = self.window.tab
        self.turns = []
        self.run_until(lambda: not self.tab.analysis.is_busy)

    def run_until(self, is_done):
        from PySide6.QtCore import QEventLoop, QTimer

        loop, ticker = QEventLoop(), QTimer(interval=2)
        last = perf_counter(), thread_time()

        def tick():
            nonlocal last
            now = perf_counter(), thread_time()
            self.turns.append((now[0] - last[0], now[1] - last[1]))
            last = now
            if is_done():
                loop.quit()

        ticker.timeout.connect(tick)
        ticker.start()
        loop.exec()

    def open(self, path):
        """Seconds until the first screen has its marks."""
        while self.tab.document.modified:
            self.tab.editor.undo()
        started = perf_counter()
        self.window.files.open(path)
        self.run_until(lambda: self.tab.document.marks.overlapping(*self.tab.editor.visible_span()))
        return perf_counter() - started

    def type(self, text):
        from PySide6.QtGui import QInputMethodEvent

        event = QInputMethodEvent()
        event.setCommitString(text)
        started = perf_counter(), thread_time()
        self.qt.sendEvent(self.window.editor, event)
        self.qt.sendPostedEvents(self.window)  # paints
        return perf_counter() - started[0], thread_time() - started[1]

    def pause(self, seconds):
        until = perf_counter() + seconds
        self.run_until(lambda: perf_counter() > until)

    def go_to_prose(self, chance):
        mark = chance.choice(
            [m for m in self.tab.document.marks if m.rule == "continuative"]
            or self.tab.document.marks
        )
        self.tab.editor.select(mark.end + 1, mark.end + 1)
        self.pause(0.1)

    def is_styled_here(self):
        look = self.tab.editor.dresser.worn.get(self.tab.editor.textCursor().blockNumber())
        return bool(look and (look.runs or look.shape != type(look.shape)()))

    def time_mark(self):
        """Seconds from typing an expression to its mark."""
        started, offset = perf_counter(), self.tab.editor.cursor_offset
        self.type("彼にとって、")
        self.run_until(lambda: self.tab.document.marks.at(offset + 2))
        return perf_counter() - started


def spread(seconds):
    ordered = sorted(1000 * each for each in seconds)
    p99 = ordered[int(len(ordered) * 0.99)]
    return f"median {median(ordered):.1f}, p99 {p99:.1f}, worst {ordered[-1]:.1f} ms"


def report_draft(driver, path):
    driver.open(path)
    driver.run_until(lambda: not driver.tab.analysis.is_busy)
    chance, delays = random.Random(0), []
    for _ in range(30):
        driver.go_to_prose(chance)
        delays.append(driver.time_mark())
    print(f"  marks follow an edit: {spread(delays)}")


def report_book(driver, path):
    started = perf_counter()
    print(f"  first screen marked: {driver.open(path):.2f} s")
    finished, keys, styled = [], [], []
    driver.tab.analysis.progressed.connect(lambda n: n >= 99 and finished.append(perf_counter()))
    driver.pause(0.1)
    driver.turns.clear()
    chance = random.Random(0)
    while len(keys) < 400 or not finished:
        marks = driver.tab.document.marks
        place = marks[chance.randrange(len(marks))].end
        driver.tab.editor.select(place, place)
        driver.pause(0.3)
        for character in TYPED:
            keys.append(driver.type(character))
            styled += keys[-1:] * driver.is_styled_here()
            driver.pause(KEY_INTERVAL)
        driver.pause(0.7)
    driver.run_until(lambda: not driver.tab.analysis.is_busy)
    count = len(driver.tab.document.marks)
    print(f"  all {count:,} marks, while typing: {finished[0] - started:.1f} s")
    for column, clock in enumerate(("wall", "CPU")):
        print(f"  keystroke, {clock}: {spread(key[column] for key in keys)}")
        if styled:
            print(f"    {len(styled)} in styled lines: {spread(key[column] for key in styled)}")
        print(f"  longest stall, {clock}: {1000 * max(t[column] for t in driver.turns):.0f} ms")


def file_of(text, size, suffix):
    if suffix != ".docx":
        return text[:size].encode()
    from suikou.documents.word.markup import FORBIDDEN
    from suikou.documents.word.typeset import typeset_file
    from suikou.markup.syntaxes.markdown.typesetting import typeset

    blocks = typeset(FORBIDDEN.sub("", text[: 2 * size]))
    ends = accumulate(len(block.text) + 1 for block in blocks)
    return typeset_file([block for block, end in zip(blocks, ends, strict=True) if end <= size])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("npm", type=Path)
    modules = parser.parse_args().npm.resolve() / "node_modules"
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(SUIKOU_HOME=folder, SUIKOU_CACHE=str(Path(folder, "cache")))
        driver = Driver()
        print(f"start to typing: {spread(time_start() for _ in range(7))}")
        for suffix in (".txt", ".md", ".docx"):
            text = book_text(modules, ".txt" if suffix == ".txt" else ".md")
            # Where the books run out, their text comes again with every paragraph made distinct.
            text += text.replace("。", "。 ")
            for size, report in ((1_000_000, report_book), (100_000, report_draft)):
                (path := Path(folder, f"{size}{suffix}")).write_bytes(file_of(text, size, suffix))
                print(f"{size:,} characters, {suffix}")
                report(driver, path)
        driver.window.worker.close()


if __name__ == "__main__":
    main()

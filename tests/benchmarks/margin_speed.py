"""What a keystroke costs with comments and changes in view, in a short text and a long one.

    python -m tests.benchmarks.margin_speed NPM

There is a change to every 500 characters, and a comment, on words since changed, to every 1,000.
A keystroke is timed in CPU until the page and the margin have been painted.
"""

import os
import sys
import tempfile
from pathlib import Path
from time import thread_time

from tests.benchmarks.editor_speed import TYPED, Driver, spread
from tests.benchmarks.prose import book_text

PLACE = 25_000  # the same screen in both texts, with nearly all of the long one to be shifted


def time_keys(driver, margin):
    seconds = []
    driver.tab.editor.select(PLACE, PLACE)
    driver.pause(0.3)
    for character in TYPED * 8:
        started = thread_time()
        driver.type(character)
        margin.arrange()
        driver.qt.sendPostedEvents(driver.window)
        seconds.append(thread_time() - started)
    return spread(seconds)


def report(driver, path):
    from suikou.text.edits import Edit
    from suikou_gui.features.review.feature import Reviewing

    driver.window.files.open(path)
    parts, document = driver.tab.findChild(Reviewing), driver.tab.document
    annotating, length = parts.annotating, len(document.text)
    annotating.switch.setChecked(False)
    print(f"{length:,} characters\n  with neither: {time_keys(driver, annotating.margin)}")
    for start in range(0, length - 8, 1000):
        parts.review.triage.comment_on((start, start + 8), "この言い回しは確認が必要です。")
    document.apply_edits(Edit(start + 2, start + 4, "修正") for start in range(0, length - 8, 500))
    started = thread_time()
    annotating.switch.setChecked(True)
    print(
        f"  switching {len(annotating.changes.spans):,} changes on: {thread_time() - started:.2f} s"
    )
    print(f"  with both: {time_keys(driver, annotating.margin)}")
    driver.window.files.save()
    driver.tab.saving.wait()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SUIKOU_HOME"] = folder
        text, driver = book_text(Path(sys.argv[1], "node_modules"), ".md"), Driver()
        for size in (50_000, 1_000_000):
            (path := Path(folder, f"{size}.txt")).write_text(text[:size], encoding="utf-8")
            report(driver, path)
        driver.window.worker.close()

"""From sentences to typos: tag, propose, weigh the evidence, and keep what is sure enough."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from suikou.text.edits import Edit
from suikou.typos.candidates import Candidate, kind_of, propose, read
from suikou.typos.evidence import gather_evidence
from suikou.typos.model import Model, load_model
from suikou.typos.plain import plain
from suikou.typos.taste import is_matter_of_taste
from suikou.typos.wording import Typo, word_typo

WINDOW, MARGIN = 200, 30  # a long sentence is read in windows that overlap
CHARACTERS_AT_ONCE = 6500
RUNNER_UP = -3.0  # the log odds of being right that a second or third correction needs


class Window(NamedTuple):
    sentence: int
    start: int  # in the plain form
    text: str
    judged: range  # the part that no other window answers for


class Verdict(NamedTuple):
    edit: Edit  # of the plain form
    kind: str
    mistyped: float  # log odds
    mends: float

    @property
    def score(self) -> float:
        """A place counts for less when its correction is doubtful."""
        return self.mistyped - float(np.logaddexp(0, -self.mends))


def find_typos(sentences: Sequence[str], sensitivity: str) -> list[list[Typo]]:
    """Each sentence's typos, in order. `sensitivity` is "normal" or "high". Raises ModelError."""
    model = load_model()
    thresholds = model.thresholds[sensitivity]
    forms = [plain(sentence) for sentence in sentences]
    found: list[list[Typo]] = [[] for _ in sentences]
    for at, verdicts in judge([form.text for form in forms], model).items():
        for place in places(verdicts):
            best = place[0]
            if best.score >= thresholds[best.kind]:
                edits = [best.edit, *(each.edit for each in place[1:] if each.mends > RUNNER_UP)]
                typo = word_typo(sentences[at], forms[at], edits, best.kind, round(best.score, 2))
                _add_apart(found[at], typo)
    return found


def judge(texts: Sequence[str], model: Model) -> dict[int, list[Verdict]]:
    """The verdict on every candidate, by the number of its text."""
    verdicts = defaultdict(list)
    for windows in _batches(texts):
        reading = read([window.text for window in windows], model.reader)
        if not (candidates := propose(reading, model.reader)):
            continue
        odds = model.ranker.rank(gather_evidence(reading, candidates, model.reader))
        starts = reading.stream.starts.tolist()
        for candidate, (mistyped, mends) in zip(candidates, odds.tolist(), strict=True):
            at = bisect_right(starts, candidate.start) - 1
            edit = _moved(candidate, windows[at].start - starts[at])
            text = texts[windows[at].sentence]
            if edit.start in windows[at].judged and not is_matter_of_taste(text, edit):
                verdict = Verdict(edit, kind_of(reading, candidate), mistyped, mends)
                verdicts[windows[at].sentence].append(verdict)
    return verdicts


def places(verdicts: Sequence[Verdict]) -> list[list[Verdict]]:
    """Group the candidates that touch, best first."""
    groups: list[list[Verdict]] = []
    reach = -2
    for verdict in sorted(verdicts, key=lambda each: each.edit.start):
        if verdict.edit.start > reach + 1:
            groups.append([])
        groups[-1].append(verdict)
        reach = max(reach, verdict.edit.end)
    return [sorted(group, key=lambda each: -each.score) for group in groups]


def _add_apart(typos: list[Typo], typo: Typo) -> None:
    """Of two typos in one word, the surer stays."""
    if not typos or typos[-1].end <= typo.start:
        typos.append(typo)
    elif typo.score > typos[-1].score:
        typos.pop()
        _add_apart(typos, typo)


def _moved(candidate: Candidate, shift: int) -> Edit:
    return Edit(candidate.start + shift, candidate.end + shift, candidate.text)


def _batches(texts: Sequence[str]) -> Iterator[list[Window]]:
    """Windows of like length go together, since the LSTM takes a step for each character."""
    windows = [window for at, text in enumerate(texts) for window in _windows(at, text)]
    batch: list[Window] = []
    size = 0
    for window in sorted(windows, key=lambda window: len(window.text)):
        batch.append(window)
        size += len(window.text) + 1
        if size >= CHARACTERS_AT_ONCE:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _windows(sentence: int, text: str) -> Iterator[Window]:
    for start in range(0, len(text), WINDOW):
        end = start + WINDOW
        left = max(0, start - MARGIN)
        judged = range(start, end + (end >= len(text)))  # a kana may be missing at the very end
        yield Window(sentence, left, text[left : end + MARGIN], judged)

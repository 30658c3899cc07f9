"""The search for phrases, as it runs in a process of its own."""

import os
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from threading import Thread

from suikou.errors import DictionaryError
from suikou.phrases.corpus import Corpus, Occurrences
from suikou.phrases.phrase import KINDS, Phrase
from suikou.text.paragraphs import Kind, Syntax

MOST_ROWS = 100  # in each view


@dataclass(frozen=True, slots=True)
class Snapshot:
    text: str
    syntax: Syntax
    line_kinds: tuple[Kind, ...] | None


@dataclass(frozen=True, slots=True)
class Survey:
    phrases: list[Phrase]
    unknown: frozenset[str] | None  # terms that the dictionary lacks; None if it cannot load
    prose: str
    occurrences: dict[str, Occurrences]


Reply = float | Survey | str  # the share done, then the result or the cause of a failure


def serve(orders: Connection, replies: Connection) -> None:
    """Answer one snapshot, and end."""
    if sys.platform != "win32":
        os.nice(5)  # the underlines come first
    with suppress(EOFError, OSError, KeyboardInterrupt):
        snapshot = orders.recv()
        Thread(target=_end_with_the_window, args=(orders,), daemon=True).start()
        try:
            replies.send(survey(snapshot, replies.send))
        except Exception as error:
            replies.send(str(error) or type(error).__name__)


def _end_with_the_window(orders: Connection) -> None:
    """Nothing more is sent, so this wakes only when the other end is gone."""
    with suppress(EOFError, OSError):
        orders.recv_bytes()
    os._exit(0)


def survey(snapshot: Snapshot, report: Callable[[float], None]) -> Survey:
    # Imported here, so that the window's process loads neither numpy nor the dictionary.
    from suikou.checking.whole_phrases import whole_phrases
    from suikou.grammar.vocabulary import unknown_terms
    from suikou.markup.splitting import split_paragraphs
    from suikou.phrases.finder import find_phrases

    paragraphs = split_paragraphs(snapshot.text, snapshot.syntax, snapshot.line_kinds)
    corpus = Corpus(paragraphs, lambda done: report(0.3 * done))
    phrases = find_phrases(corpus.prose, lambda done: report(0.3 + 0.5 * done))
    views = [[phrase for phrase in phrases if phrase.kind == kind] for kind in KINDS]
    try:
        unknown = unknown_terms(phrase.text for phrase in phrases if phrase.kind == "term")
        views.append([phrase for phrase in phrases if phrase.text in unknown])
    except DictionaryError:
        unknown = None
    shown = {phrase.text for view in views for phrase in view[:MOST_ROWS]}
    listed = whole_phrases(corpus.prose, (each for each in phrases if each.text in shown))
    located = corpus.locate({phrase.text: offsets for phrase, offsets in listed.items()})
    return Survey(list(listed), unknown, corpus.prose, located)

"""Splitting a sentence in two, in the tense and politeness of its end."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

from suikou.findings import Suggestion
from suikou.grammar.dependencies import Node, Tree
from suikou.grammar.inflection import Ending, Predicate, read_predicate, suru_verb
from suikou.grammar.units import TOPIC, Sentence
from suikou.rewriting.paragraph import Paragraph
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.joints import (
    Joined,
    as_final,
    can_part,
    connective_for,
    fits,
    is_deed_done,
    is_method,
    leans,
    read_joint,
    tells_story,
)
from suikou.rewriting.sentences.scope import Outline, Part
from suikou.rewriting.sentences.sentence_end import read_end
from suikou.rewriting.sentences.settling import settled_stops
from suikou.rewriting.sentences.stops import Pause, ending_for, finite_form, is_clause
from suikou.rewriting.sentences.ties import (
    can_move,
    chance_at_top,
    condition_over,
    is_frame,
    reminder_of,
    stranded_by,
)
from suikou.surface import Stop
from suikou.text.brackets import match_brackets, outermost
from suikou.text.edits import Edit
from suikou.text.spans import covers

_LEAST_CHANCE = 0.7  # that a stop is at the top of its sentence
_LEAST_CHANCE_OF_FACT = 0.5  # with a topic, which a lesser clause seldom has
_LEAST_CHANCE_OF_TE = 0.9  # which more often tells how the next thing is done
_STOP_STRENGTH = 0.7
_TE_STRENGTH = 0.4
_NEW_SUBJECT_STRENGTH = 0.2
_EDIT_COST = 0.3  # for each thing that makes a split less plain
_LONGEST_LABEL_STEM = 12
_COMMA = attrgetter("comma")


class Split(NamedTuple):
    comma: int  # where the clause ends, before any comma
    strength: float  # how natural a break it is; see joints.tsv
    suggestion: Suggestion
    stem: str  # what stays of the predicate's bunsetsu
    finite: str  # what is written for the rest
    ending: Ending
    pause: Pause | None = None  # where the clause had no tense of its own


class Splitter:
    """The ways to split one sentence."""

    def __init__(self, paragraph: Paragraph, sentence: Sentence, rewords: bool = False) -> None:
        """With `rewords`, a condition may be restated, which only a long sentence is worth."""
        self._rewords = rewords
        self.text = text = paragraph.text
        self.sentence = sentence
        self.stops = {stop.end: stop for stop in settled_stops(paragraph, sentence)}
        # A line without a full stop may go on, but an overlong one is split as it stands.
        kind = "list" if rewords and paragraph.kind == "body" else paragraph.kind
        self.outline = Outline(sentence, self.stops, read_end(text, sentence, kind))
        self._brackets = outermost(match_brackets(text[sentence.start : sentence.end])[0])

    def all(self) -> Iterator[Split]:
        """The splits that rest on no open question, in order."""
        for node in self.outline.tree.nodes:
            stop = self.stops.get(node.end - 1)
            is_boundary = stop.sure if stop else self.outline.label(node) not in ("", TOPIC)
            is_marked = "comma" in node.features or WORDS["plain-without-comma"].ends(
                self.text, node.end
            )
            if is_boundary and is_marked and (split := self.after(node)):
                yield split

    def after(self, node: Node) -> Split | None:
        outline, inside = self.outline, node.end - self.sentence.start - 1
        if outline.end is None or node.index >= outline.last.index:
            return None
        if self._brackets and covers(self._brackets, inside, inside + 2):
            return None
        is_bare = self.text[node.end - 1] != "、"
        if is_bare and self.text[node.end] in "（(" and not self._comma_after_aside(node):
            return None
        stop = self.stops.get(node.end - 1)
        joined = read_joint(self.text, outline, node)
        if joined and joined.joint.text == "と" and not tells_story(outline, joined, outline.end):
            return None
        if joined and not fits(joined):
            return None
        if joined and not leans(joined, outline.end):
            return self._at_joint(joined)
        if joined:
            joint, predicate, part, _ = joined
            if joint.kind == "means" and not is_deed_done(joined, outline.following(node)):
                return self._at_method(joined)
            return self._at_pause(node, predicate, part, joint.connective, joint.strength)
        if predicate_ := _read_stop(outline, node, stop):
            connective, strength = ("", _STOP_STRENGTH) if stop else ("そして", _TE_STRENGTH)
            return self._at_pause(node, predicate_, outline.part(node), connective, strength)
        return None

    def _at_joint(self, joined: Joined) -> Split | None:
        outline, end = self.outline, self.outline.end
        joint, predicate, part, node = joined
        if end is None or not can_part(outline, joined, end):
            return None
        following = outline.following(node)
        stranded = stranded_by(part, predicate, following)
        finite = as_final(self.text, predicate, end)
        if finite is None or not can_move(stranded, following):
            return None
        connective = connective_for(joined, following, end)
        return self._split(node, predicate, finite, connective, joint.strength, stranded)

    def _at_method(self, joined: Joined) -> Split | None:
        """設定することで、速くできます becomes 設定します。こうすることで、速くできます."""
        outline, end = self.outline, self.outline.end
        joint, predicate, part, node = joined
        following = outline.following(node)
        if end is None or not is_method(outline, joined, end):
            return None
        finite = as_final(self.text, predicate, end)
        if finite is None or stranded_by(part, predicate, following):
            return None
        strength = joint.strength - _EDIT_COST
        return self._split(node, predicate, finite, f"こうする{joint.text}", strength)

    def _at_pause(
        self, node: Node, predicate: Predicate, part: Part, connective: str, strength: float
    ) -> Split | None:
        outline = self.outline
        standing, following = outline.standing(node), outline.following(node)
        end = standing.end or outline.end
        if end is None:
            return None
        pause = Pause(predicate, part, following, end)
        chance = chance_at_top(outline, node, pause)
        is_te = "form:te" in node.features and not pause.is_fact and "de" not in node.features
        is_whole = pause.is_fact and part.subject is not None and part.subject.is_topic
        least = (
            _LEAST_CHANCE_OF_TE if is_te else _LEAST_CHANCE_OF_FACT if is_whole else _LEAST_CHANCE
        )
        if chance < least:
            return None
        if stranded_by(part, predicate, following):
            return None
        if condition := condition_over(outline, pause):
            if is_frame(outline, condition):
                connective = connective or "そして"
            elif self._rewords and not connective and reminder_of(condition):
                connective, strength = reminder_of(condition), strength - _EDIT_COST
            else:
                return None
        ending = ending_for(self.text, pause) if is_clause(self.text, pause) else None
        finite = ending and finite_form(pause, ending)
        if not ending or not finite:
            return None
        strength += _NEW_SUBJECT_STRENGTH * pause.has_new_subject + chance - 1
        strength -= _EDIT_COST * WORDS["instrumental"].ends(self.text, predicate.end)
        split = self._split(node, predicate, finite, connective, strength)
        return split._replace(ending=ending, pause=pause)

    def _split(
        self,
        node: Node,
        predicate: Predicate,
        finite: str,
        connective: str,
        strength: float,
        moved: Sequence[Node] = (),
    ) -> Split:
        text, tree = self.text, self.outline.tree
        needs_connective = connective and not opens_with_connective(tree, node)
        opening = f"{connective}、" if needs_connective else ""
        opening += "".join([text[slice(*topic.span)] for topic in moved])
        edits = [Edit(*topic.span, "") for topic in moved]
        if comma := self._comma_after_aside(node):  # 安いが（千円）、 becomes 安い（千円）。
            edits += [
                Edit(predicate.start, node.end, finite),
                Edit(comma, comma + 1, f"。{opening}"),
            ]
        else:
            edits.append(Edit(predicate.start, node.end, f"{finite}。{opening}"))
        first = max(tree.at(predicate.start).start, predicate.start - _LONGEST_LABEL_STEM)
        has_comma = text[node.end - 1] == "、"
        strength -= _EDIT_COST * (len(moved) + (not has_comma))
        stem = text[first : predicate.start]
        suggestion = Suggestion(f"{stem}{finite}。{opening}", False, tuple(edits))
        return Split(node.end - has_comma, strength, suggestion, stem, finite, predicate.ending)

    def _comma_after_aside(self, node: Node) -> int | None:
        base = self.sentence.start
        at = bisect_left(self._brackets, (node.end - base,))
        near = self._brackets[at : at + 1]
        end = next((base + end for start, end in near if base + start == node.end), 0)
        is_aside = end and self.text[node.end] in "（(" and self.text.startswith("、", end)
        return end if is_aside else None


def split_at(paragraph: Paragraph, sentence: Sentence, boundary: int) -> Suggestion | None:
    """The split after the clause that ends at `boundary`, if there is a grammatical one."""
    splitter = Splitter(paragraph, sentence, rewords=True)
    split = splitter.after(splitter.outline.tree.at(boundary - 1))
    return split.suggestion if split else None


def best_split(
    splits: Sequence[Split], sentence: Sentence, start: int, end: int
) -> tuple[Suggestion, ...]:
    """Of the splits in a span, the strongest one that leaves two fair shares of the sentence."""

    def merit(split: Split) -> float:
        share = (split.comma - sentence.start) / (sentence.end - sentence.start)
        return split.strength + 2 * min(share, 1 - share)

    first, last = (bisect_left(splits, at, key=_COMMA) for at in (start, end + 1))
    best = max(splits[first:last], key=merit, default=None)
    return (best.suggestion,) if best else ()


def _read_stop(outline: Outline, node: Node, stop: Stop | None) -> Predicate | None:
    """The predicate of a continuative stop, or of a verb's clause in て."""
    label = outline.label(node)
    if label == "並列節/順接的/体言止め":  # 株式を取得、
        return Predicate(node.end - 1, node.end - 1, suru_verb("する"), Ending("continuative"))
    is_te = label == "並列節/順接的/テ形" and node.features >= {"verb", "comma"}
    is_bare = label == "並列節/順接的/連用形" and "comma" not in node.features
    if not (stop or is_te or is_bare or label.endswith("累加")):
        return None
    if not node.dependents and not (stop and stop.sure and stop.kind != "negative" and node.index):
        return None  # A word on its own is more often an adverb or one of a list.
    near = outline.tree.nodes[max(0, node.index - 1) : node.index + 1]
    words = [word for each in near for word in each.morphemes]
    words = words if is_bare else words[:-1]
    predicate = read_predicate(words, len(words) - 1) if words else None
    if words and predicate is None and stop and stop.sure and stop.kind == "copula":
        # The analyser takes most of the copula で for a particle.
        copula = words[-1]._replace(lemma="だ", pos="判定詞", conjugation="判定詞")
        predicate = read_predicate([copula], 0)
    elif not label.startswith("並列節/順接的"):
        return None
    forms = ("continuative", "te", "adverbial")
    return predicate if predicate and predicate.certain and predicate.ending.form in forms else None


def opens_with_connective(tree: Tree, after: Node) -> bool:
    node = tree.nodes[after.index + 1]
    first = node.morphemes[0]
    return first.pos == "接続詞" or (first.text in WORDS["connective"] and "tail:" in node.features)

"""How a clause that ends in a joining word (が, ので, し) would end as a sentence, if it can."""

from dataclasses import replace
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from suikou.datafiles import Table
from suikou.grammar.dependencies import Node
from suikou.grammar.inflection import Predicate, inflect, read_predicate
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.scope import Outline, Part
from suikou.rewriting.sentences.sentence_end import End
from suikou.rewriting.sentences.stops import is_stative
from suikou.rewriting.sentences.subjects import is_person

_LEAST_CHANCE, _LEAST_CHANCE_OF_METHOD, _LEAST_CHANCE_WITHOUT_COMMA = 0.5, 0.65, 0.85
_LEAST_CHANCE_OF_FACT, _LEAST_CHANCE_OF_TURN = 0.3, 0.75
_LONGEST_PREFACE = 24  # characters
_KINDS = ("plain", "contrast", "cause", "cause-or-aim", "result", "means", "sequence")


class Joint(NamedTuple):
    """A word that joins two clauses, and the connective that takes its place."""

    text: str
    connective: str
    strength: float
    kind: str


_COMMA_ALONE = Joint("", "", 1, "plain")  # 降りました、帰ります


class Joined(NamedTuple):
    joint: Joint
    predicate: Predicate
    part: Part  # of the predicate
    node: Node  # where the joining word ends


def read_joint(text: str, outline: Outline, node: Node) -> Joined | None:
    """The joining word that ends a bunsetsu, and the predicate before that."""
    end = node.end - (text[node.end - 1] == "、")
    joint = next(
        (each for each in _joints(text[end - 1]) if text.endswith(each.text, 0, end)), None
    )
    if outline.label(node) == "並列節/順接的/並置":
        joint = _COMMA_ALONE if end < node.end else None
    if joint is None:
        return None
    start = end - len(joint.text)
    owner = outline.tree.at(start - 1)
    near = outline.tree.nodes[max(0, owner.index - 1) : owner.index + 1]
    words = [word for each in near for word in each.morphemes if word.start < start]
    predicate = read_predicate(words, len(words) - 1) if words and words[-1].end == start else None
    forms = ("continuative",) if joint.text == "つつ" else ("final", "attributive", "conjectural")
    if predicate and predicate.ending.form in forms:
        return Joined(joint, predicate, outline.part(owner), node)
    return None


def leans(joined: Joined, end: End) -> bool:
    """Whether the clause takes its tense from the sentence's end, as a stop does."""
    kind, predicate = joined.joint.kind, joined.predicate
    if kind == "sequence" or predicate.ending.past:
        return kind == "sequence"
    is_before_past = bool(end.ending and end.ending.past)
    is_tenseless = joined.joint.text in WORDS["tenseless"] or _is_attempt(joined)
    return kind == "means" or (is_before_past and is_tenseless)


def _is_attempt(joined: Joined) -> bool:
    """調べてみるが、分からなかった."""
    is_tried = joined.predicate.lexeme.lemma in WORDS["trying"]
    return is_tried and joined.joint.kind == "contrast" and not joined.predicate.ending.polite


def is_deed_done(joined: Joined, following: Part) -> bool:
    """使うことで、速くできる only says what would happen."""
    is_possible = "potential" in following.features or "verb" not in following.features
    return "verb" in joined.part.features and not is_possible


def is_method(outline: Outline, joined: Joined, end: End) -> bool:
    """Whether it is a step that anyone may take, and so can be told as an instruction."""
    _, predicate, part, node = joined
    if (
        is_stative(predicate)
        or predicate.ending.negative
        or part.subject
        or not part.has("case:を")
    ):
        return False
    is_general = end.ending is not None and not end.ending.past and not end.ending.negative
    is_willed = part.features.isdisjoint(("passive", "potential")) and not part.says("happening")
    is_free = (
        outline.governor(node) is None and outline.standing(node).top >= _LEAST_CHANCE_OF_METHOD
    )
    is_reported = outline.last.morphemes[0].lemma in WORDS["finding"]  # …ことを報告する
    return is_general and is_willed and is_free and not is_reported


def fits(joined: Joined) -> bool:
    """調べた上で is “after”, but 調べる上で is “in”; 安い上に adds, but 敷いた上に is a place."""
    text, predicate = joined.joint.text, joined.predicate
    if text in ("上で", "うえで"):
        return predicate.ending.past and not joined.part.says("keeping-in-mind")
    if text in ("ほか", "他"):
        return predicate.lexeme.lemma not in WORDS["excepting"]
    if text == "など":  # A list of deeds (AしたりBするなど) has no one end.
        is_one = not joined.part.has("form:tari") and "form:tari" not in joined.part.features
        return is_one and "verb" in joined.part.features and "comma" in joined.node.features
    if text in ("上に", "うえに"):
        return is_stative(predicate) or predicate.ending.negative
    return True


def tells_story(outline: Outline, joined: Joined, end: End) -> bool:
    """開けると、猫が出た tells what happened. In the present, と is a condition."""
    is_past = bool(end.ending and end.ending.past) and not is_stative(joined.predicate)
    if joined.part.has("particle:と") and joined.predicate.lexeme.lemma in ("する", "なる"):
        return False  # 出たとすると
    own = joined.predicate.ending
    return is_past and outline.governs(joined.node) and not (own.polite or own.past)


def can_part(outline: Outline, joined: Joined, end: End) -> bool:
    joint, predicate, part, node = joined
    ending = predicate.ending
    if not part.node.dependents and not part.behind and "verb" not in part.features:
        return False
    label = outline.label(node)
    if label.startswith("補足節") or (label.endswith("/譲歩") and not _is_guess(joined)):
        return False
    if joint is _COMMA_ALONE and (outline.is_quoted_later(node) or _is_in_speech(outline, node)):
        return False  # 知りません、帰ります、と答えた
    if not outline.is_set_off(node) and WORDS["good"].begins(outline.tree.at(node.end).text):
        return False  # 帰るがよい
    if joint.text == "のに" and label != "副詞節/逆接":
        return False
    if joint.text in WORDS["conditioned"] and outline.governor(node):
        return False
    if ending.polite and not end.polite and outline.is_quoted_later(node):
        return False  # It is someone's speech, with no brackets.
    # A polite clause is never inside another.
    if not ending.polite and (
        not _is_at_top(outline, joined) or _may_be_reported(outline, joined, end)
    ):
        return False
    if joint.kind == "contrast":
        # What only leads in can stand alone if it reports something: 資料を送りましたが、….
        is_long = node.end - outline.tree.sentence.start > _LONGEST_PREFACE
        reports = (ending.polite and ending.past) or (is_long and _is_statement(joined))
        return is_contrast(joined, end) or (reports and not _is_courtesy(part))
    if _follows_open_question(outline, node) or _is_one_of_pair(outline, joined):
        return False
    if joint.kind.startswith("cause") and WORDS["greeting"].begins(_text_after(outline, node)):
        return False  # 伺いたいので、よろしくお願いします
    if joint.kind == "cause-or-aim" and _is_in_condition(outline, node):
        return False
    if joint.kind == "cause-or-aim":
        is_unwilled = predicate.lexeme.lemma in WORDS["happening"] or "potential" in part.features
        is_unwilled = is_unwilled or (joint.text != "ために" and _tells_relation(part))
        is_event = part.has("case:が") and not part.has("case:を") and joint.text != "ために"
        return ending.past or ending.negative or is_unwilled or is_event or is_stative(predicate)
    if joint.kind == "result":  # Before a present deed, 入れた結果 only tells how things go.
        is_general = end.ending is not None and not end.ending.past and not _is_state(outline, end)
        return ending.past and "progressive" not in part.features and not is_general
    return True


def _is_state(outline: Outline, end: End) -> bool:
    is_lasting = not outline.last.features.isdisjoint(("progressive", "has-past"))
    return is_lasting or end.predicate is None or is_stative(end.predicate)


def _text_after(outline: Outline, node: Node) -> str:
    return "".join([each.text for each in outline.tree.nodes[node.index + 1 : node.index + 4]])


def _is_one_of_pair(outline: Outline, joined: Joined) -> bool:
    """Aは速いのに対し、Bは遅い点が違う: what wraps one side of a comparison wraps both."""
    if not joined.joint.text.startswith("のに対し"):
        return False
    after = outline.tree.nodes[joined.node.index + 1 : outline.last.index + 1]
    return bool(WORDS["comparing"].regex.search("".join([each.text for each in after])))


def _is_in_speech(outline: Outline, node: Node) -> bool:
    """彼は、低い声で、帰ります、…: the first phrases wait for a verb of saying."""
    return any(
        "tail:は" in each.features and each.head is not None and each.head.index > node.index
        for each in outline.tree.nodes[: node.index]
    )


def _tells_relation(part: Part) -> bool:
    """出力は入力に依存する."""
    is_of_thing = part.subject is not None and not is_person(part.subject)
    return is_of_thing and part.node.morphemes[0].lemma in WORDS["relating"] | WORDS["lasting"]


def _is_at_top(outline: Outline, joined: Joined) -> bool:
    """A contrast or an addition may also be taken out of a reason, which a cause may not."""
    standing, node = outline.standing(joined.node), joined.node
    is_loose = joined.joint.kind in ("contrast", "plain")
    # So may a reason with a topic, which is a fact in its own right.
    has_topic = any("particle:は" in each.features for each in joined.part.node.dependents)
    opens_condition = outline.tree.at(node.end).morphemes[0].lemma in WORDS["supposing-adverbs"]
    is_fact = (has_topic or opens_condition) and standing.top >= _LEAST_CHANCE_OF_FACT
    chance = standing.top + standing.thought + standing.adverbial * (is_loose or is_fact)
    if not outline.is_set_off(node):
        is_turn = joined.joint.kind == "contrast" and joined.predicate.ending.past
        return chance >= (_LEAST_CHANCE_OF_TURN if is_turn else _LEAST_CHANCE_WITHOUT_COMMA)
    return chance >= _LEAST_CHANCE


def _is_guess(joined: Joined) -> bool:
    """のだろうが is “probably, but”. 何があろうが is “whatever”."""
    lemmas = {word.lemma for word in joined.node.morphemes}
    is_one_of_several = joined.part.has("question-word", "form:volitional")
    return not is_one_of_several and not lemmas.isdisjoint(WORDS["explanatory"])


def _is_courtesy(part: Part) -> bool:
    """恐れ入りますが, 言い忘れたが. A long clause that has such a word says more."""
    return part.says("apology") and part.node.end - part.node.first.start <= _LONGEST_PREFACE


def _is_statement(joined: Joined) -> bool:
    """Not a bare name or question that is only being brought up: 明日の会議だが、."""
    part = joined.part
    if _is_question(part.node) or _is_courtesy(part):
        return False
    is_explained = joined.predicate.lexeme.lemma in WORDS["explanatory"]
    has_topic = any(node.is_topic for node in part.tree.nodes[: part.node.index])
    is_whole = part.subject or part.node.dependents[1:] or is_explained or has_topic
    return "copula" not in part.features or bool(is_whole)


def _may_be_reported(outline: Outline, joined: Joined, end: End) -> bool:
    """Whether the sentence's end may quote, or give as a reason, all that comes before."""
    own = {word.lemma for word in joined.part.node.morphemes}
    if not own.isdisjoint(WORDS["hearsay"] | WORDS["explanatory"] | WORDS["preface"]):
        return False
    if joined.predicate.ending.form == "conjectural":
        return False  # The guess in だろうが is the writer's own.
    lemmas = {word.lemma for word in end.words}
    quotes = any("particle:と" in node.features for node in outline.last.dependents)
    return bool(lemmas & WORDS["hearsay"] or (quotes and lemmas & WORDS["reporting"]))


def _follows_open_question(outline: Outline, node: Node) -> bool:
    """Whether an earlier clause waits for the sentence's end: …かだけれど、安いので、ここでよい."""
    earlier = outline.finite_before(node)
    if earlier and outline.label(earlier).endswith("/シ"):
        earlier = outline.finite_before(earlier)
    return bool(earlier and _is_question(earlier))


def _is_question(node: Node) -> bool:
    words = node.morphemes
    return any(a.text == "か" and b.pos == "判定詞" for a, b in pairwise(words))


def _is_in_condition(outline: Outline, node: Node) -> bool:
    """Whether a condition begins right after a reason, and so may hold it: 多いため、遅れる場合."""
    if outline.tree.at(node.end).morphemes[0].lemma in WORDS["supposing-adverbs"]:
        return False
    return any(
        "条件" in outline.label(rival) and rival.morphemes[0].lemma in WORDS["occasion"]
        for rival in outline.rivals(node)
    )


def as_final(text: str, predicate: Predicate, end: End) -> str | None:
    ending = predicate.ending
    if ending.form != "attributive" and (ending.polite or not end.polite):
        return text[predicate.start : predicate.end]
    form = "final" if ending.form == "attributive" else ending.form
    ending = replace(ending, form=form, polite=end.polite, dearu=end.dearu)
    return inflect(predicate.lexeme, ending) if predicate.certain else None


def connective_for(joined: Joined, following: Part, end: End) -> str:
    joint, ending = joined.joint, joined.predicate.ending
    if joint.kind.startswith("cause") and WORDS["request-forms"].ends(end.words[-1].form):
        return "ですから" if end.polite else "だから"  # そのため leads to a fact, not a request.
    if joint.kind == "result" and not WORDS["finding"].isdisjoint([w.lemma for w in end.words]):
        return "その結果"
    if joint.kind != "contrast":
        return joint.connective
    is_denied = ("negative" in following.features) != ("negative" in joined.part.features)
    is_about_it = WORDS["pointing"].begins(following.tree.nodes[joined.node.index + 1].text)
    is_about_it = is_about_it and not (end.ending and end.ending.negative)
    if is_about_it and not is_denied and joint.text in WORDS["leading-in"]:
        return ""  # …となっていますが、これは…
    if not is_contrast(joined, end):
        is_reference = ending.past and joined.part.says("preface", joined.part.node.index - 1)
        is_turn = (is_denied or joined.part.says("conceding")) and not is_reference
        return "ただ" if is_turn and end.words[-1].text != "か" else ""
    # が may only add a reservation. A denial or a turn of events shows a real contrast.
    is_past = ending.past or "has-past" in joined.part.features
    is_mild = joint.text == "が" and not ("negative" in following.features or is_past)
    connective = "ただ" if is_mild else joint.connective
    return "とはいえ" if following.tree.nodes[0].text.startswith(connective) else connective


def is_contrast(joined: Joined, end: End) -> bool:
    """が also leads in to a remark or a question (後で述べるが、), and しかし cannot."""
    part = joined.part
    if joined.joint.text not in WORDS["leading-in"]:
        return True
    lemmas = {word.lemma for word in part.node.morphemes}
    if end.words[-1].text == "か" or _is_courtesy(part) or _is_question(part.node):
        return False
    is_verb = joined.predicate.lexeme.paradigm not in WORDS["adjective-paradigms"]
    if (
        is_verb and "negative" not in part.features and not lemmas.isdisjoint(WORDS["preface"])
    ):  # 思っていたが is a turn all the same.
        return part.features >= {"progressive", "has-past"}
    if joined.predicate.lexeme.lemma in WORDS["explanatory"]:
        return "has-past" in part.features
    return "copula" not in part.features or bool(part.subject)


@cache
def _joints(last_letter: str) -> list[Joint]:
    return [joint for joint in _all_joints() if joint.text.endswith(last_letter)]


@cache
def _all_joints() -> list[Joint]:
    rows = Table("rewriting/joints.tsv", 4)
    return [Joint(row[0], row[1], row.number(row[2]), row.one_of(row[3], _KINDS)) for row in rows]

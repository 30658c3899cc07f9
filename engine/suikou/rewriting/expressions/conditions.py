"""The conditions that a family can name under `when`."""

from collections.abc import Callable, Mapping
from itertools import islice

from suikou.grammar.dependencies import Node
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.matching import Match
from suikou.rewriting.expressions.structure import (
    categories,
    modifies_noun,
)
from suikou.rewriting.expressions.words import (
    is_attributive,
    is_nominal,
    is_particle,
    is_sentence_end,
    takes_suru_plainly,
)
from suikou.text.prose import OPAQUE

# Bunsetsu. Farther from its verb than this, で is too slight to hold the phrase.
_SCENE_REACH = 6


def holds(match: Match) -> bool:
    family, text = match.pattern.family, match.text
    return (
        (not family.before or text.startswith(family.before, match.end))
        and not text.startswith(family.not_before, match.end)
        and all(_meets(match, name) for name in family.when)
    )


def is_in_doubt(match: Match) -> bool:
    return any(_meets(match, name) for name in match.pattern.family.unsafe_when)


def _meets(match: Match, name: str) -> bool:
    plain = name.removeprefix("not-")
    return CONDITIONS[plain](match) == (plain == name)


def _after_noun(match: Match) -> bool:
    word = match.previous
    is_like_noun = word.subpos in WORDS["noun-like-tags"] or word.text == "など"
    return is_like_noun or match.words.is_noun(match.first - 1)


def _after_verb(match: Match) -> bool:
    word = match.previous
    is_verb = word.pos == "動詞" or word.subpos == "動詞性接尾辞" or word.lemma == "ない"
    return is_verb and word.form in WORDS["plain-forms"] and word.lemma != "ます"


def _closes_statement(match: Match) -> bool:
    word = match.following
    return is_sentence_end(word) or word.text in WORDS["closes-statement"]


def is_question(match: Match) -> bool:
    if WORDS["not-asking"].begins(match.text, match.end):
        return False
    return WORDS["asks"].begins(match.text, match.end)


def _in_compound(match: Match) -> bool:
    word = match.previous
    return word.end == match.start and is_nominal(word)


def _noun_phrase_end(match: Match) -> int:
    """The index after the compound noun that follows the match."""
    words = match.words
    return next((i for i in words.onward(match.next) if not is_nominal(words[i])), len(words.all))


def _before_action(match: Match) -> bool:
    end = _noun_phrase_end(match)
    return end > match.next and (
        takes_suru_plainly(match.words[end - 1]) or match.words[end - 1].text in WORDS["joint-acts"]
    )


def _near_no(match: Match) -> bool:
    """Another の is next to either noun, or the noun that follows is not yet in sight."""
    words, end = match.words, _noun_phrase_end(match)
    before = words[words.phrase_start(match.first - 1) - 1]
    return end == match.next or "の" in (words[end].text, before.text)


def _frames_definition(match: Match) -> bool:
    """数学において、群とは…: the phrase says in which field a term has its sense."""
    words, after = match.words, _noun_phrase_end(match)
    around = [*words.before(match.first), *words.onward(match.next)]
    if any(words[i].text == "と" and words[i + 1].text == "は" for i in around):
        return True
    last = words[len(words.all) - 2]
    ends_in_noun = is_nominal(last) or last.pos == "判定詞" or last.lemma in WORDS["defines"]
    is_topic_first = any(is_particle(words[i], "は") for i in words.before(match.first))
    return ends_in_noun and (is_topic_first or is_particle(words[after], "は"))


def _scene_of_action(match: Match) -> bool:
    """で would mark the scene of an action, and no other で competes with it."""
    words, scene = match.words, match.words.node(match.next - 1)
    verb = scene.head
    if not verb or "verb" not in verb.features or verb.index - scene.index > _SCENE_REACH:
        return False
    is_state = any(
        word.lemma in WORDS["states"] for word in verb.morphemes[:2] if word.pos != "接尾辞"
    )
    rivals = words.arguments(words.index_from(verb.start), "で")
    between = words.onward(match.next)[: words.index_from(verb.start) - match.next]
    return not (is_state or rivals or any(words[i].text == "で" for i in between))


def _after_scene(match: Match) -> bool:
    """A place, a body or an occasion. After an abstract noun, において says "in respect of"."""
    word = match.previous
    if word.subpos in WORDS["named-scene-tags"] and not word.text.isascii():
        return True
    is_place = WORDS["scene-categories"].begins(categories(word)[0])
    return is_place or word.text in WORDS["events"] or WORDS["scenes"].ends(match.text, match.start)


def _sets_the_stage(match: Match) -> bool:
    """The phrase opens a general statement, and so wants では rather than で."""
    words = match.words
    if words.has_particle(words.before(match.first), "は"):
        return False
    rest = words.onward(match.next)
    is_general = words.has_particle(rest, "は") and all(words[i].form != "タ形" for i in rest)
    return is_general or not _scene_of_action(match)


def _may_be_putting(match: Match) -> bool:
    """本を机において: おく is the verb 置く."""
    words = match.words
    if match.following.pos in WORDS["verbal-pos"] and match.following.text[0] < "一":
        return True
    has_object = any(node.case == "を" for node in words.earlier(match.first - 1)[:2])
    is_scene = match.previous.subpos in WORDS["scene-tags"]
    return has_object and not is_scene


def _describes_topic(match: Match) -> bool:
    """The clause before もの says what the topic does, so it can end the sentence itself.

    In これは子供が使うものだ and これは改造したものだ, もの is the verb's object.
    """
    words, verb, ending = match.words, match.previous, match.ending
    reach = words.before(match.first)
    topics = {words[i - 1].text for i in reach if is_particle(words[i], "は")}
    if topics & WORDS["before-defined"] or any(words[i].text in WORDS["picks-out"] for i in reach):
        return False
    if any(words[i].pos == "判定詞" and words[i + 1].text == "、" for i in reach):
        return False  # 競泳の種目で、速さを競うものである goes on defining.
    if verb.pos == "形容詞":
        # 書く機会は多いものです muses on how things are.
        is_flat = verb.form == "ダ列基本連体形" or (verb.form == "基本形" and not ending.polite)
        return bool(topics) and is_flat
    head = next((i for i in reach if words[i].pos == "動詞" or words[i].lemma == "する"), 0)
    if not _after_verb(match) or words[head].lemma in WORDS["defines"]:
        return False
    if ending.past and (ending.polite or verb.form == "タ形"):
        return False  # 遊んだものでした looks back.
    if verb.lemma in WORDS["without-agent"]:
        return verb.form != "タ形"  # 明治に作られたものである tells where a thing comes from.
    if words.arguments(match.first - 1, "が"):
        return False
    if verb.form == "タ形":
        return bool(topics & WORDS["writings"]) or verb.lemma in WORDS["arises"]
    if words[head].lemma == "よる":
        return False
    names = {words[head].lemma, words[head - 1].text}
    # The dictionary names the transitive partner of an intransitive verb.
    has_no_object = "自他動詞:他" in words[head].notes or bool(names & WORDS["takes-ni"])
    return bool(
        words.arguments(match.first - 1, *WORDS["object-marks"]) or (has_no_object and topics)
    )


def needs_negation(match: Match) -> bool:
    """全く, 必ずしも and しか cannot stand in an affirmative sentence."""
    return _follows_any(match, "negative-polarity")


def _follows_any(match: Match, list_name: str) -> bool:
    """A word of the list stands earlier in the sentence."""
    reach = match.words.before(match.first)
    before = match.text[match.words[reach.stop + 1].start : match.start].replace("しかし", "")
    return any(word in before for word in WORDS[list_name])


def _is_by_leave(match: Match) -> bool:
    """The sentence tells of permission that was given, or thanks someone for it."""
    rest = match.text[match.end : match.words[match.words.onward(match.next).stop - 1].end]
    return _follows_any(match, "signs-of-leave") or any(w in rest for w in WORDS["thanks"])


def _after_description(match: Match) -> bool:
    """有効だ, 高い, 増えている: what is concluded, rather than words that are spoken."""
    word = match.previous
    return word.pos in WORDS["describing-pos"] or word.lemma in WORDS["describing"]


def _modifying_clause(match: Match) -> Node | None:
    """まず、最初に作った表を開く: 最初に may belong to another verb than まず."""
    words = match.words
    nodes = (words.node(i) for i in words.onward(match.next))
    first = next((node for node in nodes if node.is_predicate), None)
    return first if first and modifies_noun(first) else None


def _before_past_modifier(match: Match) -> bool:
    clause = _modifying_clause(match)
    return clause is not None and "past" in clause.features


def _has_later(match: Match, feature: str) -> bool:
    words = match.words
    own = words.node(match.next - 1)
    return any(feature in node.features for node in islice(own.ancestors(), _SCENE_REACH))


def _after_amount(match: Match) -> bool:
    """約10分程度, but not 約3歳児程度, where 程度 says "on the level of"."""
    words = match.words
    word = words[words.index_from(match.literal_end - len(match.pattern.wordy.tail)) - 1]
    return word.subpos in WORDS["amount-tags"] or word.text < "ぁ" or word.text in WORDS["units"]


def _before_complement(match: Match) -> bool:
    """密教における尊格である: the noun that follows is what the sentence defines."""
    after = match.words[_noun_phrase_end(match)]
    return after.pos == "判定詞" or after.text in WORDS["after-complement"]


def _beside_code(match: Match) -> bool:
    """Goにおける`nil` says what a term means there, where の would say whose it is."""
    return any(w.text == OPAQUE or w.text.isascii() for w in (match.previous, match.following))


CONDITIONS: Mapping[str, Callable[[Match], bool]] = {
    "after-noun": _after_noun,
    "after-verb": _after_verb,
    "after-description": _after_description,
    "after-godan-base": lambda match: (
        match.previous.form == "未然形" and match.previous.conjugation.startswith("子音動詞")
    ),
    "after-field": lambda match: match.previous.text in WORDS["fields"],
    "after-scene": _after_scene,
    "after-scene-or-time": lambda match: _after_scene(match) or _meets(match, "after-time"),
    "after-time": lambda match: match.previous.text in WORDS["times"],
    "after-verbal-noun": lambda match: match.previous.subpos == "サ変名詞",
    "opens-sentence": lambda match: match.first == 0,
    "opens-clause": lambda match: match.first == 0 or match.previous.pos == "特殊",
    "in-compound": _in_compound,
    "modified": lambda match: _in_compound(match) or is_attributive(match.previous),
    "first-word-whole": lambda match: match.words.ends_at(
        match.start + len(match.pattern.wordy.head)
    ),
    "before-action": _before_action,
    "beside-code": _beside_code,
    "before-complement": _before_complement,
    "before-past-modifier": _before_past_modifier,
    "before-modifier": lambda match: _modifying_clause(match) is not None,
    "before-noun": lambda match: match.following.start == match.end and is_nominal(match.following),
    "before-ni": lambda match: match.following.text in WORDS["after-each"],
    "before-adjective": lambda match: _has_later(match, "adjective"),
    "before-grouping": lambda match: any(
        match.words[i].lemma in WORDS["grouping"] for i in match.words.onward(match.next)
    ),
    "before-negative": lambda match: _has_later(match, "negative"),
    "attributive": lambda match: (
        match.following.text in WORDS["attributive-links"]
        or match.words[match.next - 1].form.endswith("連体形")
    ),
    "to-and-fro": lambda match: WORDS["to-and-fro"].ends(match.text, match.end + 1),
    "amount": _after_amount,
    "after-person": lambda match: "human" in match.words.node(match.first - 1).features,
    "voiced": lambda match: match.voice is not None,
    "negative": lambda match: match.ending.negative,
    "adverbial": lambda match: match.ending.form == "adverbial",
    "past": lambda match: match.ending.past,
    "polite": lambda match: match.ending.polite,
    "formal": lambda match: match.ending.polite or match.ending.dearu,
    "needs-negation": needs_negation,
    "spoken": lambda match: _follows_any(match, "ways-of-speaking"),
    "permitted": _is_by_leave,
    "question": is_question,
    "ends-sentence": lambda match: is_sentence_end(match.following),
    "ends-statement": _closes_statement,
    "near-no": _near_no,
    "scene-of-action": _scene_of_action,
    "setting": _sets_the_stage,
    "definition": _frames_definition,
    "putting": _may_be_putting,
    "describes-topic": _describes_topic,
}

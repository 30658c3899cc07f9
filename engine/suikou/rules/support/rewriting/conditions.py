"""The conditions that a family can name under `when`."""

from collections.abc import Callable, Mapping

from suikou.rules.support.rewriting.families import word_list
from suikou.rules.support.rewriting.matching import Match
from suikou.rules.support.rewriting.words import (
    is_attributive,
    is_nominal,
    is_particle,
    is_sentence_end,
    takes_suru_plainly,
)


def holds(match: Match) -> bool:
    family, text = match.pattern.family, match.text
    return (
        (not family.before or text.startswith(family.before, match.end))
        and not text.startswith(family.not_before, match.end)
        and all(_meets(match, name) for name in family.when)
    )


def _meets(match: Match, name: str) -> bool:
    plain = name.removeprefix("not-")
    return CONDITIONS[plain](match) == (plain == name)


def _after_noun(match: Match) -> bool:
    word = match.words[match.first - 1]
    is_like_noun = word.subpos in ("括弧終", "名詞形態指示詞") or word.text == "など"
    return is_like_noun or match.words.is_noun(match.first - 1)


def _after_verb(match: Match) -> bool:
    word = match.words[match.first - 1]
    is_verb = word.pos == "動詞" or word.subpos == "動詞性接尾辞" or word.lemma == "ない"
    return is_verb and word.form in ("基本形", "タ形") and word.lemma != "ます"


def _closes_statement(match: Match) -> bool:
    word = match.words[match.next]
    return is_sentence_end(word) or word.text in word_list("closes-statement")


def _is_question(match: Match) -> bool:
    if match.text.startswith(("から", "かも"), match.end):
        return False
    return match.text.startswith(tuple(word_list("asks")), match.end)


def _in_compound(match: Match) -> bool:
    word = match.words[match.first - 1]
    return word.end == match.start and is_nominal(word)


def _noun_phrase_end(match: Match) -> int:
    """The index after the compound noun that follows the match."""
    words = match.words
    return next((i for i in words.onward(match.next) if not is_nominal(words[i])), len(words.all))


def _before_action(match: Match) -> bool:
    end = _noun_phrase_end(match)
    return end > match.next and takes_suru_plainly(match.words[end - 1])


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
    ends_in_noun = is_nominal(last) or last.pos == "判定詞" or last.lemma in word_list("defines")
    is_topic_first = any(is_particle(words[i], "は") for i in words.before(match.first))
    return ends_in_noun and (is_topic_first or is_particle(words[after], "は"))


def _scene_of_action(match: Match) -> bool:
    """で would mark the scene of the next verb, and no other で competes with it."""
    words = match.words
    if words.has_particle(words.clause_before(match.first), "で"):
        return False
    for i in words.onward(match.next):
        word = words[i]
        if word.text == "で" or word.pos == "判定詞" or word.lemma in word_list("states"):
            return False
        if word.pos == "形容詞" and not is_nominal(words[i + 1]) and is_attributive(word):
            return False
        if word.pos == "動詞" and word.text not in word_list("particle-verbs"):
            return True
    return False


def _may_be_putting(match: Match) -> bool:
    """本を机において: おく is the verb 置く."""
    words = match.words
    start = words.phrase_start(match.first - 1)
    if words[match.next].pos in ("動詞", "接尾辞") and words[match.next].text[0] < "一":
        return True
    has_object = words.has_particle(words.clause_before(start), "を")
    is_scene = words[match.first - 1].subpos in ("地名", "サ変名詞", "組織名")
    return has_object and not is_scene


def _describes_topic(match: Match) -> bool:
    """The clause before もの says what the topic does, so it can end the sentence itself.

    In これは子供が使うものだ and これは改造したものだ, もの is the verb's object.
    """
    words, verb = match.words, match.words[match.first - 1]
    reach = words.before(match.first)
    topics = {words[i - 1].text for i in reach if is_particle(words[i], "は")}
    if topics & {"と", "の"} or any(words[i].text in ("もの", "うち") for i in reach):
        return False
    if verb.pos == "形容詞":
        return bool(topics) and verb.form == "ダ列基本連体形"
    head = next((i for i in reach if words[i].pos == "動詞"), 0)
    clause = words.clause_before(head)
    if not _after_verb(match) or words[head].lemma in word_list("defines"):
        return False
    if verb.lemma in ("れる", "られる", "できる"):
        return True
    if words.has_particle(clause, "が"):
        return False
    if verb.form == "タ形":
        return bool(topics & word_list("writings")) or verb.lemma in word_list("arises")
    if words[head].lemma == "よる":
        return not match.ending.polite
    return words.has_particle(clause, "を", "と") or words[head].lemma in word_list("takes-ni")


def needs_negation(match: Match) -> bool:
    """全く, 必ずしも and しか cannot stand in an affirmative sentence."""
    reach = match.words.before(match.first)
    before = match.text[match.words[reach.stop + 1].start : match.start].replace("しかし", "")
    return any(word in before for word in word_list("negative-polarity"))


CONDITIONS: Mapping[str, Callable[[Match], bool]] = {
    "after-noun": _after_noun,
    "after-verb": _after_verb,
    "after-time": lambda match: match.words[match.first - 1].text in word_list("times"),
    "in-compound": _in_compound,
    "modified": lambda match: _in_compound(match) or is_attributive(match.words[match.first - 1]),
    "first-word-whole": lambda match: match.words.ends_at(
        match.start + len(match.pattern.wordy.head)
    ),
    "before-noun": lambda match: is_nominal(match.words[match.next]),
    "before-action": _before_action,
    "negative": lambda match: match.ending.negative,
    "adverbial": lambda match: match.ending.form == "adverbial",
    "past": lambda match: match.ending.past,
    "polite": lambda match: match.ending.polite,
    "formal": lambda match: match.ending.polite or match.ending.dearu,
    "needs-negation": needs_negation,
    "question": _is_question,
    "ends-sentence": lambda match: is_sentence_end(match.words[match.next]),
    "ends-statement": _closes_statement,
    "near-no": _near_no,
    "scene-of-action": _scene_of_action,
    "definition": _frames_definition,
    "putting": _may_be_putting,
    "describes-topic": _describes_topic,
}

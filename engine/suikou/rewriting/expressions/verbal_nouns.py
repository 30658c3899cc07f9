"""Rewrites of a verbal noun and a light verb (調査を行う) into one verb."""

from dataclasses import replace
from functools import cache
from itertools import takewhile

from suikou.grammar.dependencies import Node
from suikou.grammar.inflection import Ending, Lexeme, Predicate, inflect, lexeme_named, lexeme_of
from suikou.grammar.units import Morpheme
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.drafts import DEKIRU, ITASU, SURU, Draft, Drafts, draft
from suikou.rewriting.expressions.matching import Match
from suikou.rewriting.expressions.structure import (
    LIKELY,
    categories,
    head_word,
    is_compound_particle,
    is_person,
    is_someone,
    modifies_noun,
)
from suikou.rewriting.expressions.words import (
    Words,
    is_adverbial_noun,
    is_attributive,
    is_comma,
    is_nominal,
    is_particle,
    is_verbal_noun,
    takes_suru_plainly,
)
from suikou.text.edits import Edit

# Characters. The parser is weakest at lists, so their marks count wherever it links them.
_LIST_REACH = 16


def to_verb(match: Match, host: Predicate | None) -> Drafts:
    """A verb cannot take a noun's modifiers, so they are recast or the noun stays."""
    words, noun = match.words, match.first - 1
    if native := _native_verb(match):
        return _restored(match, *native)
    if not _is_action(match):
        return None
    start = words.phrase_start(noun)
    if not _is_single(words, start, noun):
        return _recast_compound(match, start) or None
    if not _is_modified(words, start):
        return _to_bare_verb(match, start)
    return _recast_object(match, start) or _recast_manner(match, start) or None


def to_verb_if_bare(match: Match, host: Predicate | None) -> Drafts:
    """判断を下す → 判断する, but 厳しい判断を下す is good as it is."""
    return _fused(match, SURU, safe=True) if _is_bare(match) else None


def to_potential_if_bare(match: Match, host: Predicate | None) -> Drafts:
    """変更が可能だ → 変更できる."""
    return (_fused(match, DEKIRU, safe=True) or None) if _is_bare(match) else None


def _is_action(match: Match) -> bool:
    words, noun = match.words, match.first - 1
    is_act = is_verbal_noun(words[noun]) and words[noun].text not in WORDS["events"]
    # 弁護士が相談を行う offers a service, and only the client is said to 相談する.
    if words[noun].text in WORDS["services"] and not words.arguments(match.next - 1, "と", "に"):
        return False
    return is_act and not _has_other_object(match) and not _serves_listed_action(match)


def _has_other_object(match: Match) -> bool:
    """Aは調査を、Bは分析を行う."""
    nodes = match.words.earlier(match.first - 1)
    return any(node.case == "を" for node in takewhile(lambda n: not _ends_clause(n), nodes))


def _serves_listed_action(match: Match) -> bool:
    """点検だけでなく修理を行う, まず測定、次に解析を行う: the nearest action is left waiting."""
    words = match.words
    start = words[words.phrase_start(match.first - 1)].start
    if WORDS["adds-a-noun"].regex.search(
        match.text, max(words[0].start, start - _LIST_REACH), start
    ):
        return True
    for index in words.before(words.phrase_start(match.first - 1)):
        if words[index].pos == "動詞" and _ends_clause(words.node(index)):
            break
        if takes_suru_plainly(words[index]):
            return WORDS["open-list"].begins(match.text, words[index].end)
    return False


def _ends_clause(node: Node) -> bool:
    return node.is_predicate and "verb" in node.features and not is_compound_particle(node)


@cache
def _verbs_by_noun() -> dict[str | None, Lexeme]:
    verbs = map(lexeme_named, WORDS["used-as-noun"])
    return {inflect(verb, Ending("continuative")): verb for verb in verbs}


def _native_verb(match: Match) -> tuple[int, Lexeme] | None:
    """The first word of 見直し before the match, and 見直す."""
    for index in (match.first - 2, match.first - 1):
        if verb := _verbs_by_noun().get(match.text[match.words[index].start : match.start]):
            return index, verb
    return None


def _restored(match: Match, start: int, verb: Lexeme) -> Drafts:
    """計画の見直しを行う → 計画を見直す."""
    words, edits = match.words, []
    if _has_other_object(match):
        return None
    if _is_modified(words, start):
        if not _has_object_before(words, start) or is_person(words[start - 2]):
            return None
        edits.append(Edit(words[start - 1].start, words[start - 1].end, "を"))
    return draft(match, words[start].start, match.voiced(verb), *edits, safe=False) or None


def _has_object_before(words: Words, start: int) -> bool:
    return (
        is_particle(words[start - 1], "の")
        and _can_be_object(words, start - 2)
        and not _follows_listed_action(words, start - 2)
    )


def _is_bare(match: Match) -> bool:
    words, noun = match.words, match.first - 1
    start = words.phrase_start(noun)
    return _is_action(match) and _is_single(words, start, noun) and not _is_modified(words, start)


def _is_single(words: Words, start: int, noun: int) -> bool:
    """One word that takes する: 起動, 再起動, 初期化, but not 動作確認."""
    if words[noun].text == "化":
        return start == noun - 1
    if len(words[noun].text) == 1:
        return False
    return start == noun or (start == noun - 1 and words[start].text == "再")


def _is_modified(words: Words, start: int) -> bool:
    """Something before the noun at `start` modifies it, or is listed together with it."""
    index = start - 2 if is_comma(words[start - 1]) else start - 1
    word = words[index]
    if is_nominal(word):
        return not is_adverbial_noun(word)
    if word.text in WORDS["may-list"]:
        listed = words[index - 1]
        return listed.form in WORDS["noun-forms"] and listed.text != "どう"
    return (
        is_attributive(word)
        or word.text in WORDS["coordinators"]
        or word.text in WORDS["noun-modifiers"]
        or word.subpos in WORDS["symbol-tags"]
        or words[start - 2].text + words[start - 1].text in _verbs_by_noun()  # 聞き取り調査
        or words[start - 1].text in _verbs_by_noun()
    )


def _to_bare_verb(match: Match, start: int) -> Drafts:
    words, noun = match.words, match.previous
    is_generic = noun.text in WORDS["generic-acts"]
    aims = (node.morphemes[0] for node in words.dependents(match.next - 1))
    target = next((words.index_from(word.start) for word in aims if word.lemma == "対する"), None)
    if target is not None and _is_transitive(noun):
        # 入力に対して検証を行う: as a verb, 検証する wants を.
        edit = Edit(words[target - 1].start, words[target].end, "を")
        return _fused(match, SURU, edit, safe=False) if target == start - 1 else None
    if is_generic and (target is not None or is_particle(words[start - 1], "に")):
        return None
    is_known = takes_suru_plainly(noun) or _acts_on_object(noun)
    is_plain = not is_generic and target is None and not _may_be_compound(words, start)
    return _fused(match, SURU, safe=is_known and is_plain and _keeps_its_roles(match))


def _may_be_compound(words: Words, start: int) -> bool:
    """毎朝点検 is an adverb and a noun, but 期末テスト and 時間調整 are one noun each."""
    word = words[start - 1]
    if is_particle(word, "と") and not is_person(words[start - 2]):
        return True  # So is a list: 打ち合わせと準備.
    if word.end != words[start].start or not is_nominal(word):
        return False
    phrase = "".join(w.text for w in words.node(start - 1).morphemes if w.end <= word.end)
    return not WORDS["surely-adverbs"].regex.search(phrase)


def _keeps_its_roles(match: Match) -> bool:
    """Without its を, the verb is free to take another noun as its object, or to turn round."""
    words, noun, index = match.words, match.previous, match.next - 1
    verb, dependents = words.node(index), words.dependents(index)
    if noun.text in WORDS["services"] or noun.text in WORDS["two-sided"]:
        return False  # The patient, too, is said to 手術する.
    has_theme = any(node.morphemes[0].text in WORDS["theme-verbs"] for node in dependents)
    places = [node for node in words.earlier(index) if "tail:では" in node.features]
    if "progressive" in verb.features and ("polite" in verb.features or places):
        return has_theme  # 当店では修理を行っています tells what is on offer.
    if not match.ending.past and any(map(_is_establishment, places)):
        return has_theme
    subjects = (node for node in dependents if node.case == "が" or node.is_topic)
    if noun.text in WORDS["happens-of-itself"] and (
        match.ending.past or any(map(_is_thing, subjects))
    ):
        return False  # システムが起動する starts nothing.
    if noun.text in WORDS["verdicts"] and words.subjects(index):
        return has_theme  # 委員会が評価した says that it approved.
    goals = words.arguments(index, *WORDS["goal-cases"], chance=LIKELY)
    if noun.text not in WORDS["takes-goal"] and any(is_someone(n) or _is_thing(n) for n in goals):
        return False  # 学生にテストを行う, but 学生をテストする.
    if not _is_transitive(noun):
        return True
    if modifies_noun(verb):
        return False  # 検査を行う装置 does the testing; 検査する装置 may be the one that is tested.
    if any(map(_is_thing, goals)):
        return False  # 画像に変換を行う converts the picture; 画像に変換する makes one.
    topics = (node for node in dependents if node.is_topic)
    return has_theme or not any(map(_is_thing, topics))  # この機械は点検する


def _is_establishment(node: Node) -> bool:
    return is_someone(node) or "場所-施設" in categories(head_word(node))


def _is_thing(node: Node) -> bool:
    word = head_word(node)
    is_time = "time" in node.features or "時間" in word.notes or is_adverbial_noun(word)
    is_setting = word.text in WORDS["never-object"] or word.subpos in WORDS["never-object-tags"]
    return not (is_someone(node) or is_time or is_setting or word.pos == "形容詞")


def _is_transitive(noun: Morpheme) -> bool:
    return _acts_on_object(noun) or noun.text in WORDS["also-transitive"]


def _acts_on_object(noun: Morpheme) -> bool:
    return noun.text in WORDS["acts-on-object"] or noun.text == "化"


def _fused(match: Match, verb: Lexeme, *edits: Edit, safe: bool) -> list[Draft]:
    return draft(match, match.start, _in_its_manner(match, verb), *edits, safe=safe)


def _in_its_manner(match: Match, verb: Lexeme) -> Lexeme | None:
    """`verb` with the voice and the humility of the light verb."""
    is_humble = match.predicate and match.predicate.lexeme.lemma.endswith(ITASU.lemma)
    return match.voiced(ITASU if is_humble and verb == SURU else verb)


def _with_suru(match: Match) -> list[Draft]:
    """動作確認をする keeps the noun. It is never safe, being less formal."""
    if match.ending.form in ("continuative", "te") or is_nominal(match.following):
        return []  # Inside a sentence, 実験をし、 reads no better than 実験を行い、.
    verb = _in_its_manner(match, SURU)
    edits = [Edit(match.start, match.literal_end, "が")] if verb == DEKIRU else []
    drafts = draft(match, match.literal_end, verb, *edits, safe=False)
    return [replace(each, casual=True) for each in drafts]


def _recast_compound(match: Match, start: int) -> list[Draft]:
    """設定変更を行う → 設定変更をする, or 設定を変更する."""
    words, noun = match.words, match.previous
    if not takes_suru_plainly(noun) or noun.text in WORDS["generic-acts"]:
        return []
    is_bare = not _is_modified(words, start)
    holds_object = words[match.first - 2].text in WORDS["objects-in-compounds"]
    if holds_object and _is_transitive(noun) and (is_bare or _has_object_before(words, start)):
        split = _fused(match, SURU, Edit(noun.start, noun.start, "を"), safe=False)
        return _with_suru(match) + split
    return _with_suru(match) if is_bare else []


def _recast_object(match: Match, start: int) -> list[Draft]:
    """床の清掃を行う → 床を清掃する."""
    words, noun = match.words, match.previous
    link, owner = words[start - 1], words[start - 2]
    if not _has_object_before(words, start) or noun.text in WORDS["generic-acts"]:
        return []
    recast = _fused(match, SURU, Edit(link.start, link.end, "を"), safe=False)
    # 業者の点検 may be by the person or of the person.
    if _is_transitive(noun) and owner.pos == "名詞" and not is_person(owner):
        return recast + _with_suru(match) if _acts_on_object(noun) else _with_suru(match) + recast
    return _with_suru(match) if takes_suru_plainly(noun) else []


def _can_be_object(words: Words, index: int) -> bool:
    word = words[index]
    if word.text in WORDS["never-object"] or is_adverbial_noun(word):
        return False
    return is_nominal(word) and word.subpos not in WORDS["never-object-tags"]


def _follows_listed_action(words: Words, index: int) -> bool:
    """値の確認と表の更新を行う: the light verb serves both."""
    links = WORDS["coordinators"]
    return any(words[i + 1].text in links and _may_be_action(words[i]) for i in words.before(index))


def _may_be_action(word: Morpheme) -> bool:
    """確認, 見直し, 片づけなど."""
    is_native = word.text[-1] < "ァ" and (word.pos == "名詞" or word.form == "基本連用形")
    return is_verbal_noun(word) or is_native or word.text in WORDS["and-so-on"]


def _recast_manner(match: Match, start: int) -> list[Draft]:
    """厳密な検査を行う → 厳密に検査する."""
    words = match.words
    adjective = words[start - 1]
    first = start - 2 if adjective.lemma == "的だ" else start - 1
    root = match.text[words[first].start : adjective.start]
    lexeme = lexeme_of(adjective)
    if (
        lexeme is None
        or root + adjective.lemma not in WORDS["manners"]
        or not is_attributive(adjective)
    ):
        return []
    before, noun = words[first - 1], match.previous
    has_target = is_particle(before, "に") or before.lemma == "対する"
    if noun.text in WORDS["generic-acts"] or (has_target and _is_transitive(noun)):
        return []
    if _is_modified(words, first) or before.pos == "形容詞" or before.text == "かつ":
        return []
    adverb = Edit(
        words[first].start, adjective.end, root + (inflect(lexeme, Ending("adverbial")) or "")
    )
    return _fused(match, SURU, adverb, safe=False) + _with_suru(match)

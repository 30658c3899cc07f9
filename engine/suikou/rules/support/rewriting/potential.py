"""Rewrites of ことができる and its kin into the potential form."""

from dataclasses import replace

from suikou.grammar.inflection import (
    Ending,
    Lexeme,
    Predicate,
    kind_of,
    potential,
    suru_verb,
)
from suikou.rules.support.rewriting.drafts import Draft, Drafts, draft
from suikou.rules.support.rewriting.families import word_list
from suikou.rules.support.rewriting.matching import Match
from suikou.rules.support.rewriting.words import (
    EDGE,
    is_already_potential,
    is_attributive,
    is_comma,
    is_nominal,
    is_particle,
    is_verbal_noun,
)
from suikou.text.edits import Edit

SURU = Lexeme("する", "する")
DEKIRU = Lexeme("できる", "見る")


def to_potential(match: Match, host: Predicate | None) -> Drafts:
    """書くことができる → 書ける."""
    if host is None or not _is_ability(match, host):
        return None
    if _is_coordinated(match, host) or not _takes_any_verb(match):
        return []
    host = _with_its_kanji(match, host)
    if host.lexeme == SURU:
        return _suru_to_dekiru(match, host)
    word = match.words[match.first - 1]
    if word.lemma in word_list("unsure-conjugation") or is_already_potential(word):
        return []
    if word.pos == "接尾辞" and word.lemma in ("れる", "られる"):
        return []
    return draft(match, host.start, potential(host.lexeme), safe=_is_unambiguous(match, host))


def to_negative_potential(match: Match, host: Predicate | None) -> Drafts:
    """書くことが不可能だ → 書けない."""
    if match.predicate is None or match.ending.negative:
        return None
    negated = replace(match.predicate, ending=replace(match.ending, negative=True))
    return to_potential(replace(match, predicate=negated), host)


def to_contrasted_noun(match: Match, host: Predicate | None) -> Drafts:
    """印刷することはできない → 印刷はできない. The は or も means something, so it stays."""
    if host is None or not _is_ability(match, host) or _is_coordinated(match, host):
        return None
    host = _with_its_kanji(match, host)
    if host.lexeme != SURU or not _takes_any_verb(match):
        return None
    words, particle = match.words, match.text[match.literal_end - 1]
    noun = words.index_from(host.start) - 1
    insertion = Edit(host.start, host.start, particle)
    if not is_verbal_noun(words[noun]):
        return None
    before = words.phrase_start(noun) - 1
    if is_attributive(words[before]):
        return None
    has_object = is_particle(words[before], "を")
    others = _arguments_before(match, before if has_object else before + 1)
    if others & word_list("tied-to-verb") or (particle == "も" and "も" in others):
        return None
    if not has_object:
        alone = words[before] is EDGE or is_comma(words[before]) or words[before].text == "は"
        return draft(match, host.start, DEKIRU, insertion, safe=alone and not others - {"は"})
    if (
        "から" in others
        or words[before - 1].subpos == "形式名詞"
        or not is_nominal(words[before - 1])
    ):
        return None
    genitive = Edit(words[before].start, words[before].end, "の")
    return draft(match, host.start, DEKIRU, genitive, insertion, safe=False)


def _arguments_before(match: Match, index: int) -> set[str]:
    """The particles that may belong to the verb, which a noun could not take over."""
    found = set()
    for i in match.words.before(index):
        word = match.words[i]
        if is_comma(word) and match.words[i - 1].text.endswith(tuple(word_list("clause-links"))):
            break
        if word.pos == "助詞":
            found.add(word.text)
        elif word.form.endswith(("テ形", "タリ形")):
            found.add("て")
    return found


def _is_ability(match: Match, host: Predicate) -> bool:
    """Not やることができた (something came up), nor ことが + できるだけ."""
    if kind_of(host.lexeme) != "verb" or host.ending != Ending():
        return False
    words = match.words
    if match.text.startswith(("だけ", "限り", "かぎり"), match.end):
        return words[match.next + 1].pos in ("助詞", "判定詞")
    if host.lexeme.lemma == "やる" and not match.ending.negative:
        return words.has_particle(words.clause_before(match.first - 1), "を")
    return True


def _is_coordinated(match: Match, host: Predicate) -> bool:
    """読むことや書くことが…, 残すか消すことが…: できる serves an earlier verb too."""
    words, links = match.words, word_list("coordinators")
    for i in words.before(words.index_from(host.start)):
        word, link = words[i], words[i + 1].text
        if word.text in ("こと", "事") and (link in links or link in ("も", "だけ", "のみ")):
            return True
        is_plain_verb = word.form == "基本形" and (word.pos == "動詞" or "動詞性" in word.subpos)
        if not is_plain_verb:
            continue
        if link == "か":
            # Or else it is a question inside the clause: 動くか確かめる.
            asks = {words[match.first - 1].lemma, words[match.first - 2].text}
            is_choice = words[i + 2].pos not in ("助詞", "指示詞") and words[i + 2].text != "否"
            return is_choice and asks.isdisjoint(word_list("takes-question"))
        if (words[i + 2].text if link == "、" else link) in links - {"と"}:
            return True
    return False


def _takes_any_verb(match: Match) -> bool:
    """What follows the ending suits a potential verb too: not でき得る or でき次第."""
    following = match.words[match.next]
    if match.ending != Ending("continuative"):
        return True
    return is_comma(following) or following.text.startswith(("そう", "ながら", "つつ"))


def _with_its_kanji(match: Match, host: Predicate) -> Predicate:
    """訳する is one verb, even where the analyser cuts it in two."""
    index = match.words.index_from(host.start) - 1
    word, before = match.words[index], match.words[index - 1]
    is_lone_kanji = len(word.text) == 1 and "一" <= word.text <= "鿿" and word.text != "化"
    if host.lexeme == SURU and is_lone_kanji and word.pos == "名詞" and not is_nominal(before):
        verb = suru_verb(word.text + SURU.lemma)
        if verb.paradigm != SURU.paradigm:
            return replace(host, start=word.start, lexeme=verb)
    return host


def _suru_to_dekiru(match: Match, host: Predicate) -> list[Draft]:
    words = match.words
    index = words.index_from(host.start) - 1
    before, clause = words[index], words.clause_before(index)
    if is_particle(before, "を"):
        if words.has_particle(clause, "が") or not words.is_noun(index - 1):
            return []
        return draft(match, host.start, DEKIRU, Edit(before.start, before.end, "が"), safe=False)
    if is_particle(before, "と"):
        is_result = words.is_noun(index - 1) and words[index - 1].text not in word_list(
            "idiom-with-to-suru"
        )
        if is_result and words.has_particle(words.clause_before(index - 1), "を"):
            edit = Edit(before.start, before.end, "に")
            return draft(match, host.start, DEKIRU, edit, safe=False)
        return []
    if before is EDGE or is_comma(before) or (before.pos == "助詞" and before.text != "に"):
        return []
    if before.text.endswith("と"):
        return []
    if before.text == "に" and words[index - 1].text in word_list("idiom-with-ni-suru"):
        return draft(match, host.start, DEKIRU, safe=False)
    # In 止めたり処理することができる the first verb would lose its "can".
    is_half_listed = words[words.clause_before(index + 1).stop].form.endswith("タリ形")
    return draft(
        match, host.start, DEKIRU, safe=not is_half_listed or before.form.endswith("タリ形")
    )


def _is_unambiguous(match: Match, host: Predicate) -> bool:
    """The potential form cannot be taken for a passive, an order or another verb."""
    words, verb = match.words, host.lexeme
    index = words.index_from(host.start)
    able = potential(verb)
    if verb.lemma in word_list("ambiguous-potential") or match.ending == Ending("continuative"):
        return False
    if able and able.lemma in word_list("look-potential"):
        return False
    clause = words.clause_before(index)
    # In 読み、書くことができる the first verb would lose its "can".
    if words[clause.stop].form == "基本連用形" and is_comma(words[clause.stop + 1]):
        return False
    if verb.paradigm in ("見る", "信ずる", "来る", "くる"):
        if verb.lemma in ("せる", "させる"):
            return False
        return verb.lemma in word_list("never-passive") or words.has_particle(clause, "を")
    return True

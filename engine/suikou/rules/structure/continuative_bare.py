"""連用中止 with no comma after it."""

from collections.abc import Iterator
from itertools import pairwise

from suikou.grammar.units import Bunsetsu, Clause, Morpheme
from suikou.rewriting.sentences.stops import is_set_phrase
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.surface.characters import is_hiragana

WORDS = WordLists("rules/continuative-bare/words.tsv")
say = messages_of("continuative-bare")


def check(context: Context) -> Iterator[Remark]:
    for sentence in context.sentences:
        for clause, following in pairwise(sentence.clauses):
            unit = clause.bunsetsu[-1]
            if not (WORDS["stop-labels"].begins(clause.label) and _ends_on_its_form(unit)):
                continue
            if is_set_phrase(context.text, unit.end) or _joins_next(clause, following):
                continue
            if _is_adverb(clause) or _begins_compound(unit, following.bunsetsu[0]):
                continue
            if _is_whole_clause(clause, following.bunsetsu[0]):
                start = _predicate_start(unit).start
                form = context.text[start : unit.end]
                message = say("stop", form=form)
                yield Remark(start, unit.end, message)


def _ends_on_its_form(unit: Bunsetsu) -> bool:
    """No comma, bracket or particle follows. AではなくB is one phrase, and needs no comma."""
    last = unit.morphemes[-1]
    is_contrast = {"has-de", "last:ない"} <= unit.features
    return last.form != "*" and not is_contrast


def _joins_next(clause: Clause, following: Clause) -> bool:
    """A verb with nothing of its own begins a compound noun (折れ線); たく leads into 思う."""
    unit, after = clause.bunsetsu[-1], following.bunsetsu[0]
    if unit.morphemes[-1].lemma == "たい":
        return "predicate" in after.features
    first = after.morphemes[0]
    is_suffix = is_hiragana(first.text[0]) and (first.pos == "動詞" or first.subpos == "形式名詞")
    if is_suffix and unit.morphemes[-1].pos == "動詞" and unit.morphemes[-1].lemma != "する":
        return True  # 話しあう, 調べもの
    is_bare = len(clause.bunsetsu) == 1 and len(unit.morphemes) == 1 and "verb" in unit.features
    return (
        is_bare and "noun" in after.features and after.features.isdisjoint(("tail:は", "tail:も"))
    )


def _is_adverb(clause: Clause) -> bool:
    """前触れもなく and 堪らなく tell how. 時間がなく tells what is missing."""
    *before, unit = clause.bunsetsu
    if unit.morphemes[-1].text not in ("なく", "無く") or "has-de" in unit.features:
        return False
    if any(word.pos == "名詞" or word.form == "基本連用形" for word in unit.morphemes[-2:-1]):
        return True  # 飾りなく
    marks = ("case:が",) if "verb" in unit.features else ("case:が", "tail:は")
    return not before or before[-1].features.isdisjoint(marks)


def _begins_compound(unit: Bunsetsu, after: Bunsetsu) -> bool:
    """One that the dictionary lacks: 取り交す, 埋め込み空間, 漸進的係り受け解析, はさみうち."""
    *rest, last = unit.morphemes
    first = after.morphemes[0]
    if last.pos != "動詞" or last.lemma in WORDS["never-compounding"]:
        return False
    if first.pos == "動詞" or ("verb" in after.features and len(first.text) == 1):  # 交した
        return last.text in WORDS["verb-prefixes"]
    if first.pos != "名詞":
        return False
    is_inside_noun = bool(rest) and (rest[-1].form in ("*", "語幹") and rest[-1].pos != "助詞")
    is_kana = all(map(is_hiragana, last.text + first.text))
    is_term = first.text in WORDS["term-heads"] and "verb" not in after.features
    return is_inside_noun or is_kana or is_term


def _is_whole_clause(clause: Clause, after: Bunsetsu) -> bool:
    """A bare stem also begins a compound (浮き輪, 鳴き交わす), so it needs a phrase of its own."""
    *before, unit = clause.bunsetsu
    last, first = unit.morphemes[-1], after.morphemes[0]
    if WORDS["suffixes"].begins("".join([word.text for word in after.morphemes])):
        return False
    if last.text == "い" or (is_hiragana(first.text[0]) and first.pos in WORDS["misread-pos"]):
        return False  # The analyser has cut a word in two: 避けてい|ただく.
    is_parallel = not after.features.isdisjoint(("tail:は", "tail:も", "case:が"))
    if last.text.endswith("で"):
        return is_parallel or "adjective" in unit.features
    if last.pos == "形容詞" and not before:
        return (
            is_parallel and first.pos == "名詞" and "case:が" not in after.features
        )  # 広く意見を聞く
    if last.pos != "動詞" or (last.lemma == "する" and len(unit.morphemes) > 1):
        return True
    cases = {case for each in before for case in each.features}
    has_goal = last.lemma in WORDS["going"] and not cases.isdisjoint(WORDS["goal-cases"])
    is_subject = "case:が" in cases and "verb" not in after.features
    is_subject = is_subject and (is_parallel or first.pos != "名詞" or last.lemma == "ある")
    is_own = bool(before) and "case:を" in before[-1].features
    is_phrase = len(unit.morphemes) > 1 or last.lemma == "ある"
    is_plain = first.pos == "名詞" and "tail:" not in after.features
    return is_own or has_goal or is_subject or (is_plain and (is_phrase or _is_short_topic(after)))


def _is_short_topic(unit: Bunsetsu) -> bool:
    """弟は in 兄は走り弟は歩いた."""
    return unit.features >= {"person", "tail:は"}


def _predicate_start(unit: Bunsetsu) -> Morpheme:
    """The last verb, adjective or copula, from the start of its compound."""
    words = unit.morphemes
    cores = [index for index, word in enumerate(words) if word.pos in WORDS["predicate-pos"]]
    index = cores[-1] if cores else 0
    if index and words[index].lemma == "する":
        index -= 1
    while index and words[index - 1].pos == "動詞" and words[index - 1].form == "基本連用形":
        index -= 1
    return words[index]

"""A word, a particle, an ending or a punctuation mark typed twice."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from suikou.grammar.units import Morpheme
from suikou.rewriting.expressions.words import Words, is_nominal, words_at
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._doubled_cases import is_wo_typed_twice
from suikou.rules.mistakes._restraint import is_old_style, is_spoken, replacing, restrained
from suikou.rules.mistakes._trials import words_with

WORDS = WordLists("rules/repeated/words.tsv")
say = messages_of("repeated")
# Said as what it is not, because wide ranges are slow to compile.
_LETTER = r"[^\W\dA-zＡ-ｚ]"
_TWICE = re.compile(rf"([、。]|{_LETTER}{{1,14}}?)\1|、。")
_HIRAGANA = re.compile("[ぁ-ん]+")
_KATAKANA = re.compile("[ァ-ヶー]+")


def check(context: Context) -> Iterable[Remark]:
    remarks = [*_remarks(context)]
    return restrained(context, remarks) if remarks and not is_old_style(context.text) else ()


def _remarks(context: Context) -> Iterator[Remark]:
    text, position = context.text, 0
    while site := _TWICE.search(text, position):
        start, size = site.start(), len(site[0]) // 2
        position = site.end()
        while text[position : position + 1] == text[position - size]:
            position += 1
        if size == 1 and text[start] in "、。":
            if WORDS["doubled-mark"].regex.match(text, start):
                yield _remark(text, start, size)
        elif position - start < 3 * size:  # three times is meant
            # In を表すを表すを, the repeat may be read from either を.
            starts = range(start, position - 2 * size + 1)
            if (found := _slip_among(context, starts, size)) is not None:
                yield _remark(text, found, size, _is_surely_slip(context, found, size))
            else:
                position = start + size


def _remark(text: str, start: int, size: int, safe: bool = False) -> Remark:
    end = start + 2 * size
    once = text[start + size : end]
    message = say("two-marks") if text[start] != once[0] else say("twice", once=once)
    return Remark(start, end, message, replacing(start, end, once, safe=safe))


def _is_surely_slip(context: Context, start: int, size: int) -> bool:
    if context.text[start : start + size] != "を":
        return False
    words = words_at(context.sentences, start)
    before = words[words.index_from(start) - 1]
    return before.end == start and is_wo_typed_twice(before, context.text[start + 2 : start + 3])


def _slip_among(context: Context, starts: range, size: int) -> int | None:
    text = context.text
    if any(_is_listed("meant", text, start, size) for start in starts):
        return None
    words = words_at(context.sentences, starts[0])
    for start in starts:
        if _is_listed("slip", text, start, size):
            return None if _ends_own_word(text, words, start) else start
        if size > 1:
            if _is_doubled_phrase(context, words, start, size):
                return start
        elif _is_doubled_letter(context, words, start) or _breaks_word(context, words, start):
            return start
    return None


def _ends_own_word(text: str, words: Words, start: int) -> bool:
    """後押しした: only after a verbal noun can the first し be a form of する."""
    noun = words[words.index_from(start) - 1]
    is_verbal = noun.end == start and noun.subpos == "サ変名詞" and bool(noun.standard)
    return text.startswith("しし", start) and text[start - 1] > "ん" and not is_verbal


def _is_listed(name: str, text: str, start: int, size: int) -> bool:
    return any(each.match(text, start) for each in _about(name, text[start : start + 2 * size]))


@lru_cache(maxsize=1024)
def _about(name: str, repeat: str) -> list[re.Pattern[str]]:
    """The list's expressions that spell out this repeat. Compiling them all would be slow."""
    row = WORDS.table.list_rows[name]
    return [row.regex(source) for source in WORDS[name].ordered if repeat in source]


def _is_doubled_letter(context: Context, words: Words, start: int) -> bool:
    index = words.index_from(start + 1)
    first, second = words[index - 1], words[index]
    if first.end != start + 1 or second.start != start + 1:
        return False
    if context.text.startswith(("っ", "ん", "ー"), start + 2) and second.text in WORDS["particles"]:
        return False  # 虫ははってゆく
    if first.text == second.text and first.text in WORDS["suffixes"]:
        return True
    if first.text[-1] in WORDS["particles"] and _is_doubled_particle(words, index):
        return True
    is_kana = _HIRAGANA.match(second.text)
    return bool(is_kana) and _is_left_over(words, index) and not is_spoken(context, start)


def _is_doubled_particle(words: Words, index: int) -> bool:
    host, first, second, after = (words[index + n] for n in (-2, -1, 0, 1))
    if len(second.text) > 1 or second.pos not in WORDS["particle-pos"] or _is_fragment(after):
        return False  # The second may begin a word that the dictionary lacks: 束ががさっと.
    if len(first.text) > 1:  # 可能に・に, この・の, には・は
        return first.pos in WORDS["ends-in-particle"] and not is_nominal(first)
    if first.text == "の" and (host.form != "*" and host.form != "語幹"):
        return False  # 赤いのの値段
    return first.pos in WORDS["particle-pos"] and host.pos != "" and not _is_fragment(host)


def _is_left_over(words: Words, index: int) -> bool:
    """A whole ending, then its last kana again, which the analyser can make nothing of."""
    first, second, after = words[index - 1], words[index], words[index + 1]
    is_ending = first.form in WORDS["whole-forms"] and len(first.text) > 1
    stands_alone = not _HIRAGANA.match(after.text) or after.text in WORDS["after-ending"]
    return is_ending and second.text in WORDS["ending-kana"] and stands_alone


def _breaks_word(context: Context, words: Words, start: int) -> bool:
    """いただいたた: scraps of kana, which become one inflected word with the letter gone."""
    around = words.all[max(0, words.index_from(start) - 1) : words.index_from(start + 2) + 1]
    if not _HIRAGANA.match(context.text, start) or not any(map(_is_scrap, around)):
        return False
    repaired = [
        w for w in words_with(context, start, "") if w.end > start - 2 and w.start < start + 3
    ]
    mended = next((word for word in repaired if word.start <= start < word.end), None)
    if not mended or mended.form in WORDS["bare-forms"] or len(mended.text) < 4:
        return False
    return not any(map(_is_scrap, repaired)) and not is_spoken(context, start)


def _is_scrap(word: Morpheme) -> bool:
    return word.pos == "名詞" and word.text < "ァ" and _is_fragment(word) and word.text >= "ぁ"


def _is_fragment(word: Morpheme) -> bool:
    """Kana that the analyser has cut out of a word that it does not know."""
    if not _HIRAGANA.fullmatch(word.text):
        return word.subpos in WORDS["opening-tags"]
    is_guess = word.pos in WORDS["guessed-pos"] and word.subpos not in WORDS["formal-nouns"]
    return is_guess and (len(word.text) < 3 or not word.standard)


def _is_doubled_phrase(context: Context, words: Words, start: int, size: int) -> bool:
    first, middle, last = (words.index_from(start + n * size) for n in range(3))
    is_aligned = words[first].start == start and words[middle].start == start + size
    if not is_aligned or not words.ends_at(start + 2 * size):
        return _is_doubled_loanword(context, words[words.index_from(start + 1) - 1], start, size)
    unit, before, after = words.all[first:middle], words[first - 1], words[last]
    if any(word.subpos in WORDS["emphatic-tags"] or _is_fragment(word) for word in unit):
        return False
    if WORDS["piling-up"].begins(context.text, start + 2 * size):
        return False
    if _is_sound(context.text[start : start + size], unit):
        return False
    if unit[0].pos in WORDS["bound-pos"] and not is_nominal(unit[0]):
        concedes = after.text in WORDS["conceding"] and context.text.startswith("には", start)
        return not concedes and _is_doubled_tail(unit, before)
    if is_spoken(context, start):
        return False
    if all(map(is_nominal, unit)):
        is_users_own = context.text[start : start + size] in context.user_words
        return is_users_own or _is_doubled_noun(unit, before, after)
    return _is_doubled_clause(unit, before, after)


def _is_doubled_loanword(context: Context, run: Morpheme, start: int, size: int) -> bool:
    """ファイルファイル: the analyser keeps an unknown run of katakana in one piece."""
    unit = context.text[start : start + size]
    if size < 4 or run.standard or run.start != start or not _KATAKANA.fullmatch(unit):
        return False
    word = context.parse_other(unit)[0].morphemes[0]
    return word.text == unit and "カテゴリ" in word.notes and unit not in WORDS["each"]


def _is_sound(text: str, unit: Sequence[Morpheme]) -> bool:
    """ぶらんぶらん may be cut into any words at all, so in kana only grammar is judged."""
    if not _HIRAGANA.fullmatch(text) or text in WORDS["kana-pairs"] or text in WORDS["said-once"]:
        return False
    return len(text) == 2 or not all(
        word.pos in WORDS["bound-pos"]
        or word.subpos in WORDS["formal-nouns"]
        or word.lemma in WORDS["plain-verbs"]
        for word in unit
    )


def _is_doubled_tail(unit: Sequence[Morpheme], before: Morpheme) -> bool:
    """It opens with a particle or an ending: を表すを表す, からから."""
    is_chain = unit[0].text in WORDS["chaining"] and all(map(is_nominal, unit[1:]))
    is_listing = unit[0].text in WORDS["listing"] and unit[-1].form == "*"
    if unit[0].text == "に" and unit[-1].form == "基本連用形":
        return False  # 待ちに待ち
    return not is_chain and not is_listing and before.pos != "" and not _is_fragment(before)


def _is_doubled_noun(unit: Sequence[Morpheme], before: Morpheme, after: Morpheme) -> bool:
    text = "".join(word.text for word in unit)
    if unit[0].subpos in WORDS["formal-nouns"]:
        return len(unit) == 1 and text in WORDS["formal-words"]
    if text in WORDS["each"] or _HIRAGANA.fullmatch(text) or unit[0].pos == "接尾辞":
        return False
    is_cry = after.text == "と" or (after.pos in ("", "特殊") and before.pos != "助詞")
    if is_cry or unit[0].text in WORDS["polite"] or unit[-1].text in WORDS["polite"]:
        return False  # 栄養栄養と騒ぐ, お見事お見事
    if _KATAKANA.fullmatch(text):  # ゴロゴロ and ガチャガチャ are sounds
        return len(text) > 2 and all(word.standard for word in unit)
    if any(word.subpos in WORDS["name-tags"] or not word.standard for word in unit):
        return False
    if is_nominal(after) and (is_nominal(before) or len(after.text) == 1):
        return False  # 京都大学大学院
    is_distributive = any(kind in unit[-1].notes for kind in WORDS["each-categories"])
    return not (is_distributive and after.text in WORDS["after-each"])


def _is_doubled_clause(unit: Sequence[Morpheme], before: Morpheme, after: Morpheme) -> bool:
    """It opens with a word of its own. Most such repeats are emphasis: 長い長い, 歩いて歩いて."""
    head, tail = unit[0], unit[-1]
    if len(unit) == 1 and head.text in WORDS["said-once"]:
        return True
    if head.pos in WORDS["emphatic-pos"] or after.text in WORDS["quoting"]:
        return False
    if tail.pos == "助詞":
        return tail.text in WORDS["cases"] or (tail.text in WORDS["weak-cases"] and _is_full(head))
    if before.pos in ("", "特殊") and after.pos in ("", "特殊"):
        return False  # 分かる分かる。
    return tail.form in WORDS["whole-forms"] and (len(unit) > 1 or not _HIRAGANA.match(head.text))


def _is_full(noun: Morpheme) -> bool:
    """Not the 前 of 前へ前へ, nor the 心配 of 心配で心配で."""
    return noun.subpos == "普通名詞" and len(noun.text) > 1 and noun.text not in WORDS["each"]

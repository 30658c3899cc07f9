"""One half of a pair is missing: a lone たり in a list, or 決して with no negative."""

from collections.abc import Iterable

from suikou.findings import Suggestion
from suikou.grammar.inflection import Ending, inflect, lexeme_named, lexeme_of, read_endings
from suikou.grammar.units import Morpheme
from suikou.rewriting.expressions.words import Words, words_at
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._restraint import is_old_style, is_spoken, restrained
from suikou.text.edits import Edit

WORDS = WordLists("rules/correlative/words.tsv")
say = messages_of("correlative")
# Characters. A longer sentence is not judged, so that time stays linear.
_LONGEST = 400


def check(context: Context) -> Iterable[Remark]:
    text, remarks = context.text, []
    for site in WORDS["site"].regex.finditer(text):
        words = words_at(context.sentences, site.start())
        if not words.ends_at(site.end()) or words.all[-1].end - words[0].start > _LONGEST:
            continue
        if site[0] in WORDS["tari"]:
            remark = _lone_tari(text, words, words.index_from(site.end()) - 1)
        else:
            remark = _without_negative(text, words, *site.span())
        if remark and not is_spoken(context, site.start()):
            remarks.append(remark)
    return restrained(context, remarks) if remarks and not is_old_style(text) else ()


def _without_negative(text: str, words: Words, start: int, end: int) -> Remark | None:
    first, rest = words[words.index_from(start)], words.all[words.index_from(end) :]
    if first.start != start or WORDS["other-sense"].regex.match(text, start):
        return None
    if first.text == "しか" and first.pos != "助詞":
        return None
    is_finished = len(rest) > 1 and rest[-1].text == "。" and _is_final(rest[-2])
    if not is_finished or WORDS["negative"].regex.search(text, end, rest[-1].end):
        return None
    if any(word.lemma in WORDS["negative-words"] for word in rest):
        return None
    return Remark(start, end, say("no-negative", word=text[start:end]))


def _is_final(word: Morpheme) -> bool:
    return WORDS["final-forms"].ends(word.form) or word.form == "命令形"


def _lone_tari(text: str, words: Words, index: int) -> Remark | None:
    tari = words[index]
    if not tari.form.endswith("タリ形") or WORDS["closes-tari"].regex.match(text, tari.end):
        return None
    if len(WORDS["any-tari"].regex.findall(text, words[0].start, words.all[-1].end)) > 1:
        return None
    partner = _partner(words, index)
    if partner is None or WORDS["and-so-on"].regex.search(text, tari.end, words[partner].end + 3):
        return None
    suggestions = _with_tari(text, words, partner) if _closes_list(words, partner) else ()
    end = suggestions[0].edits[0].end if suggestions else words[partner].end
    start = words[words.stem_start(index)].start
    return Remark(start, end, say("lone-tari"), suggestions, expression="たり")


def _partner(words: Words, tari: int) -> int | None:
    """The next predicate, with its voice: れる in 叱られる."""
    takes_adjective = words[tari].pos in WORDS["describing-pos"]
    for index in words.onward(tari + 1):
        word = words[index]
        if word.pos == "動詞" and not _is_noun(words, index) and not _is_particle(words, index):
            while words[index + 1].lemma in WORDS["voices"] or _is_compound(words, index):
                index += 1
            return index
        if takes_adjective and word.pos == "形容詞" and word.form in WORDS["plain-forms"]:
            return index
        if word.subpos == "動詞性接尾辞" and word.lemma in WORDS["light-verbs"]:
            return index
    return None


def _is_noun(words: Words, index: int) -> bool:
    """昼休み時間, 取り扱いが, 紐付けを."""
    word, after = words[index], words[index + 1]
    is_stem = word.form in WORDS["stem-forms"]
    return is_stem and (after.pos in WORDS["after-noun-pos"] and after.text != "ながら")


def _is_particle(words: Words, index: int) -> bool:
    return words[index - 1].text + words[index].text in WORDS["particle-verbs"]


def _is_compound(words: Words, index: int) -> bool:
    return words[index].form == "基本連用形" and words[index + 1].pos == "動詞"


def _closes_list(words: Words, index: int) -> bool:
    """In 友人が作った料理を食べる, the first verb may only describe its noun."""
    word, after = words[index], words[index + 1]
    if word.form in WORDS["plain-forms"] and after.pos not in WORDS["closing-pos"]:
        return after.subpos in WORDS["formal-nouns"] or after.text in WORDS["light-nouns"]
    return word.form != "命令形"


def _with_tari(text: str, words: Words, index: int) -> tuple[Suggestion, ...]:
    """見ます becomes 見たりします: する takes over the ending."""
    word = words[index]
    if not (lexeme := lexeme_of(word)) or lexeme.lemma in WORDS["no-tari"]:
        return ()
    readings = read_endings(lexeme, text, word.start)
    found = next((each for each in readings if words.ends_at(each.end)), None)
    if found is None or (word.form == "未然形" and not found.ending.negative):
        return ()
    if found.ending.negative and words[words.index_from(found.end)].subpos in WORDS["plain-nouns"]:
        return ()  # 諦めたり、見通しが立たない人: the negative is its own, not the list's
    tari = inflect(lexeme, Ending("tari"))
    suru = inflect(lexeme_named("する"), found.ending, text[word.start : found.end])
    if not tari or not suru:
        return ()
    first = words.stem_start(index)
    start = words[
        first - (words[first - 1].subpos == "サ変名詞" and words[first].lemma == "する")
    ].start
    label = text[start : word.start] + tari + suru
    return (Suggestion(label, False, (Edit(word.start, found.end, tari + suru),)),)

"""Spoken forms in written text: い抜き, さ入れ and れ足す."""

from collections.abc import Iterable
from dataclasses import replace

from suikou.findings import Suggestion
from suikou.grammar.inflection import lexeme_named, read_endings
from suikou.rewriting.expressions.words import Words, is_already_potential, words_at
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._restraint import is_old_style, is_spoken, restrained
from suikou.text.edits import Edit

WORDS = WordLists("rules/colloquial/words.tsv")
say = messages_of("colloquial")


def check(context: Context) -> Iterable[Remark]:
    remarks = []
    is_story = context.settings.profile == "fiction"
    for site in WORDS["site"].regex.finditer(context.text):
        at = site.end() if site[0] in "てで" else site.start()
        judge = {"さ": _extra_sa, "れ": _extra_re}.get(site[0], _dropped_i)
        remark = judge(context.text, words_at(context.sentences, site.start()), at)
        if remark and not is_spoken(context, at):
            remarks.append(_offered_only(remark) if is_story else remark)
    return restrained(context, remarks) if remarks and not is_old_style(context.text) else ()


def _offered_only(remark: Remark) -> Remark:
    """A story's narrator has a voice, and its dialogue need not be in brackets."""
    return remark._replace(suggestions=tuple(replace(s, safe=False) for s in remark.suggestions))


def _dropped_i(text: str, words: Words, at: int) -> Remark | None:
    index = words.index_from(at)
    verb, rest = words[index - 1], words[index]
    is_verb = verb.pos == "動詞" or verb.subpos == "動詞性接尾辞"
    if not is_verb or verb.form != "タ系連用テ形" or verb.lemma == "ます" or rest.start != at:
        return None
    is_listed = rest.lemma in WORDS["after-te"] or rest.text in WORDS["after-te"]
    if not is_listed or WORDS["not-te"].regex.match(text, at):
        return None
    whole = "いく" if rest.lemma == "く" else "いる"
    end = _end_of("いられる" if rest.lemma == "られる" else whole, text, words, at, lacking="い")
    # 書いてない may be the negative of 書いてある.
    safe = rest.lemma in WORDS["surely-iru"] and not _may_be_one_verb(verb.text)
    first = words.stem_start(index - 1)
    start = words[first - (words[first - 1].subpos == "サ変名詞")].start
    return _remark("dropped-i", text, (start, end), Edit(at, at, "い"), safe, "て" + whole[1])


def _may_be_one_verb(te_form: str) -> bool:
    """たてる, めでる: in kana, the て may belong to the stem."""
    return len(te_form) < 3 and te_form[0] < "ァ" and te_form != "して"


def _extra_sa(text: str, words: Words, at: int) -> Remark | None:
    stem = words[words.index_from(at) - 1]
    is_godan = stem.form == "未然形" and stem.conjugation.startswith("子音動詞")
    is_listed = WORDS["godan-bases"].ends(text, at)
    if stem.end != at or not (is_godan or is_listed) or WORDS["bases-in-su"].ends(text, at):
        return None
    end = _end_of("させる", text, words, at)
    asks_leave = WORDS["receiving"].begins(text, end)
    # `redundant` knows the fault by this name, and decisions made there go by it.
    expression = "させて頂く" if text.startswith("頂", end) else "させていただく"
    expression = expression if asks_leave else "させる"
    return _remark(
        "extra-sa", text, (stem.start, end), Edit(at, at + 1, ""), asks_leave, expression
    )


def _extra_re(text: str, words: Words, at: int) -> Remark | None:
    index = words.index_from(at)
    stem = words[index - 1]
    if stem.end != at or words[index].lemma != "れる" or not is_already_potential(stem):
        return None
    span = stem.start, _end_of("れる", text, words, at)
    return _remark("extra-re", text, span, Edit(at, at + 1, ""), False, stem.text + "れる")


def _end_of(lemma: str, text: str, words: Words, at: int, lacking: str = "") -> int:
    """Where the word at `at` ends with its endings, though it is `lacking` its first kana."""
    readings = read_endings(lexeme_named(lemma), lacking + text[at : at + 16], 0)
    ends = (at + found.end - len(lacking) for found in readings)
    return next((end for end in ends if end > at and words.ends_at(end)), at + 1)


def _remark(
    fault: str, text: str, span: tuple[int, int], edit: Edit, safe: bool, expression: str
) -> Remark:
    start, end = span
    label = text[start : edit.start] + edit.text + text[edit.end : end]
    message = say(fault, written=text[start:end])
    return Remark(start, end, message, (Suggestion(label, safe, (edit,)),), expression=expression)

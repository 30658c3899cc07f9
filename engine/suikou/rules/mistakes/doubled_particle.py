"""の three times running, and the same case particle twice for one predicate."""

from collections.abc import Iterator, Sequence

from suikou.findings import Suggestion
from suikou.grammar.units import Morpheme
from suikou.rewriting.expressions.rewrites import heeding_quotations
from suikou.rewriting.paragraph import Rewrite
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._doubled_cases import WORDS, doubled_cases, is_wo_typed_twice
from suikou.rules.mistakes._no_chains import chains_of_no
from suikou.text.edits import Edit

say = messages_of("doubled-particle")


def check(context: Context) -> Iterator[Remark]:
    text, limit = context.text, context.settings.thresholds.chained_no
    has_slip = WORDS["typed-twice"].regex.search(text)
    slips: list[Rewrite] = []
    for sentence in context.sentences:
        for chain in chains_of_no(text, sentence, limit):
            message = say("chained-no", count=len(chain))
            yield Remark(chain[0].start, chain[-1].end, message, expression="の…の…の")
        for case, first, second in doubled_cases(text, sentence):
            message = say("one-predicate", particle=case)
            yield Remark(first.start, second.end, message, expression=f"{case}…{case}")
        if has_slip:
            slips += _typed_twice(sentence.morphemes)
    if slips:
        yield from (Remark(*each[:4]) for each in heeding_quotations(context, slips))


def _typed_twice(words: Sequence[Morpheme]) -> Iterator[Rewrite]:
    for before, word, again, after in zip(words, words[1:], words[2:], words[3:], strict=False):
        twice, is_kana = word.text + again.text, "ぁ" <= after.text[0] <= "ん"
        if not word.pos == again.pos == "助詞" or twice not in WORDS["typed-twice"]:
            continue
        if word.text in (before.text, after.text) and word.text in WORDS["laughter"]:
            continue
        if is_kana and after.pos != "動詞" and again.text != "を":
            continue  # It may begin a word that the dictionary lacks: 束ががさっと.
        if WORDS["meant-twice"].ends(before.text + twice) or WORDS["begins-word"].begins(
            again.text + after.text
        ):
            continue
        safe = word.text == "を" and is_wo_typed_twice(before, after.text)
        fix = Suggestion(word.text, safe, (Edit(again.start, again.end, ""),))
        yield Rewrite(word.start, again.end, say("typed-twice", particle=word.text), (fix,), "")

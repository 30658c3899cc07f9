"""Too many continuative stops in one sentence."""

from collections.abc import Iterator, Sequence

from suikou.grammar.units import Sentence
from suikou.i18n import Translator
from suikou.rules.context import Context, Remark
from suikou.rules.support.splitting import best_split, splits_of, stops_in
from suikou.rules.support.statements import by_statement
from suikou.text.brackets import Span

tr = Translator("style")


def check(context: Context) -> Iterator[Remark]:
    text, limit = context.text, context.settings.thresholds.continuative_stops
    if text.count("、") <= limit or len(context.stops) <= limit:
        return
    for sentence in context.sentences:
        places = [(stop.start, stop.end) for stop in stops_in(context, sentence)]
        if len(places) <= limit:
            continue
        splits = splits_of(context, sentence)
        for chain in by_statement(text, sentence.start, sentence.end, _confirmed(sentence, places)):
            if len(chain) > limit:
                message = tr(
                    "{count} continuative stops chain this sentence together.", count=len(chain)
                )
                start, end = chain[0][0], chain[-1][1]
                yield Remark(start, end, message, best_split(splits, sentence, start, end))


def _confirmed(sentence: Sentence, stops: Sequence[Span]) -> list[Span]:
    """The stops that end a clause. A list of lone adjectives (広く、明るく、) is no chain."""
    clause_ends = {
        clause.end - 1
        for clause in sentence.clauses
        if clause.label.startswith("並列節")
        and (len(clause.bunsetsu) > 1 or "verb" in clause.bunsetsu[0].features)
    }
    return [stop for stop in stops if stop[1] in clause_ends]

"""Too many continuative stops in one sentence."""

from collections.abc import Iterator, Sequence

from suikou.grammar.units import Sentence
from suikou.rewriting.sentences.splitting import best_split, splits_of, stops_in
from suikou.rewriting.sentences.stops import is_set_phrase
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.sentences._statements import by_statement
from suikou.surface import Stop
from suikou.text.brackets import Span

say = messages_of("continuative-chain")


def check(context: Context) -> Iterator[Remark]:
    text, limit = context.text, context.settings.thresholds.continuative_stops
    if text.count("、") <= limit or len(context.stops) <= limit:
        return
    for sentence in context.sentences:
        stops = stops_in(context, sentence)
        if len(stops) <= limit:
            continue
        splits = splits_of(context, sentence)
        for chain in by_statement(
            text, sentence.start, sentence.end, _confirmed(text, sentence, stops)
        ):
            if len(chain) > limit:
                message = say("chain", count=len(chain))
                start, end = chain[0][0], chain[-1][1]
                yield Remark(start, end, message, best_split(splits, sentence, start, end))


def _confirmed(text: str, sentence: Sentence, stops: Sequence[Stop]) -> list[Span]:
    """The stops that end a clause. Words listed alone (広く、明るく、) make no chain."""
    parsed = {clause.end - 1 for clause in sentence.clauses if clause.label.startswith("並列節")}
    starts = {unit.end - 1: unit.start for unit in sentence.bunsetsu}

    def is_alone(start: int) -> bool:
        return start == sentence.start or text[start - 1] == "、"

    kept = [
        stop
        for stop in stops
        if (stop.sure or stop.end in parsed or _opens_clauses(sentence, stop))
        and not is_set_phrase(text, stop.end)
        and not text.endswith("ではなく", 0, stop.end)
        and (stop.kind in ("verb", "negative") or not is_alone(starts.get(stop.end, stop.start)))
    ]
    last = sentence.bunsetsu[-1]
    # 喜び、悲しみ、怒り、などがある lists nouns; 走り、跳び、泳ぎ、笑った ends on one of its verbs.
    all_alone = all(is_alone(starts.get(stop.end, stop.start)) for stop in kept)
    if all_alone and not ("verb" in last.features and is_alone(last.start)):
        return []
    return [(stop.start, stop.end) for stop in kept]


def _opens_clauses(sentence: Sentence, stop: Stop) -> bool:
    """朝起き、顔を洗い: a doubtful first word is a verb when no list of nouns goes on from it."""
    first, second = sentence.bunsetsu[0], sentence.bunsetsu[:2][-1]
    return stop.kind == "verb" and stop.end == first.end - 1 and "comma" not in second.features

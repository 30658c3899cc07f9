"""連用中止: a clause that stops on a continuative form and a comma."""

from collections.abc import Iterator

from suikou.findings import Suggestion
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.surface import Stop

say = messages_of("continuative")


def check(context: Context) -> Iterator[Remark]:
    stops = [stop for stop in context.stops if context.wants_notes or not stop.sure]
    splits = _splits(context) if context.has_grammar and stops else {}
    for stop in stops:
        split = splits.get(stop.end, ())
        form = context.text[stop.start : stop.end]
        if stop.sure:
            message = say("stop", form=form)
            yield Remark(stop.start, stop.end, message, split)
        else:
            message = say("question", form=form)
            details = {"readings": _readings(stop)}
            yield Remark(stop.start, stop.end, message, split, level="question", details=details)


def _splits(context: Context) -> dict[int, tuple[Suggestion]]:
    """The split to offer at each comma. The surface pass must not pay for importing this."""
    from suikou.rewriting.sentences.splitting import splits_of, stops_in

    return {
        split.comma: (split.suggestion,)
        for sentence in context.sentences
        if stops_in(context, sentence)
        for split in splits_of(context, sentence)
    }


def _readings(stop: Stop) -> dict[str, str]:
    if stop.kind == "copula":
        return {"accept": say("copula-accept"), "reject": say("copula-reject")}
    return {"accept": say("verb-accept"), "reject": say("verb-reject")}

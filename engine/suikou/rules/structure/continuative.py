"""連用中止: a clause that stops on a continuative form and a comma."""

from collections.abc import Iterator

from suikou.findings import Suggestion
from suikou.i18n import tr
from suikou.rules.context import Context, Remark
from suikou.surface import Stop


def check(context: Context) -> Iterator[Remark]:
    stops = [stop for stop in context.stops if context.wants_notes or not stop.sure]
    splits = _splits(context) if context.has_grammar and stops else {}
    for stop in stops:
        split = splits.get(stop.end, ())
        form = context.text[stop.start : stop.end]
        if stop.sure:
            message = tr("The sentence pauses on the continuative form “{form}”.", form=form)
            yield Remark(stop.start, stop.end, message, split)
        else:
            message = tr("Does the sentence pause on a continuative form at “{form}”?", form=form)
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
        return {
            "accept": tr("It means “is …, and”: the sentence could end here with だ."),
            "reject": tr("It is the particle で, for a place, a means or a cause."),
        }
    return {
        "accept": tr("It is a verb or an adjective: the sentence could end here."),
        "reject": tr("It is a noun or an adverb, and ends no clause."),
    }

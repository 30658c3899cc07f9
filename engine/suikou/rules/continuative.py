"""連用中止: a clause that stops on a continuative form and a comma."""

from collections.abc import Iterator

from suikou.i18n import Translator
from suikou.rules.context import Context, Remark
from suikou.surface import Stop

tr = Translator("continuative")


def check(context: Context) -> Iterator[Remark]:
    for stop in context.stops:
        form = context.text[stop.start : stop.end]
        if stop.sure:
            message = tr("The sentence pauses on the continuative form “{form}”.", form=form)
            yield Remark(stop.start, stop.end, message)
        else:
            message = tr("Does the sentence pause on a continuative form at “{form}”?", form=form)
            details = {"readings": _readings(stop)}
            yield Remark(stop.start, stop.end, message, level="question", details=details)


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

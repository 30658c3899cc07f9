"""連用中止: a clause that stops on a continuative form and a comma."""

from collections.abc import Iterable, Iterator

from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.surface import Stop

say = messages_of("continuative")


def check(context: Context) -> Iterable[Remark]:
    if "、" not in context.text:
        return ()
    stops = [stop for stop in context.stops if context.wants_notes or not stop.sure]
    if stops and context.has_grammar:
        return _with_grammar(context)
    return [_remark(context.text, stop) for stop in stops]


def _remark(text: str, stop: Stop) -> Remark:
    form = text[stop.start : stop.end]
    if stop.sure:
        return Remark(stop.start, stop.end, say("stop", form=form))
    kind = "copula" if stop.kind == "copula" else "verb"
    details = {"readings": {"accept": say(f"{kind}-accept"), "reject": say(f"{kind}-reject")}}
    message = say("question", form=form)
    return Remark(stop.start, stop.end, message, level="question", details=details)


def _with_grammar(context: Context) -> Iterator[Remark]:
    # The surface pass must not pay for importing these.
    from suikou.rewriting.sentences.relations import relations_of
    from suikou.rewriting.sentences.settling import stops_in
    from suikou.rewriting.sentences.splitting import Splitter

    for sentence in context.sentences:
        if not any(context.wants_notes or not stop.sure for stop in stops_in(context, sentence)):
            continue
        splitter = Splitter(context, sentence)
        for stop in splitter.stops.values():
            if stop.sure and not context.wants_notes:
                continue
            remark, node = _remark(context.text, stop), splitter.outline.tree.at(stop.end - 1)
            if split := splitter.after(node):
                suggestions = (split.suggestion, *relations_of(context.text, split))
                remark = remark._replace(suggestions=suggestions)
            if stop.sure and (subjects := splitter.outline.subjects_around(node)):
                remark = _with_subjects(remark, *subjects)
            yield remark


def _with_subjects(remark: Remark, before: str, after: str) -> Remark:
    """A subject that is not written has an empty name."""
    if before and after:
        kind = "same" if before == after else "changes"
    else:
        kind = "only-before" if before else "only-after" if after else "no-subject"
    subjects = {"before": before or None, "after": after or None, "changes": kind == "changes"}
    message = say(kind, stop=remark.message, before=before, after=after)
    return remark._replace(message=message, details={"subjects": subjects})

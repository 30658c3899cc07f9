"""Too many continuative stops in one sentence."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import zip_longest

from suikou.grammar.dependencies import Node
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.scope import Outline
from suikou.rewriting.sentences.settling import stops_in
from suikou.rewriting.sentences.splitting import Splitter, best_split
from suikou.rewriting.sentences.stops import is_set_phrase
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.sentences._statements import by_statement
from suikou.surface import Stop
from suikou.text.brackets import Span, quoted_spans
from suikou.text.spans import covers

say = messages_of("continuative-chain")


def check(context: Context) -> Iterator[Remark]:
    text, limit = context.text, context.settings.thresholds.continuative_stops
    if text.count("、") <= limit or len(context.stops) <= limit:
        return
    quoted = quoted_spans(text)  # Another's words are not the writer's to change.
    for sentence in context.sentences:
        if len(stops_in(context, sentence)) <= limit:
            continue
        splitter, splits = Splitter(context, sentence), None
        groups = by_statement(text, sentence.start, sentence.end, _links(splitter))
        outline = splitter.outline
        breaks = [node.end for node in outline.tree.nodes if _states_relation(outline, node)]
        for chain in [run for group in groups for run in _runs(splitter, group, breaks)]:
            if len(chain) > limit and not covers(quoted, chain[0][0], chain[-1][1]):
                splits = list(splitter.all()) if splits is None else splits
                start, end = chain[0][0], chain[-1][1]
                split = best_split(splits, sentence, start, end)
                yield Remark(start, end, say("chain", count=len(chain)), split)


def _runs(splitter: Splitter, stops: list[Span], breaks: list[int]) -> Iterator[list[Span]]:
    """A clause that states its relation (が, ので) ends a run. 又は shows that a run was a list."""
    tree = splitter.outline.tree
    run: list[Span] = []
    for stop, following in zip_longest(stops, stops[1:]):
        run.append(stop)
        if WORDS["alternative"].begins(splitter.text, stop[1] + 1):
            run = []
        elif following:
            first, last = (tree.at(each[1] - 1).end for each in (stop, following))
            if bisect_right(breaks, first) < bisect_left(breaks, last):
                yield run
                run = []
    yield run


def _states_relation(outline: Outline, node: Node) -> bool:
    return "comma" in node.features and (
        outline.is_finite(node) or WORDS["gathering-labels"].begins(outline.label(node))
    )


def _links(splitter: Splitter) -> list[Span]:
    """The stops that end a clause. Words listed alone (広く、明るく、) make no chain."""
    tree = splitter.outline.tree
    nodes = {stop: tree.at(stop.end - 1) for stop in splitter.stops.values()}
    kept = [stop for stop, node in nodes.items() if _ends_clause(splitter, stop, node)]
    # 喜び、悲しみ、怒り、などがある lists nouns; 走り、跳び、泳ぎ、笑った ends on one of its verbs.
    ends_on_verb = "verb" in tree.root.features and _is_alone(tree.root)
    if not ends_on_verb and sum(_is_alone(nodes[stop]) for stop in kept) > 1:
        kept = [stop for stop in kept if not _is_alone(nodes[stop])]
    return [(stop.start, stop.end) for stop in kept]


def _ends_clause(splitter: Splitter, stop: Stop, node: Node) -> bool:
    text = splitter.text
    if is_set_phrase(text, stop.end) or text.endswith("ではなく", 0, stop.end):
        return False
    if stop.kind not in ("verb", "negative") and _is_alone(node):
        return False
    # 遅滞なく、 is an adverb, and 政令で、 with no subject of its own tells a means.
    needs_subject = "case:で" in node.features or text.endswith(("なく", "で"), 0, stop.end)
    if needs_subject and "verb" not in node.features and not _has_subject(splitter, node):
        return False
    is_parsed = splitter.outline.label(node).startswith("並列節")
    # In 朝起き、顔を洗い、 the first word is a verb, since no list of nouns goes on from it.
    is_opening = node.index == 0 and "comma" not in splitter.outline.tree.nodes[:2][-1].features
    return stop.sure or (stop.kind == "verb" and (is_parsed or is_opening))


def _has_subject(splitter: Splitter, node: Node) -> bool:
    part = splitter.outline.part(node)
    if part.says("by-oneself", node.index - 1):
        return False
    is_described = "adjective" in node.features and node.morphemes[-2:][0].lemma != "ない"
    before = splitter.outline.tree.nodes[node.index - 1]
    return is_described or node.subject is not None or before is part.subject


def _is_alone(node: Node) -> bool:
    return not node.dependents or "comma" in node.dependents[-1].features

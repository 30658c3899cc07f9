"""Putting the main predicate ahead of a long phrase that it waits for: 次のことが分かった。…"""

from collections.abc import Sequence
from itertools import pairwise

from suikou.findings import Suggestion
from suikou.grammar.dependencies import Node
from suikou.grammar.inflection import Predicate, read_predicate
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.joints import as_final
from suikou.rewriting.sentences.scope import Outline
from suikou.rewriting.sentences.sentence_end import End
from suikou.rewriting.sentences.ties import is_cleft
from suikou.text.brackets import match_brackets
from suikou.text.edits import Edit

_SHORTEST_CONTENT, _LONGEST_TAIL = 45, 24  # characters
_MOST_TAIL_UNITS = 3


def announced(text: str, outline: Outline) -> Suggestion | None:
    """The main predicate goes first, and the long phrase that it was waiting for follows."""
    nodes, last, end = outline.tree.nodes, outline.last, outline.end
    stop = outline.tree.sentence.end - 1
    if end is None or end.ending is None or end.ending.negative or end.words[-1].end != stop:
        return None
    if listed := _announced_list(text, outline, end):
        return listed
    near = nodes[max(1, last.index - _MOST_TAIL_UNITS) : last.index]
    noun = next((node for node in near if _is_announceable(node, nodes, last)), None)
    is_gist = last.morphemes[0].lemma in WORDS["fact"] and nodes[last.index - 1].text == "いう"
    if is_gist and last.morphemes[1:2] and last.morphemes[1].pos == "判定詞":
        noun = last  # 分かるのは、…ということだ
    if noun is None or stop - noun.end > _LONGEST_TAIL:
        return None
    first = _first_inside(outline, noun)
    if first is None or noun.start - first.start < _SHORTEST_CONTENT:
        return None
    name = noun.morphemes[0].text
    tail = text[noun.morphemes[0].end : stop].replace("、", "")
    if noun.morphemes[0].lemma in WORDS["fact"]:
        opening, edits = f"次の{name}{tail}。", _as_statements(text, outline, first, noun, end)
    else:
        copula = "です" if end.polite else "である"
        opening, edits = f"次のような{name}{tail}。", [Edit(noun.morphemes[0].end, stop, copula)]
    if not edits:
        return None
    return Suggestion(opening, False, (Edit(first.start, first.start, opening), *edits))


def _announced_list(text: str, outline: Outline, end: End) -> Suggestion | None:
    """例としては、A、B、Cがある becomes 例としては、次のものがある。A、B、Cである."""
    nodes, verb = outline.tree.nodes, outline.last
    noun = nodes[verb.index - 1]
    if verb.morphemes[0].lemma not in WORDS["there-are"] or not noun.text.endswith("が"):
        return None
    pauses = [node for node in nodes[: noun.index] if "comma" in node.features]
    lead = next((n for n in pauses if WORDS["as-examples"].ends(text, n.end)), None)
    items = [node for node in pauses if lead and node.index > lead.index]
    if lead is None or not items or noun.start - lead.end < _SHORTEST_CONTENT:
        return None
    is_list = all(not n.is_predicate and not n.is_topic and n.case in ("", "と") for n in items)
    if not is_list or noun.morphemes[0].lemma in WORDS["wrapping"] | WORDS["occasion"]:
        return None
    if "formal-noun" in noun.features or not any("noun" in node.features for node in items):
        return None
    opening = f"次のもの{text[noun.end - 1 : verb.end]}"
    copula = Edit(noun.end - 1, verb.end - 1, "です" if end.polite else "である")
    return Suggestion(opening, False, (Edit(lead.end, lead.end, opening), copula))


def _is_announceable(noun: Node, nodes: Sequence[Node], last: Node) -> bool:
    """…ことが分かった or …手法を提案する, with nothing more of its own after the noun."""
    name, *rest = noun.morphemes
    if noun.case not in ("が", "を") or not rest or rest[0].pos != "助詞":
        return False
    after = nodes[noun.index + 1 : last.index + 1]
    if any(node.case in ("が", "を") or node.is_topic for node in after[:-1]):
        return False
    if any("verb" in node.features for node in after[:-1]):
        return False
    lemmas = {word.lemma for node in after for word in node.morphemes}
    if not nodes[noun.index - 1].is_predicate or not lemmas.isdisjoint(WORDS["mood"]):
        return False
    if name.lemma in WORDS["fact"]:
        return not lemmas.isdisjoint(WORDS["finding"])
    return name.lemma in WORDS["announced"] and not lemmas.isdisjoint(WORDS["presenting"])


def _first_inside(outline: Outline, noun: Node) -> Node | None:
    """Where the noun's modifier begins: after the last phrase that plainly sets the scene.

    The parser cannot tell so long a phrase's start, so the words must. None where they do not.
    """
    nodes = outline.tree.nodes
    pauses = [node for node in nodes[: noun.index] if "comma" in node.features]
    is_fact = noun.morphemes[0].lemma in WORDS["fact"]
    if noun is outline.last:
        leads = [node for node in pauses[:2] if is_cleft(node)][:1]
    else:
        ends = WORDS["frame"].ordered + (() if is_fact else WORDS["aim"].ordered)
        leads = [node for node in pauses[:3] if _text_to(node, nodes).endswith(ends)]
    if leads:
        first = leads[-1].index + 1
    elif is_fact and noun.case == "が":  # …ことが分かる has no other subject.
        first = int(nodes[0].morphemes[0].pos == "接続詞")
    else:
        return None
    if first and match_brackets(_text_to(nodes[first - 1], nodes))[1]:
        return None
    if any(outline.runs_on(node) for node in pauses if node.index < first - 1):
        return None
    inside = [node for node in pauses if node.index >= first]
    if not leads and WORDS["sourcing"].regex.search(_text_to(noun, nodes)):
        return None
    if not leads and any(outline.label(node).startswith(("副詞節", "並列節")) for node in inside):
        return None
    if any(
        WORDS["outside"].ends(_text_to(node, nodes)) for node in inside[:1] if not _is_item(node)
    ):
        return None
    if any(_is_outer_clause(outline, node, is_fact) for node in inside):
        return None
    return nodes[first]


def _is_outer_clause(outline: Outline, node: Node, is_fact: bool) -> bool:
    """What the writers did or found is no part of a finding, nor a clause in が of a method."""
    if not is_fact:
        return outline.is_finite(node)
    is_found = outline.part(node).says("finding", node.index - 2)
    return outline.runs_on(node) and (is_found or node.morphemes[0].lemma in WORDS["inquiry"])


def _text_to(last: Node, nodes: Sequence[Node]) -> str:
    return "".join([node.text for node in nodes[: last.index + 1]])


def _is_item(node: Node) -> bool:
    return node.morphemes[0].lemma in WORDS["fact"] and node.text.endswith(WORDS["item"].ordered)


def _as_statements(text: str, outline: Outline, first: Node, noun: Node, end: End) -> list[Edit]:
    """Each こと of a list ends a sentence. Empty if one of them cannot."""
    nodes, stop = outline.tree.nodes, outline.tree.sentence.end - 1
    inside = nodes[first.index : noun.index]
    edits = []
    for item in [*filter(_is_item, inside), noun]:
        predicate = _predicate_before(item, nodes)
        finite = predicate and as_final(text, predicate, end)
        if not predicate or not finite:
            return []
        if item is noun:
            edits.append(Edit(predicate.start, stop, finite))
            continue
        following = nodes[item.index + 1]
        has_and = following.text.rstrip("、") in WORDS["and"]
        until, opening = (following.end, "また、") if has_and else (item.end, "")
        edits.append(Edit(predicate.start, until, f"{finite}。{opening}"))
    # Any other こと before a comma is one of a list in a form that is not handled: ことと、
    is_mixed = any(
        word.lemma in WORDS["fact"] and particle.text in WORDS["listing"]
        for node in inside
        if not _is_item(node)
        for word, particle in pairwise(node.morphemes)
    )
    return [] if is_mixed else edits


def _predicate_before(item: Node, nodes: Sequence[Node]) -> Predicate | None:
    before = nodes[item.index - 1]
    is_quoted = before.text == "いう" and before.index > 0
    owner = before.index - is_quoted
    words = [word for node in nodes[max(0, owner - 1) : owner + 1] for word in node.morphemes]
    words = words[:-1] if is_quoted else words
    predicate = read_predicate(words, len(words) - 1) if words else None
    return predicate if predicate and predicate.ending.form in ("final", "attributive") else None

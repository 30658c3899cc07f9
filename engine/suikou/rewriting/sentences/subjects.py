"""Who or what a predicate is about, also where it shares that with the clauses around it."""

from collections.abc import Iterator
from itertools import islice

from suikou.grammar.dependencies import Node, Tree
from suikou.rewriting.sentences import WORDS

_MOST_BEHIND = 12  # keeps the time linear in a sentence of a thousand clauses
_LONGEST_NAME = 16


def left_behind(tree: Tree, node: Node) -> list[Node]:
    """The phrases before a node that modify something after it, nearest first."""

    def phrases(phrase: Node) -> Iterator[Node]:
        while phrase.first.index:
            phrase = tree.nodes[phrase.first.index - 1]
            yield phrase

    return list(islice(phrases(node), _MOST_BEHIND))


def subject_of(tree: Tree, predicate: Node) -> Node | None:
    """Its own が phrase or topic, or else the nearest one that a later predicate shares with it."""
    own = [node for node in predicate.dependents if _may_be_subject(node, predicate)]
    own += [
        each
        for node in predicate.dependents[-2:]
        if _is_lead(node)
        for each in node.arguments("が")
    ]
    if own:
        return next((node for node in reversed(own) if node.case == "が"), own[-1])
    shared = left_behind(tree, predicate)
    return next((node for node in shared if _may_be_subject(node, predicate)), None)


def _is_lead(node: Node) -> bool:
    """迎えに in 母が迎えに来た, which has the subject of the verb after it."""
    return node.features >= {"verb", "form:continuative", "tail:に"}


def _may_be_subject(node: Node, predicate: Node) -> bool:
    if node.case == "が":
        return True
    if not (node.is_topic or "tail:とは" in node.features) or is_setting(node):
        return False
    # In 資料は配り, the topic is the object.
    wants_object = predicate.is_transitive and not predicate.arguments("を")
    return not wants_object or is_person(node)


def is_setting(node: Node) -> bool:
    """Whether a phrase with は tells when or how, as 場合は and 実際は do."""
    return not WORDS["setting"].isdisjoint([word.lemma for word in node.morphemes[-4:]])


def is_person(node: Node) -> bool:
    is_place = any(
        "場所" in word.notes and "カテゴリ:人" not in word.notes for word in node.morphemes
    )
    return ("person" in node.features and not is_place) or node.morphemes[0].lemma in WORDS[
        "agents"
    ]


def name_of(node: Node) -> str:
    """A noun phrase without its particles. A noun that says nothing alone keeps its modifier."""
    words = list(node.morphemes)
    while len(words) > 1 and (words[-1].pos == "助詞" or words[-1].subpos == "読点"):
        words.pop()
    name = "".join([word.text for word in words])
    if name.startswith(("（", "(")) and node.dependents:  # an aside after the noun
        name = node.dependents[-1].text
    elif "formal-noun" in node.features and node.dependents:
        name = node.dependents[-1].text + name
    if "open" in node.features or "close" in node.features:
        name = name.translate(dict.fromkeys(map(ord, "「」『』")))
    return name if len(name) <= _LONGEST_NAME else f"…{name[-_LONGEST_NAME:]}"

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


def told_subject(tree: Tree, predicate: Node) -> Node | None:
    """The subject as a reader would name it: 兄, in 兄は背が高い and 兄は英語ができる."""
    subject = subject_of(tree, predicate)
    if subject and "question-word" in subject.features:
        return None  # 誰も names nobody.
    if subject is None or is_person(subject) or "tail:は" in subject.features:
        return subject
    is_able = (
        "potential" in predicate.features and predicate.morphemes[0].lemma not in WORDS["mishap"]
    )
    takes_ga = is_able or any(word.lemma in WORDS["takes-ga"] for word in predicate.morphemes)
    if not takes_ga and "adjective" not in predicate.features:
        return subject
    topics = [*reversed(predicate.dependents), *left_behind(tree, predicate)]
    owner = next((node for node in topics if _is_owner(node, subject)), None)
    is_built = (
        predicate.morphemes[0].lemma in WORDS["dekiru"] and "negative" not in predicate.features
    )
    return owner or (None if takes_ga and not is_built else subject)


def _is_owner(topic: Node, subject: Node) -> bool:
    is_next = topic.index == subject.index - 1 and topic.text.endswith("は")
    return topic.is_topic and not is_setting(topic) and (is_next or is_person(topic))


def _is_lead(node: Node) -> bool:
    """迎えに in 母が迎えに来た, which has the subject of the verb after it."""
    return node.features >= {"verb", "form:continuative", "tail:に"}


def _may_be_subject(node: Node, predicate: Node) -> bool:
    if node.case == "が":
        return True
    if node.text.endswith(("は", "は、")) and _is_scene(node):
        return "verb" not in predicate.features and node.head is predicate
    if not (node.is_topic or "tail:とは" in node.features) or is_setting(node):
        return False
    # In 資料は配り, the topic is the object.
    wants_object = predicate.is_transitive and not predicate.arguments("を")
    return not wants_object or is_person(node)


def is_setting(node: Node) -> bool:
    """Whether a phrase with は tells when or how, as 場合は and 実際は do."""
    lemmas = [word.lemma for word in node.morphemes[-4:]]
    return not WORDS["setting"].isdisjoint(lemmas) or _is_scene(node)


def _is_scene(node: Node) -> bool:
    return node.text.rstrip("、")[:-1] in WORDS["scene"]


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

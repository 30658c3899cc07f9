"""Whether the こと of ことができる is a real noun: a matter that has come up, or a task."""

from suikou.grammar.dependencies import Node
from suikou.grammar.inflection import Predicate
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.drafts import SURU
from suikou.rewriting.expressions.matching import Match
from suikou.rewriting.expressions.misreading import has_happened
from suikou.rewriting.expressions.structure import LIKELY, head_word, is_someone
from suikou.rewriting.expressions.words import is_nominal


def is_errand(match: Match, host: Predicate) -> bool:
    """急に話すことができた and やることができた can mean nothing else."""
    return _names_matter(match, host) and (_has_errand_cue(match) or host.lexeme.lemma == "やる")


def may_be_matter(match: Match, host: Predicate) -> bool:
    """The verb lacks an object or a subject, and こと could be it."""
    words, verb = match.words, match.first - 1
    has_come_up = has_happened(match.ending) and not _says_possible(match)
    if objects := words.arguments(verb, "を", chance=LIKELY):
        return has_come_up and objects[0].text in WORDS["idiom-objects"]
    if _may_be_task(match, host):
        return True
    if not has_come_up:
        is_asserted = not (match.ending.negative or _says_possible(match))
        return is_asserted and _names_matter(match, host) and _has_errand_cue(match)
    if _names_matter(match, host) or _has_errand_cue(match):
        return True
    return _leaves_room(match, host) and not any(map(_tells_how, words.dependents(verb, LIKELY)))


def _leaves_room(match: Match, host: Predicate) -> bool:
    """The verb usually has an object, is said of matters, or is taken up with someone."""
    words, verb, names = match.words, match.first - 1, _names(match, host)
    if any(map(is_someone, words.arguments(verb, "に", "と"))):
        return names.isdisjoint(WORDS["encounters"])
    if host.lexeme == SURU and is_nominal(words[words.index_from(host.start) - 1]):
        return False
    return words.node(verb).is_transitive or not names.isdisjoint(WORDS["said-of-matters"])


def _says_possible(match: Match) -> bool:
    return match.predicate is not None and match.predicate.lexeme.paradigm == "だ"


def _may_be_task(match: Match, host: Predicate) -> bool:
    """先生の言うことができない: one person names the thing, and another does it."""
    words, verb = match.words, match.first - 1
    if match.text.startswith("の", match.start + len(words[match.first].text)):
        return False  # 私の使うことのできる道具
    before = words.earlier(verb)[:1]
    if before and before[0].morphemes[-1].text == "の":
        return True
    has_subject = bool(before) and before[0].case == "が"
    return has_subject and not _names(match, host).isdisjoint(WORDS["sets-a-task"])


def _tells_how(node: Node) -> bool:
    """安く, 店で, おかげで or a topic shows a deed. Whom it concerns, and when, do not."""
    if node.text.rstrip("、") in WORDS["lead-ins"] or node.morphemes[0].pos == "接続詞":
        return False
    if node.is_predicate and not node.case:
        return WORDS["manner-forms"].ends(head_word(node).form)
    return node.case not in WORDS["concerning-cases"] and "time" not in node.features


def _names(match: Match, host: Predicate) -> set[str]:
    words = match.words
    if host.lexeme != SURU:
        return {host.lexeme.lemma, words.node(match.first - 1).morphemes[0].lemma}
    before = words[words.index_from(host.start) - 1]
    is_result = WORDS["result-ends"].ends(before.text) and not _has_errand_cue(match)
    return {before.lemma} if is_nominal(before) or is_result else {SURU.lemma}


def _names_matter(match: Match, host: Predicate) -> bool:
    words = match.words
    phrase = "".join(node.text for node in words.earlier(match.first - 1)[:1])
    phrase += match.text[words.node(match.first - 1).start : match.start]
    is_listed = not _names(match, host).isdisjoint(WORDS["about-matters"])
    return is_listed or WORDS["phrases-about-matters"].ends(phrase)


def _has_errand_cue(match: Match) -> bool:
    words, cues = match.words, WORDS["before-errand"]
    nodes = words.earlier(match.first - 1)[:4]
    return words[match.first - 2].text in cues or any(n.text.rstrip("、") in cues for n in nodes)

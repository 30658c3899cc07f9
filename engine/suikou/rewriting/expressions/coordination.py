"""Whether ことができる serves an earlier verb too, which would lose it to a potential form."""

from suikou.grammar.dependencies import Node
from suikou.grammar.units import Morpheme
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.matching import Match
from suikou.rewriting.expressions.structure import head_word, is_compound_particle
from suikou.rewriting.expressions.words import is_comma


def is_coordinated(match: Match) -> bool:
    """読むことや書くことが…, 残すか消すことが…, 中止または遅らせることが…."""
    words, verb = match.words, match.first - 1
    earlier = words.earlier(verb)
    if any(map(_is_listed_koto, earlier)):
        return True
    for index in words.before(verb):
        if words[index].text in WORDS["conjunctions"]:
            listed = words[index - 1 - is_comma(words[index - 1])]
            is_next = words.node(index + 1) is words.node(verb)
            if listed.form == "基本形" or (
                is_next and _lists_noun_with_verb(listed, words[index + 1])
            ):
                return True
    asks = {match.previous.lemma, words[verb - 1].text} & WORDS["takes-question"]
    for node in words.dependents(verb):
        is_listed = node.features >= {"comma", "tail:"}
        if _is_plain_verb(node) and is_listed and node.head is words.node(verb):
            return True
        if _is_plain_verb(node) and "tail:か" in node.features and not asks:
            return True  # Or else it is a question inside the clause: 動くか確かめる.
    return False


def may_serve_earlier_verb(match: Match) -> bool:
    """In 読み、書くことができる and 読んだり書くことができる, 読む could lose its "can"."""
    words, verb = match.words, match.first - 1
    own, earlier = words.node(verb), words.earlier(verb)
    if WORDS["adds-a-verb"].regex.search(
        match.text, earlier[-1].start if earlier else own.start, match.start
    ):
        return True
    was_done = match.ending.past and not match.ending.negative  # Then so was the earlier verb.
    is_listed_too = any(word.form.endswith("タリ形") for word in own.morphemes)
    for node in words.dependents(verb):
        if node.features >= {"form:continuative", "tail:"} and _is_deed(node) and not was_done:
            return True
        if "form:tari" in node.features and not is_listed_too:
            return True
    # The parser is weakest at lists, so their marks count wherever it links them.
    links = (i for i in words.before(verb) if words[i].text in WORDS["conjunctions"])
    return any(words[i - 1 - is_comma(words[i - 1])].form != "*" for i in links) or any(
        _is_plain_verb(node) and node.features >= {"comma", "tail:"} for node in earlier[:5]
    )


def _is_plain_verb(node: Node) -> bool:
    is_plain = node.features >= {"verb", "form:plain"}
    return is_plain and node.features.isdisjoint(("past", "polite", "nominalized"))


def _is_listed_koto(node: Node) -> bool:
    *_, word, link = node.morphemes[:1] + node.morphemes
    is_listed = link.text in WORDS["coordinators"] or link.text in WORDS["after-listed-koto"]
    has_mo = "particle:も" in node.features and head_word(node).text in WORDS["koto"]
    return has_mo or (word.text in WORDS["koto"] and is_listed)


def _lists_noun_with_verb(noun: Morpheme, verb: Morpheme) -> bool:
    return noun.subpos == "サ変名詞" and verb.pos == "動詞"


def _is_deed(node: Node) -> bool:
    """Something that the same subject may choose to do: not あり, され, でき or により."""
    if "verb" not in node.features or not node.features.isdisjoint(WORDS["no-deed-marks"]):
        return False
    lemmas = {node.morphemes[0].lemma, head_word(node).lemma}
    is_state = lemmas & WORDS["states"] or lemmas & WORDS["leads-to"]
    return not (is_state or is_compound_particle(node))

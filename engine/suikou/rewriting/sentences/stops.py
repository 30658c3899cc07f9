"""How a clause that has no tense of its own would end as a sentence, if it can."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from suikou.grammar.dependencies import Node, Tree
from suikou.grammar.inflection import Ending, Lexeme, Predicate, inflect, read_predicate
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.scope import Part, holds_clause
from suikou.rewriting.sentences.sentence_end import End
from suikou.rewriting.sentences.subjects import is_person

IRU = Lexeme("いる", "見る")
_NO_DEED = ("passive", "potential")


class Pause(NamedTuple):
    """A stop, the predicate that comes next, and the end whose tense and mood reach it."""

    predicate: Predicate
    part: Part
    following: Part
    end: End

    @property
    def has_new_subject(self) -> bool:
        subject = self.following.subject
        return subject is not None and subject.index > self.part.node.index

    @property
    def has_two_subjects(self) -> bool:
        return self.part.subject not in (None, self.following.subject) and bool(
            self.following.subject
        )

    @property
    def leads_to_state(self) -> bool:
        following = self.following
        is_there = following.says("being-there", following.node.index - 1)
        return is_there or "verb" not in following.features

    def lasts(self, ending: Ending) -> bool:
        """東京に住み、働いている: ている covers the stop too, unless that is a single past deed."""
        stop, end = self.predicate, self.end
        if stop.ending.negative or is_stative(stop):
            return False
        if not _is_progressive(end):  # 明るく照らされ、人が見える describes a scene.
            return "passive" in self.part.features and not ending.past and self.leads_to_state
        lemmas = {word.lemma for word in self.part.node.morphemes}
        is_lasting = not lemmas.isdisjoint(WORDS["lasting"] | WORDS["accompanying"])
        return is_lasting or not ending.past

    @property
    def is_fact(self) -> bool:
        """在庫が減っており、: how things stand grounds a wish or a guess, and is not in it."""
        lexeme = self.predicate.lexeme
        is_state = lexeme.lemma in WORDS["standing"] or lexeme.paradigm == "だ"
        is_state = is_state or lexeme.paradigm in WORDS["adjective-paradigms"]
        is_marked = "progressive" in self.part.features or self.predicate.ending.dearu
        return is_marked or (is_state and bool(self.part.subject))

    @property
    def is_mishap(self) -> bool:
        """Whether it befell someone: 財布を落とし, 熱を出し."""
        words = self.part.node.morphemes
        ails = any(
            node.morphemes[0].lemma in WORDS["ailment"] for node in self.part.node.dependents
        )
        is_listed = words[0].lemma in WORDS["mishap"] and len(words) <= 3
        return (is_listed or (ails and self.part.has("case:を", "case:に"))) and not (
            self.predicate.ending.negative
        )

    @property
    def tree(self) -> Tree:
        return self.part.tree


def is_stative(predicate: Predicate) -> bool:
    """Whether it tells a state, which takes no aspect, will or ability from the sentence's end."""
    lexeme = predicate.lexeme
    return (
        lexeme.paradigm in WORDS["adjective-paradigms"]
        or lexeme.paradigm == "だ"
        or lexeme.lemma in WORDS["stative"]
    )


def is_set_phrase(text: str, end: int) -> bool:
    """Whether the stop that ends here works as a particle or an adverb: により, をはじめ."""
    return WORDS["phrase"].ends(text, end)


def is_clause(text: str, pause: Pause) -> bool:
    """Not an adverb, a set phrase, one of a list or one of two alternatives."""
    stop, part, following, end = pause
    if _says_what_it_is(part):
        return True
    if is_set_phrase(text, stop.end) or WORDS["alternative"].begins(text, part.node.end):
        return False
    if _is_listed_quality(text, pause) or stop.lexeme.lemma == "らしい":
        return False
    if part.has("form:tari") and part.node.morphemes[0].lemma != "する":
        return False
    if _is_requirement(pause):
        return False
    if any(node.features >= {"noun", "comma", "tail:"} for node in part.node.dependents[-1:]):
        return False
    if stop.lexeme.paradigm == "だ":
        if (
            stop.ending.negative
        ):  # Only Aは学生ではなく、教師だ denies one thing and states another.
            if part.says("not-only"):  # 速いだけでなく、 is a clause; 学生だけでなく、 is not.
                return part.label.endswith("累加") and "copula" not in part.features
            return bool(part.subject) and end.is_nominal
        is_stated = bool(part.subject) or stop.ending.dearu
        return is_stated and not _may_be_particle(pause) and not _may_describe(pause)
    if stop.lexeme.lemma in ("ない", "無い") and len(part.node.morphemes) < 3:
        if any(is_person(node) for node in part.behind if node.is_topic) and holds_clause(
            end.words
        ):
            return False  # 職員は、許可がなく、立ち入ってはならない
        return part.node.index > 0 and _says_what_is_missing(part.tree.nodes[part.node.index - 1])
    if stop.lexeme.paradigm in WORDS["adjective-paradigms"]:
        return part.subject is not None and not _may_describe(pause)
    is_honorific = part.node.morphemes[0].text in WORDS["honorific-prefixes"]
    if (is_honorific and stop.lexeme.paradigm != "する") or stop.lexeme.lemma in WORDS["favour"]:
        return False
    is_pair = "comma" in following.features and following.node.index == part.node.index + 1
    return not is_pair  # In 書類を破り、丸め、 two verbs share an object.


def _is_listed_quality(text: str, pause: Pause) -> bool:
    """人柄が誠実で、経験が豊かで、かつ、…者: the first of several conditions."""
    subject = pause.part.subject
    is_in_series = WORDS["alternative"].begins(text, pause.following.node.end)
    return is_in_series and not (subject and subject.is_topic)


def _says_what_it_is(part: Part) -> bool:
    """この道具は、…作られたもので、. After a person's doings, もので means “because”."""
    if not part.node.text.endswith("もので、"):
        return False
    topics = [node for node in part.tree.nodes[: part.node.index] if "tail:は" in node.features]
    before = part.tree.nodes[part.node.index - 1]
    is_described = "passive" in before.features or "いう" in before.text + part.node.text
    return bool(topics) and not any(map(is_person, topics)) and is_described


def _is_requirement(pause: Pause) -> bool:
    """予算は普通で、駅前がいい and 温泉があり、…宿を探している tell what is wanted, not what is."""
    _, part, _, end = pause
    lemmas = {word.lemma for word in end.words}
    if "de" in part.features or "case:で" in part.features:
        is_choice = (
            end.words[0].lemma in WORDS["good"] and "has-past" not in part.tree.root.features
        )
        is_choice = is_choice or end.words[0].text == "いい"  # It may be read as 言い.
        return is_choice or not lemmas.isdisjoint(WORDS["asking"] | WORDS["seeking"])
    has_topic = part.subject is not None and "tail:は" in part.subject.features
    is_feature = is_stative(pause.predicate) and not part.says("aspiring")
    return is_feature and not has_topic and not lemmas.isdisjoint(WORDS["seeking"])


def _says_what_is_missing(node: Node) -> bool:
    """時間がなく is a clause, and 遅滞なく an adverb."""
    return not node.features.isdisjoint(("case:が", "particle:は", "particle:も", "adverb"))


def _may_be_particle(pause: Pause) -> bool:
    """首相は官邸で、会見を開いた: before a deed, で may tell where or how it was done."""
    _, part, following, _ = pause
    if part.says("by-oneself", part.node.index - 1):
        return True
    if part.node.morphemes[-2:][0].text != "で" or "adjective" in part.features:
        return False
    before = part.tree.nodes[part.node.index - 1]
    if not part.node.index or ("comma" in before.features and before is not part.subject):
        return True  # 知事は、必要なときは、文書で、…
    after = following.node.index - 1
    is_parallel = any(node.index > part.node.index for node in following.node.arguments("で"))
    if is_parallel or following.says("asking", after):
        return True  # 夕食は和食で、朝食は洋食でお願いします
    if "verb" not in following.features or following.node.morphemes[0].lemma in WORDS["stative"]:
        return False
    if "human" in part.features:
        return not (part.subject and part.subject.is_topic) or not pause.has_two_subjects
    is_deed = following.features.isdisjoint(_NO_DEED)
    return is_deed or not part.has("verb", "adjective")


def _may_describe(pause: Pause) -> bool:
    """Whether an adjective may be an adverb, or go with a later one: 安く、丈夫な鞄を買った."""
    stop, part, following, end = pause
    if "adjective" not in part.features or stop.lexeme.lemma in ("ない", "無い"):
        return False
    first = part.tree.nodes[part.node.index + 1]
    is_described = "adjective" in first.features or "tail:の" in first.features
    subject = part.subject
    if subject and subject.is_topic:
        return is_described and is_person(subject) and not end.is_nominal
    if is_described and not any(node.is_topic for node in (*part.behind, *part.node.dependents)):
        return True
    near = [node for node in part.node.dependents if "adverb" not in node.features][-1:]
    is_adverb = "verb" in following.features and not (subject in near or pause.has_new_subject)
    return is_adverb or (is_described and following.has("case:を"))


def finite_form(pause: Pause, ending: Ending) -> str | None:
    """What to write for the stop, so that the two sentences say what the one did."""
    stop, end = pause.predicate, pause.end
    if ending.form != "final":
        return _as_request(pause, ending)
    if pause.lasts(ending):
        te = inflect(stop.lexeme, Ending("te"))
        humble = any(word.lemma == "おる" for word in end.words) and end.polite
        return te and te + (
            "おります" if humble and not ending.past else inflect(IRU, ending) or ""
        )
    return inflect(IRU if stop.lexeme.lemma == "おる" else stop.lexeme, ending)


def ending_for(text: str, pause: Pause) -> Ending | None:
    """The tense and register that the stop takes from the end. None where it takes more."""
    stop, _, _, end = pause
    ending = _stated_ending(end)
    if ending is None:
        if not pause.is_fact or pause.following.says("formula") or not end.predicate:
            return None
        ending = Ending()
    if ending.form in ("imperative", "volitional") and not pause.is_fact:
        return ending
    if ending.form != "final" and not pause.is_fact:
        return None
    if _shares_mood(pause, ending) or _shares_auxiliary(pause, ending):
        return None
    if _explains_trouble(pause):
        return Ending("final", True, False, end.polite)
    if _differs_in_time(text, pause, ending):
        return None
    dearu = stop.ending.dearu or end.dearu
    # 1974年に減り始め、今も減っている
    is_done = _is_progressive(end) and not is_stative(stop) and _is_dated(text, pause.part)
    is_past = is_done or (ending.past and not _is_background(text, pause))
    return Ending("final", is_past, stop.ending.negative, end.polite, dearu)


def _explains_trouble(pause: Pause) -> bool:
    """パソコンが壊れ、仕事ができない: the mishap is over, and the trouble is not."""
    _, part, following, end = pause
    is_denied = "negative" in following.features and not _is_progressive(end)
    is_unable = "potential" in following.features or following.says("dekiru", part.node.index)
    is_last = following.node.end >= end.words[-1].end
    return pause.is_mishap and is_denied and is_last and (is_unable or pause.has_two_subjects)


def _is_background(text: str, pause: Pause) -> bool:
    """Whether the stop tells what is still so, ahead of a past event: 医師であり、人を救った."""
    stop, part, _, end = pause
    if stop.lexeme.paradigm == "だ" and "adjective" not in part.features:
        is_event = "verb" in part.tree.at(end.words[0].start).features
        return is_event and not stop.ending.negative and not _is_dated(text, part)
    if stop.lexeme.lemma != "おる":
        return False
    is_lasting = any(word.lemma in WORDS["lasting"] for word in part.node.morphemes)
    is_of_thing = part.subject is not None and not is_person(part.subject)
    if is_lasting and is_of_thing and any(w.lemma in WORDS["until-now"] for w in end.words[1:]):
        return True  # 特色を持っており、研究がなされてきた
    if not end.polite:
        return False
    is_result = end.words[0].lemma == "なる" and part.tree.root.arguments("と")
    return bool(is_result) or is_lasting


def _stated_ending(end: End) -> Ending | None:
    """The end's own ending, or that of what のだ wraps: the past in 帰ったのである."""
    if end.ending and end.predicate and end.predicate.lexeme.lemma in WORDS["summing-up"]:
        words = [word for word in end.words if word.end <= end.predicate.start]
        inner = read_predicate(words, len(words) - 1) if words else None
        if inner is None or end.ending.negative or end.ending.form != "final":
            return None
        return replace(inner.ending, form="final", past=inner.ending.past or end.ending.past)
    return end.ending


def _as_request(pause: Pause, ending: Ending) -> str | None:
    """電源を切り、抜いてください asks for both, where the first is something that one does."""
    stop, part, _, end = pause
    is_deed = (
        part.has(*WORDS["deed-marks"])
        and not part.subject
        and not is_stative(stop)
        and part.features.isdisjoint(("negative", "passive", "potential"))
        and stop.lexeme.lemma not in WORDS["aspect"] | WORDS["happening"]
    )
    if not is_deed or holds_clause(end.words) or any(w.lemma == "ない" for w in end.words):
        return None
    last = end.words[-1]
    if last.lemma in WORDS["please"]:
        te = inflect(stop.lexeme, Ending("te"))
        return te and te + last.text
    return inflect(stop.lexeme, ending) if ending.form == "volitional" and ending.polite else None


def _shares_mood(pause: Pause, ending: Ending) -> bool:
    """Whether a wish, a duty or a guess in the end also covers the stop, which would lose it."""
    words, last = pause.end.words, pause.end.predicate
    if last and last.lexeme.lemma in WORDS["summing-up"] and not ending.negative:
        words = tuple([word for word in words if word.end <= last.start])
    lemmas = {word.lemma for word in words}
    if not lemmas.isdisjoint(WORDS["hearsay"]):
        return True
    if pause.is_fact or (is_stative(pause.predicate) and "できる" in lemmas):
        return False
    if "ようだ" in lemmas and any(w.lemma == "ようだ" for w in pause.part.node.morphemes):
        return False  # 読めるようになり、書けるようになった
    is_duty = ending.negative and len(words) > 2 and not lemmas.isdisjoint(WORDS["duty"])
    lemmas -= {word.lemma for word in pause.part.node.morphemes}  # The stop may have it as well.
    return is_duty or holds_clause(words) or not lemmas.isdisjoint(WORDS["mood"])


def _is_progressive(end: End) -> bool:
    return any(
        word.lemma in WORDS["progressive"] or (word.lemma == "る" and before.form.endswith("テ形"))
        for before, word in pairwise(end.words)
    )


def _shares_auxiliary(pause: Pause, ending: Ending) -> bool:
    """Whether the end's aspect, voice or ability may also cover an action before it."""
    stop, part, following, end = pause
    if is_stative(stop):
        return False
    if _is_progressive(end) and ending.past and not (pause.lasts(ending) or stop.ending.negative):
        return not (pause.is_mishap or pause.has_new_subject)
    auxiliaries = WORDS["aspect"] - WORDS["progressive"]
    if end.words[0].lemma in WORDS["changing"]:  # 向上させる is a plain transitive verb.
        auxiliaries -= {"せる", "させる"}
    if any(word.lemma in auxiliaries for word in end.words[1:]):
        return not (pause.has_two_subjects or pause.has_new_subject)
    if ending.past or "potential" in part.features:
        return False
    is_able = any(
        word.lemma in WORDS["dekiru"]
        or ("可能動詞" in word.notes and word.lemma not in WORDS["not-potential"])
        # With an object, られる is more often potential than passive.
        or (word.lemma == "られる" and following.has("tail:を"))
        for word in end.words
    )
    return is_able and not (part.has("case:が") or pause.has_two_subjects)


def _differs_in_time(text: str, pause: Pause, ending: Ending) -> bool:
    """1990年に生まれ、今は医師である: the end's tense is not the stop's."""
    stop, part, following, end = pause
    after = part.node.index
    if ending.past:
        if stop.lexeme.lemma in WORDS["being"] and not _is_dated(text, part):
            return _may_still_hold(text, pause)
        if is_stative(stop) and _is_dated(text, following, after) and not _is_dated(text, part):
            return True
        return part.says("now") or part.says("future")
    if is_stative(stop):
        is_over = following.says("now", after) and "has-past" in following.features
        return part.says("past") or (is_over and not part.says("now"))
    if _is_progressive(end):
        return False
    is_event = (
        part.has("case:が", "tail:も") and not part.has("case:を") and not pause.lasts(ending)
    )
    return (
        _is_dated(text, part)
        # 雨が降り、試合は中止です: what has happened explains how things stand.
        or (is_event and pause.leads_to_state)
        or following.says("now", after)
        or part.says("outcome")
        or any(word.lemma in WORDS["once"] for word in part.node.morphemes)
    )


def _may_still_hold(text: str, pause: Pause) -> bool:
    """団体で、1994年に設立された: what a thing is may outlast what it did."""
    _, part, following, _ = pause
    if _is_dated(text, following, part.node.index) or part.says("now") or part.says("verdict"):
        return True
    earlier = (*part.behind, *part.node.dependents)
    if any(
        n.features >= {"conjunctive:が", "form:plain"} and "past" not in n.features for n in earlier
    ):
        return True
    return "passive" in following.features and bool(part.subject) and not pause.has_new_subject


def _is_dated(text: str, part: Part, after: int = -1) -> bool:
    date = WORDS["date"].regex
    phrases = [node for node in part.phrases if node.index > after]
    return part.says("past", after) or any(date.search(text, n.start, n.end) for n in phrases)

"""What a split would tear: a clause from the one that holds it, a phrase from its predicate."""

from collections.abc import Sequence
from itertools import pairwise

from suikou.grammar.dependencies import Node
from suikou.grammar.inflection import Predicate
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.scope import Outline, Part
from suikou.rewriting.sentences.stops import Pause, is_stative
from suikou.rewriting.sentences.subjects import is_person, is_setting

_LEAST_CHANCE_BESIDE_RIVAL = 0.85
_LEAST_CHANCE_OF_STEP = 0.3
_LONGEST_SERIES, _FURTHEST_SUMMARY = 6, 12  # clauses, bunsetsu
_LONGEST_MOVED_TOPIC = 40


def chance_at_top(outline: Outline, node: Node, pause: Pause) -> float:
    """The chance that a stop is in no lesser clause. One person's deeds stand or fall together."""
    if _is_step_of_study(outline, pause) or _is_result_of_study(outline, pause):
        return _LEAST_CHANCE_BESIDE_RIVAL
    chance = _chance_alone(outline, node, pause)
    for _ in range(0 if pause.is_fact else _LONGEST_SERIES):
        following = outline.following(node)
        subject = following.subject
        if subject is not pause.part.subject:
            # In 席を立ち、兄は帰った, the one who does it is named only after the stop.
            is_late = subject and not pause.part.subject and is_person(subject)
            if subject and "tail:も" in subject.features and not subject.dependents:
                is_late = False  # 合格し、両親も喜んだ
            return 0 if is_late and not is_stative(pause.predicate) else chance
        node = following.node
        if not outline.runs_on(node) or node.index >= outline.last.index:
            break
        chance = min(chance, _chance_alone(outline, node, pause))
    return chance


def _is_step_of_study(outline: Outline, pause: Pause) -> bool:
    """本稿では、Aを比較し、Bが速いことを示す: the writers do both, however long the second is."""
    node, last = pause.part.node, outline.last
    verb = node.morphemes[0].lemma
    if verb not in WORDS["inquiry"] or node.arguments("が") or "passive" in node.features:
        return False
    reports = outline.part(last).says("finding", last.index - 2)
    if "passive" in last.features or not (reports or last.morphemes[0].lemma in WORDS["inquiry"]):
        return False
    earlier, later = (
        outline.tree.nodes[: node.index],
        outline.tree.nodes[node.index + 1 : last.index],
    )
    is_study = WORDS["study"].regex.search("".join([each.text for each in earlier[:8]]))
    is_tested = verb in WORDS["testing"] and reports and _is_plain_finding(later)
    is_unnamed = not any(
        each.is_topic and "tail:は" in each.features and not is_setting(each) for each in earlier
    )
    is_own = verb in WORDS["authors-only"] or (is_unnamed and verb not in WORDS["borrowing"])
    is_likely = is_own and outline.standing(node).top >= _LEAST_CHANCE_OF_STEP
    if not (is_study or is_tested or is_likely):
        return False
    if any(each.text.endswith("結果、") for each in earlier) or any(map(outline.is_finite, later)):
        return False
    # In Aを比較し、Bを選ぶ手法を提案する, the method does it.
    is_method = any(
        each.morphemes[-2:][0].lemma in WORDS["announced"]
        and "verb" in outline.tree.nodes[each.index - 1].features
        for each in later[-4:]
    )
    is_asked = any("question-word" in each.features for each in node.dependents)
    return not is_asked and (verb in WORDS["authors-only"] or not is_method)


def _is_result_of_study(outline: Outline, pause: Pause) -> bool:
    """…ことが分かり、…ことが示された: one finding is never inside another."""
    part = pause.part
    has_fact = any(n.morphemes[0].lemma in WORDS["fact"] for n in part.node.arguments("が", "も"))
    if not (has_fact and part.says("finding", part.node.index - 2)):
        return False
    is_last_found = outline.part(outline.last).says("finding", outline.last.index - 2)
    return is_last_found and outline.standing(part.node).top >= _LEAST_CHANCE_OF_STEP


def _is_plain_finding(nodes: Sequence[Node]) -> bool:
    """Bが速いことを, with no step of a method in it (…ことで)."""
    facts = [node for node in nodes if node.morphemes[0].lemma in WORDS["fact"]]
    return [node.case for node in facts] == ["を"] and any(node.case == "が" for node in nodes)


def _chance_alone(outline: Outline, node: Node, pause: Pause) -> float:
    """The parser leans to the main clause, so a lesser one next to the stop needs a second look."""
    standing = outline.standing(node)
    chance = standing.top + standing.thought * pause.is_fact
    if _is_in_summed_up(outline, node):
        return 0
    rivals = outline.rivals(node)
    if rivals and chance < _LEAST_CHANCE_BESIDE_RIVAL and not pause.is_fact:
        return 0
    is_held = any(_may_hold(rival, outline.label(rival), node, pause) for rival in rivals)
    return 0 if is_held else chance


def _is_in_summed_up(outline: Outline, node: Node) -> bool:
    """Aは写しであり、価値が低いということは: with no topic between, the こと takes in both."""
    if "copula" not in node.features:
        return False
    for before, each in pairwise(outline.tree.nodes[node.index : node.index + _FURTHEST_SUMMARY]):
        if "tail:は" in each.features:
            is_fact = each.morphemes[0].lemma in WORDS["fact"]
            return is_fact and before.text.endswith("いう")
    return False


def _may_hold(rival: Node, label: str, node: Node, pause: Pause) -> bool:
    """Whether a lesser clause is of a kind that takes in a stop such as this one."""
    has_topic = any(
        "particle:は" in each.features for each in (*pause.part.behind, *node.dependents)
    )
    is_next = rival.first.index == node.index + 1
    if WORDS["gathering-labels"].begins(label):  # 雨が降り、風が吹けば
        is_supposed = "noun" in rival.features or WORDS["supposing"].ends(rival.text.rstrip("、"))
        is_apart = pause.is_fact and "条件" in label and (has_topic or not is_supposed)
        return not is_apart
    if label == "副詞節/目的":  # 声を聞き、質を上げるべく
        is_deed = not pause.is_fact and bool(node.arguments("を")) and not node.arguments("が")
        return is_deed and node.morphemes[0].lemma not in WORDS["inquiry"]
    if label.endswith("/という"):
        return not (
            pause.is_fact and has_topic and pause.has_new_subject and "copula" in node.features
        )
    if label.startswith("補足節/形式名詞"):  # 精度が上がり、速度も増したことを確かめた
        subject = pause.part.subject
        if subject is None or is_person(subject):
            return False
        is_result = any(each.text.endswith("結果、") for each in pause.tree.nodes[: node.index])
        return is_result or not (pause.is_fact and "tail:は" in subject.features)
    if not label.startswith("連体節"):
        return False
    noun = rival.head or rival
    if pause.end.is_nominal and noun.start <= pause.end.words[0].start < noun.end:
        return "copula" not in node.features  # 北は海に面し、南は山に接する町である
    if label.endswith("/判定詞") and "copula" in node.features:
        return True  # 医師であり、作家である人
    if pause.is_fact:  # 温泉があり、駅に近い宿
        return is_next and not has_topic and label.startswith("連体節/連体節")
    cases = {each.case for each in node.dependents} & {each.case for each in rival.dependents}
    is_alike = "を" in cases or ("が" in cases and not has_topic)  # 土を耕し、種をまく季節
    return is_next and (is_alike or ("formal-noun" in noun.features and not rival.subject))


def condition_over(outline: Outline, pause: Pause) -> Node | None:
    """The condition that what follows the stop is under, unless it has one of its own."""
    node = pause.part.node
    later = [each for each in pause.following.node.dependents if each.index > node.index]
    return None if any(map(outline.governs, later)) else outline.governor(node)


def is_frame(outline: Outline, condition: Node) -> bool:
    """A purpose, or the と that sets off a series of events, still holds after そして."""
    return "tail:と" in condition.features or outline.label(condition) == "副詞節/目的"


def reminder_of(condition: Node) -> str:
    """The words that carry a condition into the second sentence, if there are any."""
    lemma = condition.morphemes[0].lemma
    return "この場合" if lemma == "場合" else "このとき" if lemma in WORDS["when"] else ""


def stranded_by(part: Part, predicate: Predicate, following: Part) -> list[Node]:
    """The phrases before a split that only a later predicate can take: 私は、雨なので、帰った."""
    has_own = part.subject is not None and part.subject.head is part.node
    stranded = []
    is_statement = "copula" in part.tree.root.features  # 違いは、…という点だ
    own = [node for node in part.node.dependents if is_statement and is_cleft(node)]
    if waiting := _measure_of(part) or _remark_before(part):
        return [waiting]
    for node in (*part.behind, *own):
        if is_cleft(node):
            is_stranded = "copula" not in part.features
        elif node.is_topic or node.case == "が":
            is_other = has_own and not is_setting(node) and _is_free_for(following, node)
            is_stranded = is_other and not (node.is_topic and is_stative(predicate))
        else:
            is_stranded = node.case == "を" and ("comma" in node.features or node.is_sure)
        if is_stranded:
            stranded.append(node)
    return stranded


def _measure_of(part: Part) -> Node | None:
    """利益は in 利益は、特需があったが、2億円となった: the topic of a later figure."""
    nodes, at = part.tree.nodes, part.node.index
    if not part.has("case:が", "case:を"):
        return None
    if not any(node.is_topic and "comma" in node.features for node in nodes[:at]):
        return None
    figure = next((node for node in nodes[at:] if _is_figure(node, nodes)), None)
    if figure is None or figure is part.node:
        return None
    topics = [n for n in nodes[: figure.index] if "tail:は" in n.features and not is_setting(n)]
    if not topics or topics[-1].index > at or "comma" not in topics[-1].features:
        return None
    return topics[-1]


def _is_figure(node: Node, nodes: Sequence[Node]) -> bool:
    if node.head is not None and not node.text.endswith("なり、"):
        return False
    words = "".join([each.text for each in nodes[max(0, node.index - 3) : node.index + 1]])
    return bool(WORDS["shared-verb"].regex.search(words) or WORDS["amounting"].regex.search(words))


def _remark_before(part: Part) -> Node | None:
    """面白いのは waits for what it is, whichever clause the parser gives it to."""
    first, *rest = part.tree.nodes[: part.node.index + 1]
    if not (first.features >= {"adjective", "nominalized"} and first.is_topic):
        return None
    is_told = any(node.features >= {"copula", "comma"} for node in rest)
    return first if not is_told and "copula" not in part.features else None


def _is_free_for(following: Part, topic: Node) -> bool:
    """Whether the next predicate has no other subject, and so leans on this phrase."""
    return following.subject in (None, topic)


def is_cleft(node: Node) -> bool:
    """曇るのは and 理由は wait for a statement of what they are."""
    is_listed = any(word.text in WORDS["cleft"] for word in node.morphemes)
    return node.is_topic and ("nominalized" in node.features or is_listed)


def can_move(stranded: Sequence[Node], following: Part) -> bool:
    """One short topic can go with its predicate into the second sentence."""
    if not stranded:
        return True
    topic, (start, end) = stranded[0], stranded[0].span
    is_plain = (
        "tail:は" in topic.features and not is_cleft(topic) and _is_free_for(following, topic)
    )
    return len(stranded) == 1 and is_plain and end - start <= _LONGEST_MOVED_TOPIC

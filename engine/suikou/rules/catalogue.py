"""The rules, found by their files under the resources: there is no registry to keep."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache

from suikou.choices import THRESHOLD_FIELDS, Settings
from suikou.errors import SuikouError
from suikou.findings import Level, Tone
from suikou.i18n import localized, tr, tr_as
from suikou.rules.declaration import Option, Rule, read_rule
from suikou_resources import ROOT

FOLDER = ROOT / "rules"


@cache
def all_rules() -> Mapping[str, Rule]:
    paths = sorted(FOLDER.glob("[!.]*.toml"), key=lambda path: path.stem)
    rules = {path.stem: read_rule(path) for path in paths}
    for rule in rules.values():
        for other in rule.head.get("yields_to", []):
            if rule.name in rules[other.one_of(other.data, rules)].yields_to:
                raise other.error(tr("Two rules cannot yield to each other."))
    return rules


@cache
def all_options() -> Mapping[str, Option]:
    """Every rule's thresholds, by their keys under [thresholds] in the settings."""
    options: dict[str, Option] = {}
    for rule in all_rules().values():
        for key in rule.options.keys() & options.keys():
            raise rule.head["options"][key].error(tr("Another rule has an option of this name."))
        options |= rule.options
    return options


def rules_named(names: Iterable[str]) -> list[Rule]:
    wanted = set(names)
    if unknown := wanted - set(all_rules()):
        problem = tr("There is no rule named {name}. The rules are: {known}")
        name, known = ", ".join(sorted(unknown)), ", ".join(all_rules())
        raise SuikouError(problem.format(name=name, known=known))
    return [rule for rule in all_rules().values() if rule.name in wanted]


def tone_of(name: str, level: Level) -> Tone:
    """A review may name a rule that this version does not have."""
    rule = all_rules().get(name)
    return "mistake" if level == "advice" and rule and rule.category == "mistake" else level


def tone_name(tone: Tone) -> str:
    return {
        "mistake": tr("Mistake"),
        "advice": tr("Advice"),
        "question": tr("Question"),
        "note": tr("Note"),
    }[tone]


def rules_yielding_to(name: str) -> list[str]:
    """What a user decided under one of these stays in force when `name` reports the expression."""
    return [rule.name for rule in all_rules().values() if name in rule.yields_to]


def category_title(category: str) -> str:
    return {
        "mistake": tr_as("category", "Mistakes"),
        "notation": tr_as("category", "Notation"),
        "wording": tr_as("category", "Wording"),
        "sentence": tr_as("category", "Sentences"),
        "structure": tr_as("category", "Structure"),
    }[category]


def threshold(settings: Settings, key: str) -> int:
    """The value in force of an option that a rule declares."""
    if key in THRESHOLD_FIELDS:
        return int(getattr(settings.thresholds, key))
    return dict(settings.options).get(key, all_options()[key].default_in(settings.profile))


def messages_of(name: str) -> Callable[..., str]:
    """`say = messages_of("watch")`, then `say("listed", phrase=phrase)`."""

    def say(key: str, /, **values: object) -> str:
        rule = all_rules()[name]
        try:
            return localized(rule.messages[key]).format_map(values)
        except KeyError as error:
            place = rule.head["messages"][key]  # raises if the message is not declared
            raise place.error(tr("The code gives no {name}.", name=error)) from None

    return say

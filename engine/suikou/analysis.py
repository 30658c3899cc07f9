"""Running the rules: a paragraph at a time, then across the document."""

import gc
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from suikou.findings import Finding, Suggestion
from suikou.rules.catalogue import RuleInfo, all_rules, rules_named
from suikou.rules.context import Context, Remark
from suikou.settings import Settings
from suikou.text.brackets import quoted_spans
from suikou.text.conventions import Conventions, conventions_of
from suikou.text.paragraphs import Kind, Paragraph, Syntax
from suikou.text.prose import Prose, read_prose
from suikou.text.source_edits import to_source
from suikou.text.splitting import split_paragraphs

if TYPE_CHECKING:
    from suikou.grammar.parser import Parser

_IN_TEXT_ORDER = attrgetter("start", "end", "rule")
_CACHED_CHARACTERS = 4_000_000


def collect_less_often() -> None:
    """For a process that only analyses: it makes many small objects, and no cycles to collect."""
    gc.set_threshold(200_000)


@dataclass(frozen=True, slots=True, eq=False)
class ParagraphResult:
    prose: Prose
    findings: tuple[Finding, ...]  # counted from the paragraph's start
    facts: Mapping[str, tuple[Any, ...]]  # by document rule


class Analyzer:
    """The chosen rules under one set of settings. `rules` overrides what the settings disable."""

    def __init__(
        self,
        settings: Settings | None = None,
        rules: Iterable[str] | None = None,
        surface_only: bool = False,
    ) -> None:
        self.settings = settings or Settings()
        if rules is None:
            rules = set(all_rules()) - self.settings.disabled_rules
        self._surface_only = surface_only
        self._rules = rules_named(rules)
        self._parser: Parser | None = None
        self._cache: dict[tuple[str, Syntax, Kind, Conventions, bool], ParagraphResult] = {}
        self._cached_characters = 0

    @property
    def parser(self) -> "Parser":
        if self._parser is None:
            from suikou.grammar.parser import Parser

            self._parser = Parser(self.settings.words, self.settings.collocations)
        return self._parser

    @property
    def warnings(self) -> Sequence[str]:
        """About entries of the user's dictionary that are being left out."""
        return dictionary_warnings(self.settings, self._parser)

    def check(
        self, text: str, syntax: Syntax = "plain", line_kinds: Sequence[Kind] | None = None
    ) -> list[Finding]:
        conventions = conventions_of(text)
        paragraphs = split_paragraphs(text, syntax, line_kinds)
        results = [self.analyze(paragraph, conventions, True) for paragraph in paragraphs]
        findings = [
            finding.shifted(paragraph.start)
            for paragraph, result in zip(paragraphs, results, strict=True)
            for finding in result.findings
        ]
        findings += (
            finding.shifted(paragraphs[index].start)
            for index, finding in self.compare(results, conventions)
        )
        return sorted(findings, key=_IN_TEXT_ORDER)

    def analyze(
        self, paragraph: Paragraph, conventions: Conventions, grammar: bool
    ) -> ParagraphResult:
        """Run the surface rules on a paragraph, and with `grammar` all the rules."""
        grammar = grammar and not self._surface_only
        key = (paragraph.source, paragraph.syntax, paragraph.kind, conventions, grammar)
        if (result := self._cache.get(key)) is None:
            result = self._run_rules(paragraph, conventions, grammar)
            if self._cached_characters > _CACHED_CHARACTERS:
                self._cache.clear()
                self._cached_characters = 0
            self._cache[key] = result
            self._cached_characters += len(paragraph.source)
        return result

    def compare(
        self, results: Sequence[ParagraphResult], conventions: Conventions
    ) -> list[tuple[int, Finding]]:
        """Run the document rules. Each finding comes with its paragraph's index."""
        facts: dict[str, list[tuple[int, Any]]] = {}
        for index, result in enumerate(results):
            for name, collected in result.facts.items():
                facts.setdefault(name, []).extend([(index, fact) for fact in collected])
        found: list[tuple[int, Finding]] = []
        for rule in rules_named(facts):
            remarks: dict[int, list[Remark]] = {}
            for index, remark in rule.module().compare(facts[rule.name], self.settings):
                remarks.setdefault(index, []).append(remark)
            for index, here in remarks.items():
                findings = self._findings(rule, here, results[index].prose, conventions)
                found += ((index, finding) for finding in findings)
        return found

    def _run_rules(
        self, paragraph: Paragraph, conventions: Conventions, grammar: bool
    ) -> ParagraphResult:
        prose = read_prose(paragraph)
        findings: list[Finding] = []
        facts: dict[str, tuple[Any, ...]] = {}
        context = Context(
            prose.text, paragraph.kind, self.settings, self.parser if grammar else None
        )
        for rule in self._rules:
            if rule.layer == "grammar" and not grammar:
                continue
            module = rule.module()
            if hasattr(module, "check") and (remarks := list(module.check(context))):
                findings += self._findings(rule, remarks, prose, conventions)
            if hasattr(module, "collect") and (collected := tuple(module.collect(context))):
                facts[rule.name] = collected
        return ParagraphResult(prose, tuple(sorted(findings, key=_IN_TEXT_ORDER)), facts)

    def _findings(
        self, rule: RuleInfo, remarks: list[Remark], prose: Prose, conventions: Conventions
    ) -> Iterator[Finding]:
        if self.settings.skip_dialogue:
            remarks = _outside_dialogue(remarks, prose.text)
        for remark in remarks:
            expression = remark.expression or prose.text[remark.start : remark.end]
            if (rule.name, expression) in self.settings.ignored:
                continue
            start, end = prose.source_span(remark.start, remark.end)
            yield Finding(
                rule.name,
                remark.level or rule.levels[0],
                start,
                end,
                prose.source[start:end],
                remark.message,
                remark.suggestions and tuple(_carried(remark.suggestions, prose, conventions)),
                expression,
                remark.details,
            )


def dictionary_warnings(settings: Settings, parser: "Parser | None") -> list[str]:
    """Some entries fail only in the dictionary, which does not know their file and line."""
    warnings = list(settings.warnings)
    for warning in parser.warnings if parser else ():
        places = (f"{place}: " for entry, place in settings.entry_places if entry in warning)
        warnings.append(next(places, "") + warning)
    return warnings


def _carried(
    suggestions: Iterable[Suggestion], prose: Prose, conventions: Conventions
) -> Iterator[Suggestion]:
    for suggestion in suggestions:
        if edits := to_source(prose, suggestion.edits, conventions):
            yield Suggestion(conventions.write(suggestion.label), suggestion.safe, tuple(edits))


def _outside_dialogue(remarks: list[Remark], text: str) -> list[Remark]:
    bounds = [offset for span in quoted_spans(text) for offset in span]

    def is_inside(remark: Remark) -> bool:
        index = bisect_right(bounds, remark.start)
        return index % 2 == 1 and remark.end <= bounds[index]

    return [remark for remark in remarks if not is_inside(remark)]

"""Running the rules: a paragraph at a time, then across the document."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cache, partial
from itertools import chain, compress, groupby, product
from math import ceil
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from suikou.choices import Settings
from suikou.errors import DataError
from suikou.findings import Finding, Suggestion, make_finding
from suikou.markup.masking import folded, read_prose
from suikou.markup.source_edits import to_source
from suikou.markup.splitting import split_paragraphs
from suikou.rules.catalogue import all_rules, rules_named, rules_yielding_to
from suikou.rules.context import Context, Remark
from suikou.rules.declaration import Rule
from suikou.rules.loading import code_of
from suikou.text.brackets import quoted_spans
from suikou.text.conventions import Conventions, conventions_of
from suikou.text.paragraphs import Kind, Mute, Paragraph, Syntax
from suikou.text.prose import Prose
from suikou.text.spans import covers, longest, overlaps

if TYPE_CHECKING:
    from suikou.grammar.parser import Parser
    from suikou.grammar.units import Sentence

_IN_TEXT_ORDER = attrgetter("start", "end", "rule")
_AS_WRITTEN = attrgetter("as_written")
_CACHED_CHARACTERS = 4_000_000
# One rule run over many paragraphs stays in the processor's caches; all rules over one do not.
_BATCH_CHARACTERS = 12_000
_CHAPTER_GAP = 2**32  # in paragraph numbers, so that no rule takes two chapters for neighbours


@dataclass(slots=True, eq=False, repr=False)
class ParagraphResult:
    """Shared through the cache, so its readers must not change it."""

    prose: Prose
    findings: list[Finding]  # counted from the paragraph's start
    facts: dict[str, tuple[Any, ...]]  # by document rule
    unfolded: Prose  # for the rules that declare `folded = false`
    guarded: bool
    mutes: tuple[Mute, ...]
    suspects: tuple[Remark, ...] | None = None  # of the learned rule, once it has read this
    warnings: Sequence[str] = ()

    def __reduce__(self) -> tuple[Any, ...]:
        return ParagraphResult, _RESULT_FIELDS(self)  # several times quicker than the default


_RESULT_FIELDS = attrgetter(*(each.name for each in fields(ParagraphResult)))

Chapter = tuple[Sequence[ParagraphResult | None], Conventions]
Source = tuple[str, Syntax, Sequence[Kind] | None]  # a text, its syntax and its line kinds


class Analyzer:
    """The chosen rules under one set of settings. `rules` overrides what the settings disable.

    Most findings are notes, so a caller that will not show them saves time with `notes=False`.
    """

    def __init__(
        self,
        settings: Settings | None = None,
        rules: Iterable[str] | None = None,
        surface_only: bool = False,
        notes: bool = True,
    ) -> None:
        self.settings = settings or Settings()
        if rules is None:
            rules = [name for name, rule in all_rules().items() if rule.is_on(self.settings)]
        self._surface_only = surface_only
        self._notes = notes
        self._rules = [rule for rule in rules_named(rules) if notes or rule.levels != ("note",)]
        self._unfolds = bool(self.settings.patterns) or not all(rule.folded for rule in self._rules)
        self._yielding = [rule for rule in self._rules if rule.yields_to]
        self._learned = next((rule for rule in self._rules if rule.learned), None)
        self.model_error = ""  # why the last check went without the learned rule
        self._parser: Parser | None = None
        self._cache: dict[tuple[object, ...], ParagraphResult] = {}
        self._cached_characters = 0
        self._warnings: dict[str, None] = {}

    @property
    def parser(self) -> "Parser":
        if self._parser is None:
            from suikou.grammar.parser import Parser

            self._parser = Parser(self.settings.words, self.settings.collocations)
        return self._parser

    @property
    def warnings(self) -> Sequence[str]:
        """About what is being left out: entries of the user's dictionary, or the typo model."""
        model = [self.model_error] if self.model_error else []
        return [*dictionary_warnings(self.settings, self._parser), *self._warnings, *model]

    @property
    def finds_typos(self) -> bool:
        return bool(self._learned and not self._surface_only and not os.getenv("SUIKOU_SKIP_TYPOS"))

    def check(
        self,
        text: str,
        syntax: Syntax = "plain",
        line_kinds: Sequence[Kind] | None = None,
        map_batches: Callable[..., Iterable[list[ParagraphResult]]] = map,
    ) -> list[Finding]:
        """`map_batches` may be a `map` that uses several cores."""
        return self.check_chapters([(text, syntax, line_kinds)], map_batches)[0]

    def check_chapters(
        self,
        sources: Iterable[Source],
        map_batches: Callable[..., Iterable[list[ParagraphResult]]] = map,
    ) -> list[list[Finding]]:
        """The findings of each text, judged as the chapters of one book."""
        chapters, starts, found = [], [], []
        self.model_error = ""
        for text, syntax, line_kinds in sources:
            conventions = conventions_of(text)
            paragraphs = split_paragraphs(text, syntax, line_kinds)
            analyze = partial(self._read_in_full, conventions=conventions)
            results = list(chain.from_iterable(map_batches(analyze, list(_batches(paragraphs)))))
            self._heed(results)
            chapters.append((results, conventions))
            starts.append([paragraph.start for paragraph in paragraphs])
            pairs = zip(starts[-1], results, strict=True)
            found.append([each.shifted(at) for at, result in pairs for each in result.findings])
        for chapter, paragraph, finding in self.compare(chapters) + self.confirm(chapters):
            found[chapter].append(finding.shifted(starts[chapter][paragraph]))
        return [sorted(findings, key=_IN_TEXT_ORDER) for findings in found]

    def analyze(
        self, paragraph: Paragraph, conventions: Conventions, grammar: bool
    ) -> ParagraphResult:
        """Run the surface rules on a paragraph, and with `grammar` all the rules."""
        self._heed(results := self._analyze_batch([paragraph], conventions, grammar))
        return results[0]

    def _heed(self, results: Iterable[ParagraphResult]) -> None:
        self._warnings.update({each: None for result in results for each in result.warnings})

    def compare(self, chapters: Sequence[Chapter]) -> list[tuple[int, int, Finding]]:
        """Run the document rules. Each finding comes with its chapter's and paragraph's index."""
        read = {
            index: result
            for chapter, (results, _) in enumerate(chapters)
            for index, result in enumerate(results, chapter * _CHAPTER_GAP)
            if result and result.facts
        }
        facts: defaultdict[str, list[tuple[int, Any]]] = defaultdict(list)
        for index, result in read.items():
            for name, collected in result.facts.items():
                for fact in collected:
                    facts[name].append((index, fact))
        found: dict[int, list[Finding]] = {}
        for rule in rules_named(facts):
            for index, here in self._compared(rule, facts[rule.name]).items():
                conventions = chapters[index // _CHAPTER_GAP][1]
                findings = self._findings(rule, here, read[index], conventions)
                found.setdefault(index, []).extend(findings)
        return [
            (*divmod(index, _CHAPTER_GAP), finding)
            for index, here in found.items()
            for finding in self._standing(here, read[index].findings)
        ]

    def suspect(self, results: Sequence[ParagraphResult]) -> None:
        """Have the learned rule read these paragraphs. Raises DataError without its model."""
        unread = [result for result in results if result.suspects is None]
        if self._learned and (suspect := code_of(self._learned.name).suspect):
            found = suspect([result.prose.text for result in unread], self.settings)
            for result, suspects in zip(unread, found, strict=True):
                result.suspects = suspects

    def confirm(self, chapters: Sequence[Chapter]) -> list[tuple[int, int, Finding]]:
        """The learned rule's findings among the suspects so far, numbered as by `compare`."""
        rule = self._learned if self.finds_typos else None
        if not rule or not (confirm := code_of(rule.name).confirm):
            return []
        read = [
            (chapter, index, result)
            for chapter, (results, _) in enumerate(chapters)
            for index, result in enumerate(results)
            if result
        ]
        suspects = [(n, each) for n, (*_, r) in enumerate(read) for each in r.suspects or ()]
        confirmed = confirm([result.prose.text for *_, result in read], suspects)
        found = []
        for number, here in groupby(confirmed, lambda pair: pair[0]):
            chapter, index, result = read[number]
            remarks = [remark for _, remark in here]
            findings = [*self._findings(rule, remarks, result, chapters[chapter][1])]
            found += [(chapter, index, each) for each in self._standing(findings, result.findings)]
        return found

    def _read_in_full(
        self, paragraphs: Sequence[Paragraph], conventions: Conventions
    ) -> list[ParagraphResult]:
        results = self._analyze_batch(paragraphs, conventions, grammar=True)
        if self.finds_typos and not self.model_error:
            try:
                self.suspect(results)
            except DataError as error:
                self.model_error = str(error)
        return results

    def _compared(self, rule: Rule, facts: list[tuple[int, Any]]) -> dict[int, list[Remark]]:
        parts = [facts]
        if not rule.across_chapters:
            parts = [list(part) for _, part in groupby(facts, lambda f: f[0] // _CHAPTER_GAP)]
        remarks: dict[int, list[Remark]] = {}
        compare = code_of(rule.name).compare
        for part in parts:
            for index, remark in compare(part, self.settings) if compare else ():
                remarks.setdefault(index, []).append(remark)
        return remarks

    def _analyze_batch(
        self, paragraphs: Sequence[Paragraph], conventions: Conventions, grammar: bool
    ) -> list[ParagraphResult]:
        grammar = grammar and not self._surface_only
        if self._cached_characters > _CACHED_CHARACTERS:
            self._cache.clear()
            self._cached_characters = 0
        keys = [(p[1:], conventions, grammar) for p in paragraphs]
        new = {key: p for key, p in zip(keys, paragraphs, strict=True) if key not in self._cache}
        if new:
            results = self._run_rules(list(new.values()), conventions, grammar)
            self._cache.update(zip(new, results, strict=True))
            self._cached_characters += sum(len(paragraph.source) for paragraph in new.values())
        return [self._cache[key] for key in keys]

    def _run_rules(
        self, paragraphs: Sequence[Paragraph], conventions: Conventions, grammar: bool
    ) -> list[ParagraphResult]:
        results = [self._empty_result(paragraph) for paragraph in paragraphs]
        contexts = {True: self._contexts([result.prose for result in results], grammar)}
        if self._unfolds:
            contexts[False] = contexts[True].copy()
            for number, result in enumerate(results):
                if result.unfolded is not result.prose:
                    contexts[False][number] = self._context(result.unfolded, None)
                    contexts[True][number].written = result.unfolded.text
        for rule in self._rules:
            if rule.layer == "grammar" and not grammar:
                continue
            if check := code_of(rule.name).check:
                for remarks, result in _yielding_some(check, contexts[rule.folded], results):
                    result.findings += self._findings(rule, remarks, result, conventions)
            if collect := code_of(rule.name).collect:
                for facts, result in _yielding_some(collect, contexts[rule.folded], results):
                    # Bad examples must not sway the rest.
                    if not (result.mutes and _is_muted_throughout(result, rule)):
                        result.facts[rule.name] = facts
        for context, result in zip(contexts[True], results, strict=True):
            result.warnings = context.warnings
            if len(result.findings) > 1:
                result.findings = sorted(self._standing(result.findings), key=_IN_TEXT_ORDER)
        return results

    def _empty_result(self, paragraph: Paragraph) -> ParagraphResult:
        unfolded = read_prose(paragraph, fold=False)
        return ParagraphResult(
            folded(unfolded), [], {}, unfolded, paragraph.guarded, paragraph.mutes
        )

    def _standing(self, findings: list[Finding], others: Sequence[Finding] = ()) -> list[Finding]:
        """Leave out each finding that overlaps one of a rule that it yields to."""
        names = {each.rule for each in findings}
        for rule in self._yielding:
            if rule.name in names:
                rivals = (each for each in (*findings, *others) if each.rule in rule.yields_to)
                taken = {at for each in rivals for at in range(each.start, each.end)}
                findings = [
                    each
                    for each in findings
                    if each.rule != rule.name or taken.isdisjoint(range(each.start, each.end))
                ]
        return findings

    def _contexts(self, proses: Sequence[Prose], grammar: bool) -> list[Context]:
        """The first rule that asks for any paragraph's sentences has them all parsed."""
        if not grammar:
            return [self._context(prose, None) for prose in proses]
        parsed = cache(partial(self.parser.parse_all, [prose.text for prose in proses]))

        def sentences_of(number: int) -> "tuple[Sentence, ...]":
            return parsed()[number]

        return [self._context(prose, partial(sentences_of, n)) for n, prose in enumerate(proses)]

    def _context(self, prose: Prose, parse: "Callable[[], tuple[Sentence, ...]] | None") -> Context:
        links = prose.links and prose.link_spans()
        other = self.parser.parse if parse else None
        return Context(
            prose.text, prose.kind, self.settings, parse, self._notes, links, prose, other
        )

    def _findings(
        self,
        rule: Rule,
        remarks: Sequence[Remark],
        result: ParagraphResult,
        conventions: Conventions,
    ) -> Iterator[Finding]:
        if rule.folded and any(map(_AS_WRITTEN, remarks)):
            literal = [each for each in remarks if each.as_written]
            yield from self._findings(rule._replace(folded=False), literal, result, conventions)
            remarks = [each for each in remarks if not each.as_written]
        prose = result.prose
        if not rule.folded:  # its edits are written to the letter
            prose, conventions = result.unfolded, Conventions()
        if self.settings.skip_dialogue:
            dialogue = quoted_spans(prose.text)
            remarks = [each for each in remarks if not covers(dialogue, each.start, each.end)]
        muted = (
            longest(mute[:2] for mute in result.mutes if mute.silences(rule.name))
            if result.mutes
            else ()
        )
        ignored = self.settings.ignored
        names = (rule.name, *rules_yielding_to(rule.name)) if ignored else ()
        for remark in remarks:
            marked = prose.text[remark.start : remark.end]
            expression = remark.expression or marked
            if ignored and not ignored.isdisjoint(product(names, (expression, marked))):
                continue
            start, end = prose.source_span(remark.start, remark.end)
            if muted and overlaps(muted, start, end):
                continue
            yield make_finding(
                rule.name,
                remark.level or rule.levels[0],
                start,
                end,
                prose.source[start:end],
                remark.message,
                remark.suggestions
                and tuple(_carried(remark.suggestions, prose, conventions, result.guarded)),
                expression,
                remark.details,
                rule.category,
            )


def dictionary_warnings(settings: Settings, parser: "Parser | None") -> list[str]:
    """Some entries fail only in the dictionary, which does not know their file and line."""
    warnings = list(settings.warnings)
    for warning in parser.warnings if parser else ():
        places = (f"{place}: " for entry, place in settings.entry_places if entry in warning)
        warnings.append(next(places, "") + warning)
    return warnings


def _yielding_some(
    run: Callable[[Context], Iterable[Any]], contexts: list[Context], results: list[ParagraphResult]
) -> Iterator[tuple[tuple[Any, ...], ParagraphResult]]:
    """Most paragraphs yield nothing, and `compress` passes over them without a statement each."""
    found = list(map(tuple, map(run, contexts)))
    return compress(zip(found, results, strict=True), found)


def _is_muted_throughout(result: ParagraphResult, rule: Rule) -> bool:
    whole = (0, len(result.prose.source))
    return any(mute[:2] == whole and mute.silences(rule.name) for mute in result.mutes)


def _batches(paragraphs: Sequence[Paragraph]) -> Iterator[list[Paragraph]]:
    """Of one size, and even in number where there are several, so that cores get fair shares."""
    length = paragraphs[-1].end + 1 if paragraphs else 1
    count = 2 * ceil(length / _BATCH_CHARACTERS / 2) if length > _BATCH_CHARACTERS else 1
    for _, batch in groupby(paragraphs, lambda paragraph: paragraph.start * count // length):
        yield list(batch)


def _carried(
    suggestions: Iterable[Suggestion], prose: Prose, conventions: Conventions, guarded: bool
) -> Iterator[Suggestion]:
    for suggestion in suggestions:
        if edits := to_source(prose, suggestion.edits, conventions):
            # A link's text is often someone else's title.
            in_link = any(overlaps(prose.links, edit.start, edit.end) for edit in edits)
            safe = suggestion.safe and not guarded and not in_link
            yield Suggestion(conventions.write(suggestion.label), safe, tuple(edits))

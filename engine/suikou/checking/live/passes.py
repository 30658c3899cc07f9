"""The order in which one document is analysed, a small step at a time."""

import logging
from collections.abc import Callable, Mapping, Sequence

from suikou.checking.analyzer import Analyzer, ParagraphResult
from suikou.checking.live.blame import Blame, task_key
from suikou.checking.live.comparison import Comparison
from suikou.checking.live.dictionary import DictionaryLoader
from suikou.checking.live.messages import Edited, Notice, Patch, Reply, Results, Styled
from suikou.checking.live.patches import Batcher, cut_patches
from suikou.checking.live.workspace import FULLY_READ, SURFACE_READ, UNREAD, Workspace
from suikou.checking.notices import reading_notices
from suikou.errors import DataError
from suikou.findings import Finding
from suikou.i18n import tr
from suikou.markup.looks import looks_between
from suikou.rules.catalogue import all_rules
from suikou.text.paragraphs import Paragraph

# The grammar pass takes a few milliseconds on a paragraph this short. Showing its surface marks
# first would gain nothing, and would take their suggestions away for a moment.
_SHORT_PARAGRAPH = 2000
_SURFACE_SHARE = 20  # of the progress bar
_EXCERPT = 20
_STYLED_AROUND = 2000  # characters, so that scrolling meets lines that are styled already


class Passes:
    """The screen before the rest, surface rules before grammar, and the document rules last."""

    def __init__(
        self,
        workspace: Workspace,
        analyzer: Analyzer,
        dictionary: DictionaryLoader,
        blame: Blame,
        send: Callable[[Reply], None],
    ) -> None:
        self.workspace = workspace
        self.is_finished = False
        self._analyzer = analyzer
        self._dictionary = dictionary
        self._blame = blame
        self._send = send
        self._said_of_markup: str | None = None
        self._said_of_model = ""
        self._styled: tuple[int, tuple[int, int]] | None = None
        self._batcher = Batcher(self._send_patches)

    def begin(self) -> None:
        if not (reading := self.workspace.first_screen()):
            return
        start, end = self.workspace.view
        for paragraph in reading.paragraphs:
            if start <= paragraph.end and paragraph.start <= end:
                result = self._analyze(paragraph, grammar=False)
                self._report("surface", paragraph, (paragraph.start, paragraph.end), result)
        self._batcher.flush()
        last = reading.paragraphs[-1].end if reading.paragraphs else start
        self._send(Styled(self.workspace.revision, *looks_between(reading, start, min(end, last))))

    def edit(self, order: Edited) -> None:
        self._batcher.flush()
        self.workspace.edit(order)
        self.is_finished = False

    def step(self) -> bool:
        """Do the most urgent piece of paragraph work. False when there is none for now."""
        if self._step_within(self.workspace.indexes_in(*self.workspace.view), in_view=True):
            return True
        self._style_view()
        self._dictionary.start()
        if self._step_within(range(len(self.workspace.paragraphs)), in_view=False):
            return True
        self._batcher.flush()
        return False

    def finish(self, comparison: Comparison) -> None:
        """Report what the document rules found, once every paragraph has been read."""
        workspace, found = self.workspace, comparison.found[self.workspace]
        if comparison.has_failed:
            text = tr("The checks across the whole document could not be run.")
            self._send(Notice("paragraph", text))
        for index, paragraph in enumerate(workspace.paragraphs):
            findings = tuple(found.get(index, ()))
            if findings != workspace.compared[index]:
                workspace.compared[index] = findings
                territory = workspace.territory(index)
                self._batcher.add(cut_patches("document", territory, paragraph.start, findings))
        if not workspace.paragraphs:
            for layer in ("surface", "grammar", "document", "typos"):
                self._batcher.add(cut_patches(layer, (0, len(workspace.text)), 0, ()))
        self._batcher.flush()
        if (said := "\n".join(reading_notices(workspace.reading))) != self._said_of_markup:
            self._said_of_markup = said
            self._send(Notice("markup", said))
        self.is_finished = True

    def report_typos(self, found: Mapping[int, Sequence[Finding]], is_whole: bool) -> None:
        """Until the search is whole, a paragraph that it has not reached keeps its marks."""
        workspace = self.workspace
        for index, result in enumerate(workspace.results):
            if not is_whole and result and result.suspects is None:
                continue
            at = workspace.paragraphs[index].start
            findings = tuple(
                each
                for each in found.get(index, ())
                if not workspace.is_being_typed(at + each.start, at + each.end)
            )
            if findings != workspace.typos[index]:
                workspace.typos[index] = findings
                self._batcher.add(cut_patches("typos", workspace.territory(index), at, findings))
        self._batcher.flush()

    def conclude(self, model_error: str) -> None:
        if model_error != self._said_of_model:
            self._said_of_model = model_error
            self._send(Notice("typos", model_error))
        self._send(Results(self.workspace.revision, [], 100, finished=True))

    def _style_view(self) -> None:
        workspace = self.workspace
        if workspace.has_markup and self._styled != (workspace.revision, workspace.view):
            self._styled = workspace.revision, workspace.view
            start, end = workspace.view[0] - _STYLED_AROUND, workspace.view[1] + _STYLED_AROUND
            self._send(Styled(workspace.revision, *looks_between(workspace.reading, start, end)))

    def _step_within(self, indexes: range, in_view: bool) -> bool:
        stages = self.workspace.stages
        if (index := self._find(UNREAD, indexes)) >= 0:
            short = len(self.workspace.paragraphs[index].source) <= _SHORT_PARAGRAPH
            self._read(index, fully=in_view and short and self._dictionary.is_settled)
        elif self._dictionary.is_settled and (index := self._find(SURFACE_READ, indexes)) >= 0:
            if in_view:
                self._batcher.flush()
            self._read(index, fully=True)
        else:
            return False
        if in_view and UNREAD not in stages[indexes.start : indexes.stop]:
            self._batcher.flush()
        return True

    def _find(self, stage: int, indexes: range) -> int:
        return self.workspace.stages.find(stage, indexes.start, indexes.stop)

    def _read(self, index: int, fully: bool) -> None:
        workspace = self.workspace
        paragraph, territory = workspace.paragraphs[index], workspace.territory(index)
        result = self._analyze(paragraph, True) if fully and self._dictionary.is_ready else None
        result = result or self._analyze(paragraph, False)
        workspace.results[index] = result
        workspace.stages[index] = FULLY_READ if fully else SURFACE_READ
        for layer in ("surface", "grammar") if fully else ("surface",):
            self._report(layer, paragraph, territory, result)

    def _report(
        self,
        layer: str,
        paragraph: Paragraph,
        territory: tuple[int, int],
        result: ParagraphResult | None,
    ) -> None:
        rules = all_rules()
        findings = [f for f in result.findings if rules[f.rule].layer == layer] if result else []
        self._batcher.add(cut_patches(layer, territory, paragraph.start, findings))

    def _analyze(self, paragraph: Paragraph, grammar: bool) -> ParagraphResult | None:
        task = task_key("grammar" if grammar else "surface", paragraph.source)
        if not self._blame.is_fatal(task):
            try:
                with self._blame.doing(task):
                    return self._analyzer.analyze(paragraph, self.workspace.conventions, grammar)
            except DataError as error:
                self._send(Notice("paragraph", str(error)))
                return None
            except Exception:
                logging.exception("A rule failed")
        text = tr(
            "The paragraph that begins “{words}” could not be checked in full.",
            words=paragraph.source.strip()[:_EXCERPT],
        )
        self._send(Notice("paragraph", text))
        return None

    def _send_patches(self, patches: list[Patch]) -> None:
        stages = self.workspace.stages
        done = stages.count(SURFACE_READ) * _SURFACE_SHARE + stages.count(FULLY_READ) * 100
        percent = min(99, done // max(len(stages), 1))
        self._send(Results(self.workspace.revision, patches, percent, finished=False))

"""How the lines of a Word file look: enough to recognise each for what it is."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, count

from suikou.documents.word.markup import Element, find, is_on, parent, value, w
from suikou.documents.word.numbering import DEPTHS, Counters, Item, Level, read_lists, whole_number
from suikou.documents.word.package import Package
from suikou.documents.word.reading import Content, Piece
from suikou.documents.word.stories import Story
from suikou.i18n import tr
from suikou.markup.looks import Alignment, Cell, Look, Shape
from suikou.markup.protocol import Region, Role

_ALIGNMENTS: dict[str | None, Alignment] = {"center": "center", "right": "right", "end": "right"}
_EMPHASES: dict[str, Role] = {"b": "strong", "i": "emphasis"}
_MOST_COLUMNS = 12
_TALLEST_ROW, _CHARACTERS_ACROSS = 14, 36  # a taller row would not fit a small screen


class Looks:
    """Those of the file as it was opened, and from them those of any revision."""

    def __init__(self, package: Package) -> None:
        self._content = content = Content(package)
        self._lists = read_lists([package.tree(part) for part in package.related("numbering")])
        self._cells: dict[Element, Cell] = {}
        self._row_numbers = count()
        self._labels, self._notes = _labels_and_notes(content)
        lines = list(self._lines())
        self._looks = [look for look, _ in lines]
        self._items = [item for _, item in lines]
        self._latest: tuple[Sequence[int], list[Look]] = ((), [])
        del self._content, self._cells  # they hold the whole tree

    def of(self, origins: Sequence[int]) -> list[Look]:
        """Each line takes after the opened line that it comes from, and lists count afresh."""
        if origins is not self._latest[0]:
            self._latest = origins, list(self._revised(origins))
        return self._latest[1]

    def _revised(self, origins: Sequence[int]) -> Iterator[Look]:
        counters, previous = Counters(), -1
        for origin in origins:
            look = self._looks[origin] if origin >= 0 else Look()
            if origin >= 0 and (item := self._items[origin]):
                look = look._replace(shape=look.shape._replace(marker=counters.marker_of(item)))
            if origin == previous:
                look = look._replace(shape=look.shape._replace(label=""), notes=())
            previous = origin
            yield look

    def _lines(self) -> Iterator[tuple[Look, Item | None]]:
        pieces: list[Piece] = []
        previous = None
        for piece in self._content.pieces:
            pieces.append(piece)
            if piece.text == "\n":
                item = self._item_of(piece.paragraph)
                yield self._look_of(pieces, item), None if piece.paragraph is previous else item
                pieces, previous = [], piece.paragraph

    def _look_of(self, pieces: list[Piece], item: Item | None) -> Look:
        start, end, paragraph = pieces[0].start, pieces[-1].start, pieces[-1].paragraph
        styles, story = self._content.styles, self._content.story_at(start)
        kind, level = styles.kind_of(paragraph), 0
        if kind == "heading":
            level = styles.heading_level(paragraph)
        elif kind == "list":
            level = item.depth + 1 if item else 0
        shape = Shape(
            kind,
            level,
            alignment=_ALIGNMENTS.get(value(styles.setting(paragraph, "jc")), "left"),
            cell=self._cell_of(paragraph, story),
            is_aside=story.part != "body",
            label=self._labels.get(start, ""),
        )
        runs = (
            Region(piece.start - start, piece.end - start, role)
            for piece in pieces[:-1]
            for role in self._roles_of(piece)
        )
        notes = []
        while self._notes and self._notes[-1][0] <= end:
            at, number = self._notes.pop()
            notes.append((at - start, number))
        return Look(shape, self._content.text[start:end], tuple(runs), tuple(notes))

    def _roles_of(self, piece: Piece) -> Iterator[Role]:
        run = parent(piece.nodes[0])
        if find(run, "rPr") is not None or find(piece.paragraph, "pPr", "pStyle") is not None:
            for name, role in _EMPHASES.items():
                if is_on(self._content.styles.run_setting(run, piece.paragraph, name)):
                    yield role
        if parent(run).tag == w("hyperlink"):
            yield "link"

    def _item_of(self, paragraph: Element) -> Item | None:
        setting = self._content.styles.setting
        name = value(setting(paragraph, "numPr", "numId"))
        if name in (None, "0"):
            return None
        depth = min(whole_number(value(setting(paragraph, "numPr", "ilvl"))), DEPTHS - 1)
        return Item(name or "", depth, self._lists.get(name or "", (Level(),) * DEPTHS))

    def _cell_of(self, paragraph: Element, story: Story) -> Cell | None:
        """A table inside a cell is shown as that cell's lines."""
        outermost = None
        for holder in paragraph.iterancestors(w("tc"), story.root.tag):
            if holder is story.root:
                break
            outermost = holder
        row = None if outermost is None else next(outermost.iterancestors(w("tr")), None)
        if outermost is None or row is None:
            return None
        if outermost not in self._cells:
            self._cells.update(_cells_of(row, next(self._row_numbers)))
        # Where a row cannot be a grid, its lines are boxed one under the other.
        return self._cells.get(outermost) or Cell(next(self._row_numbers), 0, 1)


def _cells_of(row: Element, number: int) -> dict[Element, Cell]:
    cells = [each for each in row.iter(w("tc")) if next(each.iterancestors(w("tr"))) is row]
    spans = (max(1, whole_number(value(each, "tcPr", "gridSpan"))) for each in cells)
    columns = list(accumulate(spans, initial=whole_number(value(row, "trPr", "gridBefore"))))
    if len(cells) > _MOST_COLUMNS or columns[-1] > 63:  # Word's own limit
        return {}
    edges = _column_edges(next(row.iterancestors(w("tbl")), row), columns[-1])
    is_head = next(row.itersiblings(w("tr"), preceding=True), None) is None
    is_head = is_head and next(row.itersiblings(w("tr")), None) is not None
    found = {
        cell: Cell(number, edges[left], edges[right], is_head)
        for cell, left, right in zip(cells, columns, columns[1:], strict=False)
    }
    return found if all(_height(*each) <= _TALLEST_ROW for each in found.items()) else {}


def _column_edges(table: Element, least: int) -> list[float]:
    grid = find(table, "tblGrid")
    widths = [] if grid is None else [whole_number(each.get(w("w"))) for each in grid]
    if len(widths) < least or not all(widths):
        widths = [1] * least
    narrowest = sum(widths) / len(widths) / 3
    edges = list(accumulate((max(each, narrowest) for each in widths), initial=0.0))
    return [each / edges[-1] for each in edges]


def _height(element: Element, cell: Cell) -> float:
    across = (cell.right - cell.left) * _CHARACTERS_ACROSS
    lengths = (sum(len(t.text or "") for t in each.iter(w("t"))) for each in element.iter(w("p")))
    return sum(length // across + 1 for length in lengths)


def _labels_and_notes(content: Content) -> tuple[dict[int, str], list[tuple[int, str]]]:
    """Each aside's label by its start, and the marks of the notes, last first."""
    labels, notes, seen = {}, [], Counter[str]()
    anchors = [content.anchor_of(story) for story in content.stories]
    stories = zip(content.stories, content.story_starts, anchors, strict=True)
    for story, start, anchor in sorted(stories, key=lambda each: each[2][0] if each[2] else 0):
        seen[story.part] += 1
        number = seen[story.part]
        labels[start] = {
            "body": "",
            "footnote": tr("Footnote {number}", number=number),
            "endnote": tr("Endnote {number}", number=number),
            "text-box": tr("Text box"),
            "header": tr("Header"),
            "footer": tr("Footer"),
        }[story.part]
        if anchor and story.part in ("footnote", "endnote"):
            notes.append((anchor[0], str(number) if story.part == "footnote" else f"({number})"))
    return labels, notes[::-1]

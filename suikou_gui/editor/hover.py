"""The explanation shown for the marks under the pointer."""

from collections.abc import Iterable
from html import escape

from suikou.findings import TONES, Level
from suikou.i18n import tr
from suikou.rules.catalogue import all_rules, tone_name, tone_of
from suikou_gui.document.marks import Mark
from suikou_gui.widgets.theme import colours

_MOST_MARKS = 3
_MOST_SUGGESTIONS = 3
_WIDTH = 340


def explanation(shown: Iterable[tuple[Mark, Level]]) -> str:
    """Rich text, the weightiest and narrowest mark first. Users' words in it are escaped."""
    ordered = sorted(
        shown, key=lambda pair: (-TONES.index(tone_of(pair[0].rule, pair[1])), pair[0].length)
    )
    rows = "".join(f"<tr><td>{_explain(*pair)}</td></tr>" for pair in ordered[:_MOST_MARKS])
    return f'<table width="{_WIDTH}" cellpadding="5">{rows}</table>' if rows else ""


def _explain(mark: Mark, level: Level) -> str:
    theme, tone = colours(), tone_of(mark.rule, level)
    lines = [
        f'<b style="color:{theme.level(tone).name()}">{escape(tone_name(tone))}</b>&ensp;'
        f'<span style="color:{theme.muted.name()}">{escape(all_rules()[mark.rule].title)}</span>',
        escape(mark.message if level == mark.level else tr("You have confirmed this.")),
    ]
    for suggestion in mark.finding.suggestions[:_MOST_SUGGESTIONS]:
        lines.append(f"→ <b>{escape(suggestion.label)}</b>")
    return "<br>".join(lines)

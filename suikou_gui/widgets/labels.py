"""Names that several parts of the window share."""

from suikou.findings import Level
from suikou.i18n import tr


def application_name() -> str:
    return tr("Suikou")


def level_name(level: Level) -> str:
    return {"advice": tr("Advice"), "question": tr("Question"), "note": tr("Note")}[level]


def kind_names() -> dict[str, str]:
    """The kinds of mark that can be switched off."""
    return {
        "advice": tr("Advice"),
        "question": tr("Questions"),
        "compound": tr("Compound Expressions"),
        "continuative": tr("Continuative Stops"),
        "note": tr("Other Notes"),
    }

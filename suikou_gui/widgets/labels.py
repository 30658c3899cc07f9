"""Names that several parts of the window share."""

from suikou.i18n import tr, tr_as


def application_name() -> str:
    return tr("Suikou")


def kind_names() -> dict[str, str]:
    """The kinds of mark that can be switched off."""
    return {
        "mistake": tr_as("category", "Mistakes"),
        "advice": tr("Advice"),
        "question": tr("Questions"),
        "compound": tr("Compound Expressions"),
        "continuative": tr("Continuative Stops"),
        "note": tr("Other Notes"),
    }

"""What the table and the panel call things."""

from suikou.i18n import tr
from suikou.phrases.phrase import LEAST_TO_TELL, UNKNOWN_POS, Kind, Phrase


def kind_label(kind: Kind) -> str:
    return {"term": tr("Terms"), "habit": tr("Habits"), "ending": tr("Endings")}[kind]


def pos_label(phrase: Phrase) -> str:
    if phrase.pos == UNKNOWN_POS:
        return tr("too rare to tell")
    names = {
        "名詞": tr("noun"),
        "名詞句": tr("noun phrase"),
        "動詞(サ変)": tr("verbal noun"),
        "形容動詞": tr("na-adjective"),
        "形容詞": tr("adjective"),
        "連体詞": tr("adnominal"),
        "副詞": tr("adverb"),
        "述語": tr("predicate"),
        "格助詞": tr("case particle"),
        "格助詞(連体)": tr("adnominal particle"),
        "副助詞": tr("adverbial particle"),
        "接続助詞": tr("conjunctive"),
        "助動詞": tr("auxiliary"),
    }
    return names.get(phrase.pos, phrase.pos) + ("?" if phrase.too_rare else "")


def rarity_note() -> str:
    return tr(
        "? marks a guess from the spelling: under {count} occurrences are too few to tell.",
        count=LEAST_TO_TELL,
    )

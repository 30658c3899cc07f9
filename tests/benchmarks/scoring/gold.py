"""Derive the right answers from a corpus's human labels."""

import re
from itertools import pairwise

COMMAS = "、，,"

# Continuative forms that work as particles. Flagging one is neither right nor wrong.
PARTICLE_LIKE = re.compile(
    "(に(より|対し|たいし|関し|伴い|ともない|基づき|もとづき|加え|比べ|くらべ|あたり|当たり|際し"
    "|つき|わたり|渡り|従い|したがい|応じ|限り|限らず|沿い|反し|代わり|かけ|つれ|引き続き"
    "|も?(かかわ|関わ|拘わ?)らず)"
    "|を(はじめ|始め|問わず|通じ|通し|除き|めぐり|巡り|踏まえ|含め)"
    "|(だけ|ばかり|のみ)では?なく|のみならず)$"
)
# Verbs that may be part of a compound particle, so their bunsetsu may or may not end a clause.
LIGHT_VERBS = {
    *("する", "なる", "よる", "つく", "おく", "いう", "言う", "とる", "できる", "出来る", "かける"),
    *("あたる", "わたる", "かかわる", "関わる", "対する", "関する", "基づく", "伴う", "応じる"),
    *("比べる", "加える", "従う", "通じる", "通す", "はじめる", "問う", "限る", "除く"),
}


def stem_end(word):
    if word.form == "*":
        return word.end
    stem = word.lemma[:-1]
    while not word.text.startswith(stem):
        stem = stem[:-1]
    return word.start + len(stem)


def is_predicate(word):
    return word.pos in ("動詞", "判定詞") or word.form not in ("*", "語幹")


def continuative_stops(sentence):
    """Return the commas that follow a continuative form, and those that are not judged."""
    stops, unjudged = set(), set()
    for word, following in pairwise(sentence.morphemes):
        if following.text not in COMMAS:
            continue
        copula = word.form == "ダ列タ系連用テ形" and word.lemma not in ("のだ", "んだ")
        if PARTICLE_LIKE.search(sentence.text[: word.end]):
            unjudged.add(word.end)
        elif copula or word.form in ("基本連用形", "デアル列基本連用形"):
            stops.add(word.end)
    return stops, unjudged


def cuts_a_word(sentence, offset):
    """Say whether the offset falls inside a word, other than before an inflection's particle."""
    for word in sentence.morphemes:
        if word.start < offset < word.end:
            if word.pos in ("助詞", "助動詞", "判定詞"):
                return False
            return offset < stem_end(word) or sentence.text[offset] not in "てでただばなに"
    return False


def is_sound_compound(sentence, start, end):
    """A sound span cuts no word in two and holds the start of a word that conjugates."""
    if cuts_a_word(sentence, start) or cuts_a_word(sentence, end):
        return False
    return any(
        is_predicate(word)
        and word.start < end
        and (start <= word.start or (word.form.startswith("デアル") and start < word.end))
        for word in sentence.morphemes
    )


def clause_boundaries(sentence):
    """Return the offsets that surely end a clause, and those where either answer is fair."""
    sure, unjudged = set(), set()
    after_predicate = False
    heads = {bunsetsu.head for bunsetsu in sentence.bunsetsu}
    for index, bunsetsu in enumerate(sentence.bunsetsu[:-1]):
        words = bunsetsu.morphemes
        end = words[-1].end
        predicates = [word for word in words if is_predicate(word)]
        following = sentence.bunsetsu[index + 1].morphemes[0]
        if predicates:
            light = predicates[0].lemma in LIGHT_VERBS and predicates[0] is words[0]
            leans_on_noun = following.subpos in ("形式名詞", "副詞的名詞", "時相名詞")
            leans_on_verb = following.lemma in LIGHT_VERBS or following.lemma in ("ある", "ない")
            is_verb = any(word.pos in ("動詞", "判定詞") for word in predicates)
            plain = not (light or leans_on_noun or leans_on_verb)
            (sure if plain and is_verb and index in heads else unjudged).add(end)
        elif after_predicate or any(word.text == "は" for word in words):
            unjudged.add(end)
        elif words[-1].text in COMMAS and len(words) > 1 and words[-2].subpos == "サ変名詞":
            unjudged.add(end)  # a verbal noun can stand as a predicate
        after_predicate = bool(predicates)
    return sure, unjudged

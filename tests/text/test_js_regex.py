from random import Random

import regex

from suikou.text.js_regex import clue_form, translate

PIECES = ["a", "B", "ab", "あ", "[aＢ]", "[^a]", ".", r"\w", "(?=a)", "(?<!B)", r"\b"]


def pattern(random, depth=0):
    parts = []
    for _ in range(random.randint(1, 3)):
        if depth < 2 and random.random() < 0.3:
            part = f"({pattern(random, depth + 1)}|{pattern(random, depth + 1)})"
        else:
            part = random.choice(PIECES)
        parts.append(
            part + ("" if part == r"\b" else random.choice(["", "", "?", "+", "*", "{2}"]))
        )
    return "".join(parts)


def test_the_translation_matches_alike_and_every_match_holds_a_clue():
    random, with_clues = Random(1), 0
    for _ in range(300):
        source = pattern(random)
        ours, clues = translate(source)
        text = "".join(random.choices("aBbあＢ ", k=12))
        matches = list(regex.finditer(ours, text, regex.V1))
        assert [m.span() for m in matches] == [
            m.span() for m in regex.finditer(source, text, regex.ASCII)
        ], source
        with_clues += bool(clues and matches)
        assert not clues or all(any(c in clue_form(m[0]) for c in clues) for m in matches), source
    assert with_clues > 30

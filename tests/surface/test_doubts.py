from pathlib import Path

from suikou.surface import find_compounds, may_be_in_doubt


def test_the_quick_look_misses_no_question_and_passes_over_most_prose():
    rows = (Path(__file__).parent / "compounds.tsv").read_text(encoding="utf-8").split("\n")
    texts = [row.replace("⟦", "").replace("⟧", "") for row in rows]
    asked = [text for text in texts if any(not each.sure for each in find_compounds(text))]
    assert len(asked) > 20
    assert all(map(may_be_in_doubt, asked))
    assert not may_be_in_doubt("予算に関しては、話すことができない。")

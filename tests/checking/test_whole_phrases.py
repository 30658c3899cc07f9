from suikou.checking.whole_phrases import whole_phrases
from suikou.phrases.phrase import Phrase


def test_a_phrase_is_not_counted_inside_a_word():
    prose = "もし雨なら休むかもしれません。もし晴れたらモニタで見る。モニタリングはおもしろい。\n"
    phrases = [Phrase(text, 9, "habit", "", (), (), False) for text in ("モニタ", "もし")]
    found = {(each.text, each.count): at for each, at in whole_phrases(prose, phrases).items()}
    assert found == {("もし", 2): [0, 15]}

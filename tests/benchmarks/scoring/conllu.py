"""Read UD Japanese GSD, whose long-unit words mark compound particles and auxiliaries."""

from dataclasses import dataclass

from generators.knp import read_lines


@dataclass(frozen=True)
class Sentence:
    text: str
    function_units: list[tuple[int, int]]  # from a unit's start to the end of its last verb


def read_conllu(path):
    sentences, text, units = [], "", []
    for line in read_lines(path):
        cells = line.split("\t")
        if len(cells) == 10:
            misc = dict(item.split("=", 1) for item in cells[9].split("|") if "=" in item)
            if misc["LUWBILabel"] == "B":
                units.append((misc["LUWPOS"], []))
            units[-1][1].append((len(text), len(text) + len(cells[1]), cells[4]))
            text += cells[1]
        elif not line and units:
            sentences.append(Sentence(text, list(function_units(units))))
            text, units = "", []
    return sentences


def function_units(units):
    for pos, words in units:
        verbs = [word for word in words if word[2].startswith(("動詞", "形容詞"))]
        if len(words) > 1 and verbs and pos.startswith(("助詞", "助動詞")):
            yield words[0][0], verbs[-1][1]

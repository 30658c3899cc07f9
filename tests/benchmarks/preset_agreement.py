"""How often the `technical` profile agrees with textlint's technical-writing preset.

    npm install --prefix NPM textlint textlint-rule-preset-ja-technical-writing
    python -m tests.benchmarks.preset_agreement NPM

They agree on a sentence when the preset's rule and its counterparts both flag it, or neither does.
"""

import argparse
import json
import re
import subprocess
import tempfile
from pathlib import Path

from suikou.checking.analyzer import Analyzer
from suikou.settings.files import merge
from suikou.settings.layer import Layer

COUNTERPARTS = {
    "sentence-length": "long-sentence",
    "max-comma": "comma-count",
    "max-ten": "comma-count",
    "max-kanji-continuous-len": "kanji-run",
    "no-mix-dearu-desumasu": "style-mix",
    "ja-no-mixed-period": "missing-period notation-mix",
    "arabic-kanji-numbers": "numerals",
    "no-doubled-conjunction": "repeated-conjunction",
    "no-doubled-conjunctive-particle-ga": "conjunctive-ga",
    "no-double-negative-ja": "double-negative",
    "no-doubled-joshi": "doubled-particle",
    "no-dropping-the-ra": "dropped-ra",
    "no-nfd": "character",
    "no-exclamation-question-mark": "exclamation",
    "no-hankaku-kana": "character",
    "no-invalid-control-character": "character",
    "ja-no-weak-phrase": "weak-phrase",
    "ja-no-successive-word": "repeated",
    "ja-no-abusage": "misuse lookalike",
    "ja-no-redundant-expression": "redundant",
    "ja-unnatural-alphabet": "lookalike typo",
    "no-unmatched-pair": "unpaired-bracket",
    "no-zero-width-spaces": "character",
}


def sentences():
    table = Path(__file__).with_name("preset_sentences.tsv").read_text(encoding="utf-8")
    for line in table.splitlines():
        if not line.startswith("#"):
            rule, cell = line.split("\t")
            cell = re.sub(r"\\u([0-9a-f]{4})", lambda code: chr(int(code[1], 16)), cell)
            yield from ((rule, text) for text in cell.split("|"))


def flagged_by_preset(npm, texts):
    """For each text, the preset's rules that flag it."""
    with tempfile.TemporaryDirectory() as folder:
        for number, text in enumerate(texts):
            Path(folder, f"{number}.md").write_text(text, encoding="utf-8")
        textlint = npm.resolve() / "node_modules" / ".bin" / "textlint"
        options = ["--no-textlintrc", "--preset", "ja-technical-writing", "--format", "json"]
        output = subprocess.run([textlint, *options, folder], cwd=npm, capture_output=True).stdout
    files = sorted(json.loads(output), key=lambda file: int(Path(file["filePath"]).stem))
    return [{each["ruleId"].rpartition("/")[2] for each in file["messages"]} for file in files]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("npm", type=Path)
    cases = list(sentences())
    theirs = flagged_by_preset(parser.parse_args().npm, [text for _, text in cases])
    analyzer = Analyzer(merge([Layer(profile="technical")]))
    agreed = faulty = both = 0
    for (rule, text), flagged in zip(cases, theirs, strict=True):
        found = {each.rule for each in analyzer.check(text, "markdown") if each.level != "note"}
        is_ours, is_theirs = not found.isdisjoint(COUNTERPARTS[rule].split()), rule in flagged
        agreed += is_ours == is_theirs
        faulty += is_theirs
        both += is_ours and is_theirs
        if is_ours != is_theirs:
            print(f"{rule}: only {'Suikou' if is_ours else 'the preset'} flags {text!r}")
    print(f"Agreed on {agreed} of {len(cases)} ({agreed / len(cases):.0%})")
    print(f"Suikou flags {both} of the {faulty} that the preset flags")


if __name__ == "__main__":
    main()

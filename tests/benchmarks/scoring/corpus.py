"""A labelled corpus as one document, and what the `suikou` command says about it."""

import json
import os
import subprocess
import sys
from bisect import bisect_right
from itertools import accumulate

from generators.knp import read_knp
from tests.benchmarks.scoring.conllu import read_conllu

CLOSERS = "、，,。．」』）)　 "


class Corpus:
    """The sentences as one text file, a paragraph each."""

    def __init__(self, path, folder):
        self.has_morphemes = ".conllu" not in path.name
        self.sentences = read_knp(path) if self.has_morphemes else read_conllu(path)
        self.text = "\n\n".join(sentence.text for sentence in self.sentences) + "\n"
        self.starts = [0, *accumulate(len(sentence.text) + 2 for sentence in self.sentences)]
        self.file = folder / "corpus.txt"
        self.file.write_text(self.text, encoding="utf-8")
        self.errors = []

    def __iter__(self):
        return zip(self.starts, self.sentences, strict=False)

    def at(self, offset):
        index = bisect_right(self.starts, offset) - 1
        return self.starts[index], self.sentences[index]

    def run(self, verb, *options):
        command = [
            sys.executable,
            "-m",
            "suikou",
            verb,
            "--format",
            "json",
            *options,
            str(self.file),
        ]
        # The user's own settings and dictionary must not change the figures.
        environment = os.environ | {"SUIKOU_HOME": str(self.file.parent / "home")}
        done = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment)
        if done.returncode not in (0, 1) or not done.stdout:
            sys.exit(f"suikou {verb} exited {done.returncode}: {done.stderr.strip()}")
        return json.loads(done.stdout)

    def findings(self, rule):
        report = self.run("check", "--surface-only", "--rules", rule)
        return report["files"][0]["findings"]

    def parsed(self, part, *options):
        sentences = self.run("parse", *options)["files"][0]["sentences"]
        return [item for sentence in sentences for item in sentence[part]]

    def report(self, kind, start, end):
        text = self.text
        shown = f"{text[max(0, start - 14) : start]}⟦{text[start:end]}⟧{text[end : end + 8]}"
        self.errors.append(f"{kind}\t{shown}".replace("\n", " "))

    def compare(self, found, right):
        for offset in sorted(found ^ right):
            self.report("spurious" if offset in found else "missed", offset, offset)
        hits = len(found & right)
        return {
            "gold": len(right),
            "precision": share(hits, len(found)),
            "recall": share(hits, len(right)),
            "f1": share(2 * hits, len(found) + len(right)),
        }

    def inner_ends(self, offsets):
        """Move each offset in front of closing punctuation, and drop the ends of sentences."""

        def trim(offset):
            while offset and self.text[offset - 1] in CLOSERS:
                offset -= 1
            return offset

        finals = {trim(base + len(sentence.text)) for base, sentence in self}
        return set(map(trim, offsets)) - finals


def share(part, whole):
    return part / whole if whole else 0.0

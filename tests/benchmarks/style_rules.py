"""Time the style rules on real prose and on hard input.

python -m tests.benchmarks.style_rules FOLDER_OF_MARKDOWN

Parsing and the surface marks are done beforehand, so the figures are the rules' own.
"""

import gc
import sys
from pathlib import Path
from time import process_time

from suikou.analysis import Analyzer
from suikou.grammar.parser import Parser
from suikou.rules.catalogue import rules_named
from suikou.rules.context import Context
from suikou.settings import Settings, Term
from suikou.text.conventions import conventions_of
from suikou.text.prose import read_prose
from suikou.text.splitting import split_paragraphs

RULES = [
    *("conjunctive-ga", "continuative", "continuative-chain", "doubled-particle", "long-sentence"),
    *("spelling-variant", "style-mix", "term", "unpaired-bracket", "watch"),
]
SETTINGS = Settings(terms=(Term("サーバー", ("サーバ",)),), watched=("と思います",))
HARD = {
    "commas": lambda n: "、" * n,
    "stops": lambda n: "本を読み、" * (n // 5) + "寝た。",
    "conjunctions": lambda n: "高いが、" * (n // 4) + "買う。",
    "particles": lambda n: "本の" * (n // 4) + "本を" * (n // 4) + "読む。",
    "open brackets": lambda n: "「（" * (n // 2),
    "nested brackets": lambda n: "「あ。" * (n // 4) + "」" * (n // 4),
    "markers": lambda n: "1) (^" * (n // 5),
    "quotations": lambda n: "「高いが、安いが、買う」" * (n // 12) + "と言った。",
    "variants": lambda n: "サーバーとサーバと" * (n // 9) + "です。",
    "styles": lambda n: "行く。行きます。" * (n // 8),
}


def seconds_by_rule(text, syntax, parser):
    contexts = [
        Context(read_prose(paragraph).text, paragraph.kind, SETTINGS, parser)
        for paragraph in split_paragraphs(text, syntax)
    ]
    for context in contexts:
        _ = context.sentences, context.stops
    seconds = {}
    for rule in rules_named(RULES):
        began = process_time()
        module = rule.module()
        if hasattr(module, "check"):
            _ = [list(module.check(context)) for context in contexts]
        else:
            facts = [(i, fact) for i, each in enumerate(contexts) for fact in module.collect(each)]
            _ = list(module.compare(facts, SETTINGS))
        seconds[rule.name] = process_time() - began
    return seconds


def time_comparing(text):
    analyzer, conventions = Analyzer(SETTINGS, RULES), conventions_of(text)
    results = [analyzer.analyze(p, conventions, True) for p in split_paragraphs(text, "markdown")]
    for attempt in ("first", "again"):
        began = process_time()
        found = len(analyzer.compare(results, conventions))
        print(
            f"compare, {len(text):,} characters, {attempt}: {process_time() - began:.3f} s, {found}"
        )


def main(folder):
    gc.disable()  # A collection would be charged to whichever rule it fell in.
    book = "\n\n".join(path.read_text("utf-8") for path in sorted(Path(folder).rglob("*.md")))
    prose = "\n".join(
        read_prose(p).text.replace("\n", "") for p in split_paragraphs(book, "markdown")
    )
    parser = Parser()
    seconds = seconds_by_rule(prose[:113_000], "plain", parser)
    for name, spent in {**seconds, "all, with loading": sum(seconds.values())}.items():
        print(f"{name:20}{spent * 1000:6.0f} ms per 113,000 characters")
    time_comparing(book[:1_000_000])
    for name, make in HARD.items():
        small, large = (
            sum(seconds_by_rule(make(n), "plain", parser).values()) for n in (10**4, 10**5)
        )
        print(f"{name:20}{large:6.2f} s per 100,000 characters, {large / small:.0f} times 10,000")


if __name__ == "__main__":
    main(sys.argv[1])

"""`suikou check` beside textlint: whole processes that take turns on one text, and write JSON.

    npm install --prefix NPM textlint textlint-rule-preset-ja-technical-writing
    python -m tests.benchmarks.against_textlint NPM TEXT

TEXT is web text, a sentence to a line, or a corpus in KNP format (.knp.gz).
"""

import argparse
import json
import os
import re
import subprocess
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import median

from generators.knp import read_knp
from tests.benchmarks.processes import SUIKOU, measure

SIZE = 113_000
TERMS = 1500
PRH = "prh/prh-rules/media/WEB+DB_PRESS.yml"  # installed with the preset
NO_TYPOS = "rules = { typo = false }\n"
PEER, USUAL, WITH_TYPOS = "textlint", "every default rule but typo", "with typo"


def read_sentences(path):
    if ".knp" in path.suffixes:
        return "".join(sentence.text + "\n" for sentence in read_knp(path))
    return path.read_text(encoding="utf-8")


def tenfold(text):
    """Where the text runs out it comes again, each line made new so that no cache knows it."""
    rounds = 10 * SIZE // len(text) + 1
    again = (re.sub("(?m)^(?=.)", f"例{n}：", text) for n in range(1, rounds))
    return "".join([text, *again])[: 10 * SIZE]


def terms_table(text):
    """Words of the text as preferred spellings. One in ten is avoided instead, and so is found."""
    words = [*dict.fromkeys(re.findall("[ァ-ヶー]{4,}|[一-鿿]{3,}", text))][:TERMS]
    pairs = ((w, w + "ヰ") if n % 10 else (w + "ヰ", w) for n, w in enumerate(words))
    return "[terms]\n" + "".join(f'"{good}" = ["{bad}"]\n' for good, bad in pairs)


def write_cases(folder, source, modules):
    """By name: the arguments for `check`, and the case that its time is compared with."""
    whole = read_sentences(source)
    if len(whole) < SIZE:
        raise SystemExit(f"{source} has fewer than {SIZE} characters")
    text, prh = whole[:SIZE], f"prh = [{json.dumps(str(modules / PRH))}]\n"
    cases = {}
    for name, body, settings, options, base in (
        ("--surface-only", text, "", ["--surface-only"], PEER),
        (USUAL, text, NO_TYPOS, [], PEER),
        (WITH_TYPOS, text, "", [], PEER),
        ("ten times the text, no typo", tenfold(whole), NO_TYPOS, [], USUAL),
        ("ten times the text, with typo", tenfold(whole), "", [], WITH_TYPOS),
        ("WEB+DB PRESS's prh, no typo", text, NO_TYPOS + prh, [], USUAL),
        (f"{TERMS:,} terms, no typo", text, NO_TYPOS + terms_table(whole), [], USUAL),
    ):
        path = Path(folder, str(len(cases)), "text.txt")
        path.parent.mkdir()
        path.write_text(body, encoding="utf-8")
        path.with_name("suikou.toml").write_text(settings, encoding="utf-8")
        cases[name] = [*SUIKOU, "check", "--format", "json", *options, path], base
    return cases


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("npm", type=Path)
    parser.add_argument("text", type=Path)
    parser.add_argument("--runs", type=int, default=7)
    parser.add_argument("--skip", metavar="REGEX", help="leave out the rows that match")
    args = parser.parse_args()
    modules = args.npm.resolve() / "node_modules"
    with tempfile.TemporaryDirectory() as folder:
        # As installed: compiled modules are kept, output is buffered, and no rule is passed over.
        for name in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED", "SUIKOU_SKIP_TYPOS"):
            os.environ.pop(name, None)
        os.environ |= dict.fromkeys(("XDG_CONFIG_HOME", "XDG_CACHE_HOME"), folder)
        # In a process of its own, because a child's peak memory starts at its parent's.
        with ProcessPoolExecutor(1) as pool:
            cases = pool.submit(write_cases, folder, args.text, modules).result()
        textlint = [modules / ".bin" / "textlint", "--no-textlintrc", "--format", "json"]
        textlint += ["--preset", "ja-technical-writing", cases[USUAL][0][-1]]
        kept = {n: case for n, case in cases.items() if not (args.skip and re.search(args.skip, n))}
        report({PEER: (textlint, PEER), **kept}, args)


def warm_up(name, command, cwd):
    """Fills the caches. A warning, such as of a missing model, would mean that work was skipped."""
    done = subprocess.run(
        command, cwd=cwd, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False
    )
    if done.returncode not in (0, 1):
        raise SystemExit(f"{name} failed: {done.stderr.decode()}")
    if done.stderr:
        print(f"{name}: {done.stderr.decode().strip()}")


def report(cases, args):
    for name, (command, _) in cases.items():
        warm_up(name, command, args.npm)
    rounds = [{n: measure(c, args.npm) for n, (c, _) in cases.items()} for _ in range(args.runs)]
    times = {name: median(costs[name].seconds for costs in rounds) for name in cases}
    print("| | Time | CPU time | Memory | Against |\n|---|---|---|---|---|")
    for name, (_, base) in cases.items():
        if any(costs[name].status not in (0, 1) for costs in rounds):
            raise SystemExit(f"{name} failed")
        cpu = median(costs[name].cpu_seconds for costs in rounds)
        memory = max(costs[name].mebibytes for costs in rounds)
        ratio = times[name] / times.get(base, float("nan"))
        verdict = f"{1 / ratio:.1f}× textlint's speed" if base == PEER else f"{ratio:.2f}× as long"
        print(f"| {name} | {times[name]:.2f} s | {cpu:.2f} s | {memory:.0f} MiB | {verdict} |")


if __name__ == "__main__":
    main()

"""Each task scores one part of Suikou on a corpus and returns its figures."""

import re
from collections import Counter

from tests.benchmarks.scoring import gold
from tests.benchmarks.scoring.corpus import share


def continuative(corpus):
    return score_stops(corpus, corpus.findings("continuative"))


def settled(corpus):
    report = corpus.run("check", "--rules", "continuative")
    return score_stops(corpus, report["files"][0]["findings"])


def score_stops(corpus, findings):
    right, unjudged = set(), set()
    for base, sentence in corpus:
        stops, others = gold.continuative_stops(sentence)
        right |= {base + offset for offset in stops}
        unjudged |= {base + offset for offset in others}
    levels = {f["end"]: f["level"] for f in findings}
    found = set(levels) - unjudged
    sure = {offset for offset in found if levels[offset] != "question"}
    return corpus.compare(found, right) | {
        "sure_precision": share(len(sure & right), len(sure)),
        "asked": share(len(found - sure), len(found)),
    }


def compound(corpus):
    findings = corpus.findings("compound")
    spans = [(finding["start"], finding["end"]) for finding in findings]
    figures = {
        "found": len(spans),
        "asked": share(sum(f["level"] == "question" for f in findings), len(spans)),
        "text_covered": share(sum(end - start for start, end in spans), len(corpus.text)),
    }
    if corpus.has_morphemes:
        unsound = 0
        for start, end in spans:
            base, sentence = corpus.at(start)
            if not gold.is_sound_compound(sentence, start - base, end - base):
                unsound += 1
                corpus.report("unsound", start, end)
        return figures | {"sound": share(len(spans) - unsound, len(spans))}
    covered = {offset for start, end in spans for offset in range(start, end)}
    units = [(base + a, base + b) for base, s in corpus for a, b in s.function_units]
    missed = [unit for unit in units if not covered.issuperset(range(*unit))]
    for unit in missed:
        corpus.report("missed", *unit)
    return figures | {"gold": len(units), "recall": 1 - share(len(missed), len(units))}


def morphemes(corpus):
    """Span and part of speech, with and without the collocation dictionary."""
    before, after = (
        {(m["start"], m["end"], m["pos"]) for m in corpus.parsed("morphemes", *options)}
        for options in (["--no-collocations"], [])
    )
    count = Counter()
    for base, sentence in corpus:
        for word in sentence.morphemes:
            key = (base + word.start, base + word.end, word.pos)
            kana = bool(re.fullmatch("[ぁ-ん]+", word.text))
            count.update(
                words=1,
                right=key in after,
                fixed=key in after and key not in before,
                broken=key in before and key not in after,
                kana_before=kana and key not in before,
                kana_after=kana and key not in after,
            )
            if key not in after and (kana or key in before):
                corpus.report(f"{'broken' if key in before else 'wrong'} {word.pos}", *key[:2])
    return {
        "accuracy": share(count["right"], count["words"]),
        "fixed": count["fixed"],
        "broken": count["broken"],
        "fixed_per_broken": count["fixed"] / max(1, count["broken"]),
        "kana_errors_cut": 1 - share(count["kana_after"], count["kana_before"]),
    }


def bunsetsu(corpus):
    right = {
        base + unit.morphemes[-1].end for base, sentence in corpus for unit in sentence.bunsetsu
    }
    found = {unit["end"] for unit in corpus.parsed("bunsetsu")}
    return corpus.compare(corpus.inner_ends(found), corpus.inner_ends(right))


def clauses(corpus):
    right, unjudged = set(), set()
    for base, sentence in corpus:
        sure, others = gold.clause_boundaries(sentence)
        right |= {base + offset for offset in sure}
        unjudged |= {base + offset for offset in others}
    found = {clause["end"] for clause in corpus.parsed("clauses") if clause["label"] != "主題"}
    judged = corpus.inner_ends(found) - corpus.inner_ends(unjudged)
    return corpus.compare(judged, corpus.inner_ends(right))


def dependencies(corpus):
    """Where a bunsetsu ends as labelled, its head must overlap the labelled head."""
    found = {}
    for sentence in corpus.run("parse")["files"][0]["sentences"]:
        units = sentence["bunsetsu"]
        found |= {unit["end"]: units[unit["head"]] for unit in units[:-1]}
    count = Counter()
    for base, sentence in corpus:
        for index, unit in enumerate(sentence.bunsetsu):
            if not index < unit.head < len(sentence.bunsetsu):
                continue
            count["all"] += 1
            words, wanted = unit.morphemes, sentence.bunsetsu[unit.head].morphemes
            if head := found.get(base + words[-1].end):
                start, end = head["start"], head["end"]
                right = start < base + wanted[-1].end and base + wanted[0].start < end
                stop = words[-1].text in gold.COMMAS and any(map(gold.is_predicate, words))
                count.update(judged=1, right=right, stops=stop, stops_right=stop and right)
                if not right:
                    kind = corpus.text[start:end]
                    corpus.report(kind, base + words[0].start, base + words[-1].end)
    return {
        "judged": share(count["judged"], count["all"]),
        "accuracy": share(count["right"], count["judged"]),
        "clause_accuracy": share(count["stops_right"], count["stops"]),
    }


def phrases(corpus):
    """Of the first 100 phrases: how many are no fragment, and how many are told noun or not."""
    listed = corpus.run("phrases", "--top", "100")["phrases"]
    whole = judged = agreed = 0
    for phrase in listed:
        votes = Counter()
        for match in re.finditer(re.escape(phrase["text"]), corpus.text):
            base, sentence = corpus.at(match.start())
            start, end = match.start() - base, match.end() - base
            words = [w for w in sentence.morphemes if w.start < end and start < w.end]
            is_cut = not words or gold.cuts_a_word(sentence, start)
            if is_cut or (gold.cuts_a_word(sentence, end) and end != gold.stem_end(words[-1])):
                votes["fragment"] += 1
            else:
                nominal = words[-1].pos == "名詞" or words[-1].subpos.startswith("名詞性")
                votes["noun" if nominal else "other"] += 1
        if 2 * votes["fragment"] >= votes.total():
            corpus.errors.append(f"fragment\t{phrase['text']}")
            continue
        whole += 1
        if "サ変" not in phrase["pos"]:  # a verbal noun is fairly either
            judged += 1
            if phrase["pos"].startswith("名詞") == (votes["noun"] > votes["other"]):
                agreed += 1
            else:
                corpus.errors.append(f"pos\t{phrase['text']}\t{phrase['pos']}")
    return {"listed": len(listed), "whole": share(whole, 100), "noun_or_not": share(agreed, judged)}


TASKS = {
    task.__name__: task
    for task in (
        continuative,
        settled,
        compound,
        morphemes,
        bunsetsu,
        clauses,
        dependencies,
        phrases,
    )
}

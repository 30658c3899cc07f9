"""Judging an example sentence, with the place marked ⟦ ⟧, against the analyzer.

flag    a finding of the rule is at the place    clear   none is
ask     one is, as a question                    sure    one is, and is no question
unsure  none is, or only a question              fix     its first suggestion gives an answer
safe    it has no suggestion, or as fix          rule *  any finding of level advice
"""

from suikou import apply_edits


def unescape(text):
    return text.replace("\\r\\n", "\n").replace("\\r", "\n").replace("\\n", "\n")


def assert_holds(analyzer, rule, expect, marked, answers=()):
    syntax = "markdown" if marked.startswith("md:") else "plain"
    marked = unescape(marked.removeprefix("md:"))
    if "⟦" not in marked:
        marked = f"⟦{marked}⟧"
    start, end = marked.index("⟦"), marked.index("⟧") - 1
    text = marked.replace("⟦", "").replace("⟧", "")
    here = [f for f in analyzer.check(text, syntax) if _is_at(f, rule, expect, start, end)]
    asked = [finding.level == "question" for finding in here]
    fixes = [apply_edits(text, f.suggestions[0].edits) for f in here if f.suggestions]
    fixes_fit = all(fix in map(unescape, answers) for fix in fixes)
    holds = {
        "flag": bool(here),
        "clear": not here,
        "ask": any(asked),
        "sure": bool(here) and not any(asked),
        "unsure": all(asked),
        "fix": bool(fixes) and fixes_fit,
        "safe": fixes_fit,
    }[expect]
    assert holds, f"{expect} {marked}: found {[(f.level, f.text) for f in here]}, fixes {fixes}"
    if expect == "fix" and here[0].level == "advice":
        _assert_comes_back_clean(analyzer, here[0], text, fixes[0], syntax)


def _assert_comes_back_clean(analyzer, finding, text, fixed, syntax):
    end = finding.end + len(fixed) - len(text)
    again = [
        each.text
        for each in analyzer.check(fixed, syntax)
        if each.rule == finding.rule and each.start < end and finding.start < each.end
    ]
    assert not again, f"{fixed} is flagged again: {again}"


def _is_at(finding, rule, expect, start, end):
    if finding.rule != rule and (rule, finding.level) != ("*", "advice"):
        return False
    if expect in ("flag", "ask", "sure"):
        if rule == "compound":
            return finding.start <= start and end <= finding.end
        if rule == "continuative":
            return finding.end == end
    return finding.start < end and start < finding.end

"""JavaScript's regular expressions, respelled for the `regex` package.

One pass also finds the clues: strings of which every match holds one. With them, a long list of
patterns costs nothing until a text holds a clue.
"""

import re
from typing import NamedTuple

_WORD = "A-Za-z0-9_"
_CLASSES = {"d": "0-9", "w": _WORD, "s": r"\s\ufeff"}
_EDGES = {"b": r"(?a:\b)", "B": r"(?a:\B)"}
_CONTROLS = {"n": "\n", "r": "\r", "t": "\t", "f": "\f", "v": "\v", "0": "\0"}
_ESCAPE = r"\\(?:u\{\w+\}|u[dD][89abAB]\w\w\\u\w{4}|u\w{4}|x\w\w|[pP]\{[^}]*\}|k<\w+>|[1-9]\d?|.)"
_TOKEN = re.compile(
    rf"(?P<plain>[^\\\[()|*+?{{^$.]+?(?=[^\\\[()|*+?{{^$.][*+?{{]|[\\\[()|*+?{{^$.]|$))"
    rf"|(?P<escape>{_ESCAPE})|(?P<set>\[(?:\\.|[^\]\\])*\])|(?P<open>\((?:\?(?:<?[=!]|:|<\w+>))?)"
    r"|(?P<repeat>(?:[*+?]|\{(?P<least>\d+)(?:,\d*)?\})\??)|.",
    re.DOTALL,
)
_MEMBER = re.compile(f"{_ESCAPE}|.", re.DOTALL)
_MOST_SPELLINGS = 16
_MOST_REPEATS = 10_000  # the compiler writes a counted repeat out
_DEEPEST = 50
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_WIDE = re.compile("[\uff01-\uff5e]")
Strings = frozenset[str]
_EMPTY: Strings = frozenset([""])


class Translation(NamedTuple):
    source: str
    clues: tuple[str, ...]  # as `clue_form` writes them; none where any text might match


class _Part(NamedTuple):
    source: str
    spellings: Strings | None  # all that it can match, where they are few
    clues: Strings = _EMPTY
    size: int = 1


def clue_form(text: str) -> str:
    return (text.translate(_NARROW) if _WIDE.search(text) else text).lower()


def translate(pattern: str) -> Translation:
    """Raises ValueError, with the offending piece, for what JavaScript would refuse."""
    groups: list[tuple[str, list[list[_Part]]]] = [("", [[]])]
    for token in _TOKEN.finditer(pattern):
        text, kind, (opener, branches) = token[0], token.lastgroup, groups[-1]
        if kind == "open" and len(groups) < _DEEPEST:
            groups.append((text, [[]]))
        elif text == ")" and opener:
            groups.pop()
            groups[-1][1][-1].append(_group(opener, branches))
        elif text == "|":
            branches.append([])
        elif kind == "repeat" and branches[-1] and branches[-1][-1].size:
            branches[-1][-1] = _repeated(branches[-1][-1], token)
        else:
            branches[-1].append(_atom(kind, text))
    if len(groups) > 1:
        raise ValueError(groups[-1][0])
    whole = _either(groups[0][1])
    return Translation(whole.source, () if "" in whole.clues else tuple(sorted(whole.clues)))


def _atom(kind: str | None, text: str) -> _Part:
    if kind == "set":
        return _set(text)
    if text in ("^", "$") or (kind == "escape" and text[1] in _EDGES):
        return _Part(_EDGES.get(text[-1], text), _EMPTY, size=0)
    if text == ".":
        return _Part(text, None)
    if kind == "escape" and text[1].lower() in _CLASSES:
        return _set(f"[{text}]")
    if kind == "escape" and text[1] in "pPk123456789":
        return _Part(text.replace("\\k<", "\\g<"), None)
    if kind not in ("plain", "escape") and text != "{":
        raise ValueError(text)
    chars = _character(text) if kind == "escape" else text
    spellings = frozenset([clue_form(chars)])
    return _Part(re.escape(chars), spellings, spellings)


def _character(escape: str) -> str:
    if escape[0] != "\\":
        return escape
    if len(escape) == 2:
        return _CONTROLS.get(escape[1], escape[1])
    try:
        units = "".join(chr(int(each[1:].strip("{}"), 16)) for each in escape.split("\\")[1:])
    except (ValueError, OverflowError):
        raise ValueError(escape) from None
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")


def _set(text: str) -> _Part:
    is_negated = text[1] == "^"
    members = _MEMBER.findall(text[1 + is_negated : -1])
    if not members:
        return _Part(r"[\s\S]" if is_negated else "(?!)", None)
    source, chars, is_listed = "", set(), not is_negated
    for at, member in enumerate(members):
        letter = member[1:2]
        if letter.lower() in _CLASSES:
            listed = _CLASSES[letter.lower()]
            source, is_listed = source + (listed if letter.islower() else f"[^{listed}]"), False
        elif letter in ("p", "P") or (member == "-" and 0 < at < len(members) - 1):
            source, is_listed = source + member, False
        else:
            source += re.escape(_character(member))
            chars.add(clue_form(_character(member)))
    spellings = frozenset(chars) if is_listed and len(chars) <= _MOST_SPELLINGS else None
    return _Part(f"[{'^' * is_negated}{source}]", spellings, spellings or _EMPTY)


def _repeated(part: _Part, token: re.Match[str]) -> _Part:
    least = int(token["least"] or token[0][0] == "+")
    size = part.size * max(1, least)
    if size > _MOST_REPEATS:
        raise ValueError(token[0])
    spellings = part.spellings | _EMPTY if part.spellings and token[0][0] == "?" else None
    return _Part(f"(?:{part.source}{token[0]})", spellings, part.clues if least else _EMPTY, size)


def _group(opener: str, branches: list[list[_Part]]) -> _Part:
    inside = _either(branches)
    source = f"{opener}{inside.source})"
    return _Part(source, _EMPTY) if opener[-1] in "=!" else inside._replace(source=source)


def _either(branches: list[list[_Part]]) -> _Part:
    parts = [each[0] if len(each) == 1 else _sequence(each) for each in branches]
    if len(parts) == 1:
        return parts[0]
    is_listed = all(part.spellings for part in parts)
    return _Part(
        "|".join(part.source for part in parts),
        Strings().union(*(part.spellings or () for part in parts)) if is_listed else None,
        Strings().union(*(part.clues for part in parts)),
        sum(part.size for part in parts),
    )


def _sequence(parts: list[_Part]) -> _Part:
    """Neighbours with few spellings join into longer clues, and the longest are kept."""
    clues: list[Strings] = []
    run, is_listed = _EMPTY, True
    for part in parts:
        if part.spellings and len(run) * len(part.spellings) <= _MOST_SPELLINGS:
            run = frozenset([left + right for left in run for right in part.spellings])
        else:
            clues += (run, part.clues)
            run, is_listed = part.spellings or _EMPTY, False
    best = max([run, *clues], key=lambda strings: min(map(len, strings)))
    source = "".join([part.source for part in parts])
    return _Part(source, run if is_listed else None, best, sum([part.size for part in parts]) or 1)

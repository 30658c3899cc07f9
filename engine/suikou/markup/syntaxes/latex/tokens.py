"""LaTeX's tokens, for the reader of blocks and the scanner of paragraphs alike."""

import re
from typing import NamedTuple

from suikou.markup.blocks import compiled
from suikou.markup.syntaxes.latex.commands import (
    ARGUMENTS,
    CODE_NAMES,
    COMMANDS,
    ENVIRONMENTS,
    SETTINGS,
)

CUE = r"[\\%${}&~|]"
BLANK = r"\n[ \t\r]*+\n"
_NO_BLANK = r"\n(?![ \t\r]*+\n)"
# In Japanese TeX, kana and kanji are letters of a command's name.
_TOKEN = rf"""
      (?P<comment> %.*+(?:{_NO_BLANK}[ \t]*+)? )
    | (?P<verbatim> \\(?:[vV]erb\*?|lstinline(?:\[[^\]\n]{{0,200}}+\])?
        |mintinline\{{\w++\}}) (?![A-Za-z])
        (?:\{{[^}}\n]*+\}}?|(?P<mark>.)(?:(?!(?P=mark)).)*+.?) | \|[ -{{}}~]{{1,80}}+\| )
    | (?P<bars> \|[^|\n]{{1,200}}+\| )
    | (?P<maths> \$\$ | \$ | \\\( | \\\[ )
    | \\(?:begin|end)[ \t]*+\{{(?P<environment>[^{{}}\\\n]{{1,60}}+)\}}
    | (?P<newline> \\\\\*?(?:\[[^\]\n]{{0,30}}+\])? | \\newline(?![A-Za-z])\ * )
    | \\(?P<command>[A-Za-z@ぁ-ゖァ-ヺ々㐀-鿿]++)\*?
    | (?P<escape> \\[%&\#$_{{}}] ) | (?P<space> ~ | \\\ ) | (?P<hidden> \\.? )
    | (?P<font> \{{\\(?:tt|ttfamily)(?![A-Za-z]) )
    | (?P<plain> \{{ ) | (?P<close> \}} ) | (?P<cell> & ) | (?P<text> . )
"""
_OPTION = r"(?:\[(?:[^\[\]{}\n]|\{[^{}\n]*+\})*+\])"
_FLAT = r"\{(?:[^{}\nぁ-ゖ%]|\{[^{}\nぁ-ゖ%]*+\})*+\}"
_MATHS_CLOSERS = {"$$": "$$", "$": "$", "\\(": "\\)", "\\[": "\\]"}


class Token(NamedTuple):
    role: str
    end: int
    name: str = ""


def token_at(text: str, start: int, declared: frozenset[tuple[str, str]] = frozenset()) -> Token:
    """Read from a cue. Maths, code and arguments that are no prose come whole.

    `declared` holds the environments that the document defines, with their roles.
    """
    match = compiled(_TOKEN).match(text, start)
    assert match is not None
    role, end = match.lastgroup or "", match.end()
    match role:
        case "maths":
            return _maths(text, end, _MATHS_CLOSERS[match[0]])
        case "environment":
            return _environment(match, declared)
        case "command":
            return _command(text, match["command"], end)
        case "font":
            return _groups(text, start, "noun", most=1)
    return Token("noun" if role == "verbatim" else role, end)


def _maths(text: str, position: int, closer: str) -> Token:
    for token in compiled(rf"{re.escape(closer)}|\\.|%.*|(?={BLANK})").finditer(text, position):
        if token[0] in (closer, ""):
            return Token("noun" if token[0] else "unreadable", token.end())
    return Token("unreadable", len(text))


def _environment(match: re.Match[str], declared: frozenset[tuple[str, str]]) -> Token:
    text, name = match.string, match["environment"].rstrip("*")
    role = next((role for role in ("code", "body") if (name, role) in declared), None)
    role = role or ENVIRONMENTS.get(name) or ("code" if re.search(CODE_NAMES, name) else "unknown")
    if match[0].startswith("\\end"):
        return Token("end", match.end(), role)
    if role not in ("maths", "code", "comment"):
        return Token("begin", _past(rf"(?:{_OPTION}|{_FLAT})*+", text, match.end()), role)
    closer = f"\\end{{{match['environment']}}}"
    if (found := text.find(closer, match.end())) < 0:
        return Token("unreadable", len(text))
    return Token("noun" if role == "maths" else role, found + len(closer))


def _command(text: str, name: str, end: int) -> Token:
    role = COMMANDS.get(name, "unknown")
    if name in ("item", "bibitem", "par"):
        return Token(
            "break", _past(rf"{_OPTION}?{_FLAT}" if name == "bibitem" else "", text, end), name
        )
    if name == "iffalse":
        return _conditional(text, end)
    if role == "declaration":
        return Token("hidden", _past(r"[ \t]*+", text, end))
    if role == "definition":
        end = _past(
            r"[ \t]*+\\[^{\n\\]++" if name.endswith("def") else r"(?:\\[^\W\d]++)?", text, end
        )
    if role in ("noun", "hidden", "citation", "definition"):
        most = 9 if role == "definition" else ARGUMENTS.get(name, 1)
        return _groups(text, end, role, most)._replace(name=name)
    if role == "ruby":
        ruby = compiled(rf"{_OPTION}?\{{([^{{}}\n]++)\}}\{{[^{{}}\n]*+\}}").match(text, end)
        if ruby:
            return Token("ruby", ruby.end(), ruby[1])
    elif role != "unknown":
        setting = rf"[ \t]*+{_OPTION}*+\{{(?:[^{{}}\n]|\{{[^{{}}\n]*+\}})*+\}}"
        opener = rf"(?:{setting}){{{SETTINGS.get(name, 0)}}}[ \t]*+{_OPTION}*+(?:%.*+\n[ \t]*+)?\{{"
        if (past := _past(opener, text, end)) > end:
            return Token(role, past, name)
    # Short arguments of a command that we do not know make a noun. Longer ones are read.
    end = _past(rf"(?:{_OPTION}|{_FLAT}|\{{[^{{}}\n%]{{0,10}}+\}})*+", text, end)
    opener_end = _past(r"(?:%.*+\n[ \t]*+)?\{", text, end)
    return Token("unknown", opener_end) if opener_end > end else Token("noun", end)


def _groups(text: str, position: int, role: str, most: int) -> Token:
    """Pass over arguments. Only a definition's may hold a blank line."""
    is_definition = role == "definition"
    gap = rf"(?:[ \t\r]|%.*+|{_NO_BLANK})*+"
    inside = r"\\.|[{}]|%.*" if is_definition else rf"\\.|[{{}}]|(?={BLANK})"
    for _ in range(most):
        opened = _past(rf"{gap}(?:\[(?:[^\[\]\n]|{_NO_BLANK})*+\]{gap})*+\{{", text, position)
        if opened == position:
            break
        depth = 1
        for token in compiled(inside).finditer(text, opened):
            depth += (token[0] == "{") - (token[0] == "}")
            if not depth or not token[0]:
                position = token.end()
                break
        else:
            position = len(text)
        if depth:
            return Token("unreadable", position)
    return Token(role, position)


def _conditional(text: str, position: int) -> Token:
    depth = 1
    for token in compiled(r"\\(?:if(?!f\b|thenelse)[a-z@]*|fi|else)(?![A-Za-z])|\\.|%.*").finditer(
        text, position
    ):
        depth += token[0].startswith("\\if") - (
            token[0] == "\\fi" or (token[0] == "\\else" and depth == 1)
        )
        if not depth:
            return Token("comment", token.end())
    return Token("unreadable", len(text))


def _past(pattern: str, text: str, position: int) -> int:
    match = compiled(pattern).match(text, position)
    return match.end() if match else position

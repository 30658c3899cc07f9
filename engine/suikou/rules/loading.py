"""What runs for a rule: the module of its name, or else its table."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import Any, NamedTuple

from suikou import rules
from suikou.choices import Settings
from suikou.errors import DataError
from suikou.i18n import tr
from suikou.rules.catalogue import all_options, all_rules
from suikou.rules.context import Context, Remark

_Numbered = Sequence[tuple[int, Remark]]
_ASKS = re.compile(r'(say|threshold)\(\s*(?:[\w.]+,\s*)?"([\w-]+)"')


class Code(NamedTuple):
    """`check` judges a paragraph. `compare` judges what `collect` took from every paragraph.

    A learned rule has `suspect`, which reads many paragraphs at once, and `confirm`, which sifts
    the suspects with the whole text at hand.
    """

    check: Callable[[Context], Iterable[Remark]] | None
    collect: Callable[[Context], Iterable[Any]] | None = None
    compare: Callable[[list[tuple[int, Any]], Settings], Iterable[tuple[int, Remark]]] | None = None
    suspect: Callable[[Sequence[str], Settings], list[tuple[Remark, ...]]] | None = None
    confirm: Callable[[Sequence[str], _Numbered], Iterable[tuple[int, Remark]]] | None = None


@cache
def code_of(name: str) -> Code:
    rule = all_rules()[name]
    if name not in _modules():
        if not rule.parts_named("entry"):
            module = name.replace("-", "_") + ".py"
            raise rule.head.error(tr("A rule needs [[entry]] or a module {name}.", name=module))
        from suikou.rules.table import table_remarks

        return Code(partial(table_remarks, name))
    dotted, path = _modules()[name]
    functions = vars(import_module(dotted))
    code = Code(*(functions.get(each) for each in Code._fields))
    if not any(code) or bool(code.collect) != bool(code.compare):
        raise DataError(f"{path}:1: " + tr("A rule's module needs check, or collect and compare."))
    # A bundle has no sources. Elsewhere, a slip shows before the rare sentence that would meet it.
    source = path.read_text(encoding="utf-8") if path.exists() else ""
    for ask in _ASKS.finditer(source):
        if ask[2] not in (rule.messages if ask[1] == "say" else all_options()):
            line = source.count("\n", 0, ask.start()) + 1
            problem = tr("{file} does not declare “{name}”.", file=rule.head.file, name=ask[2])
            raise DataError(f"{path}:{line}: {problem}")
    return code


@cache
def _modules() -> Mapping[str, tuple[str, Path]]:
    """Each module in a category's folder is a rule, but for helpers, whose names start with _."""
    found = {}
    for root in rules.__path__:
        for folder in (each.name for each in iter_modules([root]) if each.ispkg):
            for _, stem, _ in iter_modules([str(Path(root, folder))]):
                name, path = stem.replace("_", "-"), Path(root, folder, f"{stem}.py")
                if name in all_rules():
                    found[name] = f"suikou.rules.{folder}.{stem}", path
                elif not stem.startswith("_"):
                    problem = tr("“{name}” is missing.", name=f"rules/{name}.toml")
                    raise DataError(f"{path}:1: {problem}")
    return found

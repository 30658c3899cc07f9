"""The syntaxes, found by their modules: there is no registry to keep."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module

from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.markup import syntaxes
from suikou.markup.protocol import Markup
from suikou.text.paragraphs import Syntax


@cache
def markup_of(syntax: Syntax) -> Markup:
    markup: Markup = import_module(f"{syntaxes.__name__}.{syntax}").MARKUP
    return markup


@cache
def all_markups() -> Mapping[Syntax, Markup]:
    """Plain text first, and the others by name."""
    from pkgutil import iter_modules

    names = ["plain", *(module.name for module in iter_modules(syntaxes.__path__))]
    return {name: markup_of(name) for name in names}


@cache
def syntaxes_by_suffix() -> Mapping[str, Syntax]:
    return {suffix: name for name, markup in all_markups().items() for suffix in markup.suffixes}


def syntax_named(name: str) -> Syntax:
    """A syntax by its name, or by one of its suffixes."""
    name = name.lower()
    if (
        syntax := name
        if name in all_markups()
        else syntaxes_by_suffix().get(f".{name.lstrip('.')}")
    ):
        return syntax
    known = ", ".join(all_markups())
    raise SuikouError(
        tr("There is no syntax named {name}. The syntaxes are: {known}", name=name, known=known)
    )

"""One-step changes to the user's own settings file."""

from collections.abc import Callable
from dataclasses import replace

from suikou.choices import Word
from suikou.settings.files import user_settings_path
from suikou.settings.layer import Layer
from suikou.settings.writing import update_file


def choose_language(code: str) -> None:
    _update(lambda layer: replace(layer, language=code))


def add_word(word: Word) -> None:
    _update(lambda layer: replace(layer, words=layer.words | {word.text: word.pos}))


def remove_word(text: str) -> None:
    _update(lambda old: replace(old, words={k: v for k, v in old.words.items() if k != text}))


def add_watched(text: str) -> None:
    _update(lambda layer: replace(layer, watch=[*_without(layer.watch, text), text]))


def remove_watched(text: str) -> None:
    _update(lambda layer: replace(layer, watch=_without(layer.watch, text)))


def add_ignored(rule: str, expression: str) -> None:
    _update_ignored(rule, lambda listed: [*_without(listed, expression), expression])


def remove_ignored(rule: str, expression: str) -> None:
    _update_ignored(rule, lambda listed: _without(listed, expression))


def _update_ignored(rule: str, change: Callable[[list[str]], list[str]]) -> None:
    _update(lambda old: replace(old, ignore=old.ignore | {rule: change(old.ignore.get(rule, []))}))


def _update(change: Callable[[Layer], Layer]) -> None:
    update_file(user_settings_path(), change)


def _without(texts: list[str], text: str) -> list[str]:
    return [each for each in texts if each != text]

"""Rewrites the command's sentences so that they spell options and rows as Python does."""

import json
import re
from dataclasses import dataclass

import pandas as pd

from ._described import Analysis, Option

_WORD = r"""'(?:[^'\n]|'\\'')*'|"[^"\n]*"|[^\s"'()-][^\s()]*(?<![.,;:])(?:,\.\.\.)?|-\d+"""
# What stands in double quotes is the user's own text.
_MENTION = re.compile(rf'"[^"\n]*"|(?<![\w-])(?:--([a-z][\w-]*)|-(o)\b)(?:(\s+)({_WORD}))?(\s+(?=--[a-z]))?')
_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?")
_PROSE = frozenset(
    "a also and are as beside but can cannot does for from has if in instead is lists must names need needs not of on "
    "one only or says so takes that the to too unless when which with without would".split())


@dataclass(frozen=True)
class Spelling:
    analysis: Analysis
    source: str | None = None
    """What the data frame is called."""
    index: pd.Index | None = None

    def __call__(self, sentences: str) -> str:
        sentences = re.sub(r"--table\s+([\w-]+)\s+--format\s+csv", r"result.tables['\1']", sentences)
        sentences = _MENTION.sub(self._mention, re.sub(r"--format\s+json", "result.tables", sentences))
        if self.source is None:
            return sentences
        return re.sub(rf"(?<={re.escape(self.source)},)(\s+)row\s+(\d+(?:,\d{{3}})*)", self._row, sentences)

    def _row(self, found: re.Match[str]) -> str:
        """The command counts from 1, and counts the header."""
        position = int(found[2].replace(",", "")) - 2
        if self.index is None or not 0 <= position < len(self.index):
            return found[1] + "header"
        return f"{found[1]}row {self.index[position]}"

    def _mention(self, found: re.Match[str]) -> str:
        option = self.analysis.options.get("output" if found[2] else found[1])
        if option is None:
            return found[0]
        gap, word, before_next = (part or "" for part in found.group(3, 4, 5))
        after_value = "," + before_next if before_next else ""
        if word and (option.label in (word, word + ",...") or word.endswith("...")):
            return f"`{option.keyword}`{after_value}"
        if word and self._is_value(option, word):
            return f"{option.keyword}={_value(option, word)}{after_value}"
        spelled = f"{option.keyword}=True" if option.kind == "flag" else f"`{option.keyword}`"
        return spelled + ("," if before_next and not word else "") + gap + word + before_next

    def _is_value(self, option: Option, word: str) -> bool:
        """Tells a value from the next word of the sentence."""
        if option.kind == "flag":
            return False
        if not re.fullmatch("[a-z]+", word) or word in option.choices:
            return True
        if option.kind in ("table", "chart"):
            return word in self.analysis.ids
        return option.section == "input" and word not in _PROSE


def _value(option: Option, word: str) -> str:
    if word[0] in "'\"":
        word = word[1:-1].replace("'\\''", "'")
    if "=" not in option.label or "=" not in word:
        return _items(option, word) if "," in option.label or option.kind in ("table", "chart") else _item(word, option)
    pairs = _split(word) if word.count("=") > 1 else [word]
    keyed = (pair.partition("=") for pair in pairs)
    return "{" + ", ".join(f"{_item(key, option)}: {_items(option, value)}" for key, _, value in keyed) + "}"


def _items(option: Option, word: str) -> str:
    items = [_item(item.replace("\\,", ","), option) for item in _split(word)]
    return items[0] if len(items) == 1 else "[" + ", ".join(items) + "]"


def _item(word: str, option: Option) -> str:
    is_number = _NUMBER.fullmatch(word) and (option.section != "input" or "." not in word)
    return word if is_number else json.dumps(word, ensure_ascii=False)


def _split(word: str) -> list[str]:
    return re.split(r"(?<!\\),", word)

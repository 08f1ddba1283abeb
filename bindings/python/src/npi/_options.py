"""Turns keyword arguments into the command's options."""

import datetime
import difflib
import os
import re
from collections.abc import Iterable, Iterator, Mapping

import pandas as pd

from ._command import RefusalError
from ._described import Analysis, Option
from ._text import is_duration, is_number, text

# Windows takes no more than 32,767 characters in a whole command.
_LONGEST_DOCUMENT = 30_000


def arguments(analysis: Analysis, options: Mapping[str, object]) -> Iterator[str]:
    # An iterator can be read only once.
    options = {key: list(value) if isinstance(value, Iterator) else value for key, value in options.items()}
    for keyword, value in options.items():
        if value is None:
            continue
        option = _find(analysis, keyword)
        if option.kind == "document" and isinstance(value, os.PathLike):
            option = analysis.options[option.name + "-file"]
        for given in _occurrences(option, value):
            yield f"--{option.name}={_unlike_an_option(option, given)}"
    if _holds_duration(options) and analysis.is_shared("time-unit"):
        # The command then refuses data whose times are in another unit.
        yield "--time-unit=days"


def _find(analysis: Analysis, keyword: str) -> Option:
    name = keyword.removesuffix("_")
    option = analysis.options.get(name) or analysis.options.get(name.replace("_", "-"))
    if option is not None:
        return option
    if name == "verbose":
        return Option(name, "flag")
    near = difflib.get_close_matches(keyword, [known.keyword for known in analysis.options.values()], 1)
    own = ", ".join(known.keyword for known in analysis.options.values() if known.section == "question")
    cure = f"Did you mean `{near[0]}`?" if near else f"Its own options are: {own or 'none'}."
    raise RefusalError(f"{analysis.name} has no option `{keyword}`. {cure}")


def _holds_duration(value: object) -> bool:
    if isinstance(value, Mapping):
        return any(map(_holds_duration, value.items()))
    return any(map(_holds_duration, _items(value))) if _is_collection(value) else is_duration(value)


def _occurrences(option: Option, value: object) -> Iterator[str]:
    """Yields a value for each time that the option is to be given."""
    name = option.keyword
    # A column of a data frame is a list, but a series with names for its values is a dict.
    if isinstance(value, pd.Series) and value.index.inferred_type in ("string", "categorical"):
        value = value.to_dict()
    if isinstance(value, Mapping):
        for key, item in value.items():
            yield f"{_key(name, key)}={_joined(name, item)}"
        return
    items = _items(value)
    if option.kind == "document":
        yield _document(option, items)
    elif items and all(map(is_number, items)):
        yield _joined(name, items)
    else:
        yield from (_joined(name, item) if _is_collection(item) else _single(option, item) for item in items)


def _single(option: Option, value: object) -> str:
    if option.kind == "date" and isinstance(value, datetime.datetime) and not pd.isna(value):
        value = value.date() if value.time() == datetime.time() else value
    given = _filled(option.keyword, value)
    if option.kind == "file":
        return os.path.expanduser(given)
    # A string for NAME=VALUE is in the command's own syntax, so its commas stay as they are.
    return _escaped(given) if "," in option.label and "=" not in option.label else given


def _document(option: Option, lines: list[object]) -> str:
    given = "\n".join(_filled(option.keyword, line) for line in lines)
    if len(given) > _LONGEST_DOCUMENT:
        raise ValueError(f"{option.keyword} is too long to pass. Save it, and give its path as {option.keyword}_file.")
    return given


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def _items(value: object) -> list[object]:
    return list(value) if isinstance(value, Iterable) and _is_collection(value) else [value]


def _joined(name: str, value: object) -> str:
    # A space, which the command trims, keeps a last backslash from escaping the comma after it.
    return ",".join(re.sub(r"\\$", r"\\ ", _escaped(_filled(name, item))) for item in _items(value))


def _key(name: str, key: object) -> str:
    given = _filled(name, key)
    if "=" in given[1:]:
        raise ValueError(f'{name}: the name "{given}" cannot be passed, as it holds an equals sign. Rename it.')
    return _escaped(given)


def _filled(name: str, value: object) -> str:
    given = text(value)
    if not given and not isinstance(value, str):
        raise ValueError(f"{name}: a value is missing. Leave it out.")
    return given


def _escaped(given: str) -> str:
    return given.replace(",", "\\,")


def _unlike_an_option(option: Option, given: str) -> str:
    """The command refuses a value that starts like one of its options, but trims a space before a name."""
    if not re.match(r"-[-A-Za-z]", given):
        return given
    return ("./" if option.kind == "file" else " ") + given

"""Turns keyword arguments into the command's options. It knows none of them, and asks the command where it must."""

import functools
import os
import re
from collections.abc import Iterable, Iterator, Mapping

import pandas as pd

from ._command import Command
from ._text import is_number, text


def arguments(command: Command, analysis: str, options: Mapping[str, object]) -> Iterator[str]:
    for keyword, value in options.items():
        if value is None:
            continue
        name = keyword.removesuffix("_")
        if "_" in name and name not in _value_labels(command, analysis):
            name = name.replace("_", "-")
        for given in _occurrences(command, analysis, name, value):
            yield f"--{name}={_unlike_an_option(name, given)}"


def _occurrences(command: Command, analysis: str, name: str, value: object) -> Iterator[str]:
    """Yields a value for each time that the option is to be given."""
    # A column of a data frame is a list, but a series with names for its values is a dict.
    if isinstance(value, pd.Series) and value.index.inferred_type in ("string", "categorical"):
        value = value.to_dict()
    if isinstance(value, Mapping):
        for key, item in value.items():
            yield f"{_key(name, key)}={_joined(name, item)}"
        return
    items = _items(value)
    if items and all(map(is_number, items)):
        yield _joined(name, items)
        return
    for item in items:
        if _is_collection(item):
            yield _joined(name, item)
        else:
            given = _filled(name, item)
            yield _escaped(given) if "," in given and _takes_a_list(command, analysis, name) else given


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


def _unlike_an_option(name: str, given: str) -> str:
    """The command refuses a value that starts like one of its options, but trims a space before a name."""
    if not re.match(r"-[-A-Za-z]", given):
        return given
    return ("./" if name == "output" else " ") + given


def _takes_a_list(command: Command, analysis: str, name: str) -> bool:
    """A string for NAME=VALUE is in the command's own syntax, so its commas stay as they are."""
    label = _value_labels(command, analysis).get(name, "")
    return "," in label and "=" not in label


def _value_labels(command: Command, analysis: str) -> dict[str, str]:
    """Returns each option of an analysis, with what its help shows for the value, such as "M,..."."""
    return _read_help(command, analysis, os.environ.get("NPI_PLUGINS"))


@functools.cache
def _read_help(command: Command, analysis: str, _plugins: str | None) -> dict[str, str]:
    return dict(re.findall(r"(?m)^ {1,6}(?:-\w, )?--([\w-]+)=?(\S*)", command.run([analysis, "--help"])))

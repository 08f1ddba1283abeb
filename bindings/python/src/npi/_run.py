"""Runs an analysis."""

import inspect
import os
import warnings
from collections.abc import Mapping, Sequence
from typing import Protocol, runtime_checkable

import pandas as pd

from ._call import Call
from ._command import Command
from ._described import Analysis, describe
from ._options import arguments
from ._result import NpiWarning, Result
from ._spelling import Spelling
from ._text import duration_headers, text, to_csv, with_index

_File = str | os.PathLike[str]


@runtime_checkable
class _Frame(Protocol):
    def to_pandas(self) -> "pd.DataFrame | pd.Series":
        """As the frames of Polars and Arrow have."""


def run(
        analysis: str, data: "pd.DataFrame | pd.Series | _Frame | _File | Sequence[_File]", /,
        **options: object) -> Result:
    """Runs an analysis of the ``npi`` command, such as "survival" or "risks".

    The data are a data frame, anything with ``to_pandas()``, a series of lifetimes, or the paths of one or more files.
    The options are those of ``npi ANALYSIS --help``, with underscores for hyphens and after a keyword: ``stop_time=4``,
    ``keep=["FM9", "FM6"]``, ``merge={"seals": ["inner", "outer"]}``, ``unknown=True``.

    Raises :class:`RefusalError` for bad data or options, and :class:`NpiError` if the command fails otherwise.
    """
    command = Command.find()
    described = describe(command, analysis)
    frame = _frame(data)
    if frame is None:
        source, spelling = _paths(data), Spelling(described)
    else:
        name = _name_in_caller(data)
        source, spelling = _on_standard_input(frame, name, described), Spelling(described, name, frame.index)
    given = (analysis, *source, *arguments(described, options))
    call = Call(command, given, b"" if frame is None else to_csv(frame), spelling)
    answer, words = call.run("txt", *([] if options.get("chart") else ["--chart=all"]))
    result = Result(answer, words, frame, call)
    for sentence in _pooling(described, options) + result.warnings:
        warnings.warn(sentence, NpiWarning, stacklevel=2)
    return result


def _frame(data: object) -> pd.DataFrame | None:
    # A frame of pandas would take a column of that name for the method.
    if not isinstance(data, (pd.DataFrame, pd.Series)) and isinstance(data, _Frame):
        data = data.to_pandas()
    return with_index(data) if isinstance(data, (pd.DataFrame, pd.Series)) else None


def _paths(data: object) -> list[str]:
    files = data if isinstance(data, (list, tuple)) else [data]
    if not files or not all(isinstance(file, (str, os.PathLike)) for file in files):
        raise TypeError("The data must be a DataFrame, a Series, a frame with to_pandas(), a path or a list of paths.")
    paths = [os.path.expanduser(text(file)) for file in files]
    return ["./" + path if path.startswith("-") else path for path in paths]


def _on_standard_input(frame: pd.DataFrame, name: str, analysis: Analysis) -> list[str]:
    later = [("header-row", "1"), ("stdin-name", name)]
    later += [("time-unit", f"{column}=days") for column in duration_headers(frame) if column]
    # A plug-in may have taken the name of an option that the first release lacked.
    return [
        "-", "--delimiter=comma", "--decimal=point", "--encoding=UTF-8",
        *(f"--{option}={value}" for option, value in later if analysis.is_shared(option))]


def _name_in_caller(data: object) -> str:
    """Returns the variable that holds the data where :func:`run` was called."""
    frame = inspect.currentframe()
    caller = frame and frame.f_back and frame.f_back.f_back
    variables = {**caller.f_globals, **caller.f_locals} if caller else {}
    names = (name for name, value in variables.items() if value is data and name.isidentifier() and name[0] != "_")
    return next(names, "the data frame")


def _pooling(analysis: Analysis, options: Mapping[str, object]) -> list[str]:
    """The command has a note on this, which whoever goes straight to the tables would miss."""
    if analysis.uses_groups or options.get("group") is None:
        return []
    return [f'{analysis.name} pools the groups. For an answer for each, use by="{text(options["group"])}".']

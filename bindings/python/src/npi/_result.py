"""Runs an analysis, and holds its answer."""

import base64
import hashlib
import html
import json
import os
import tempfile
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from ._command import Command, NpiError
from ._options import arguments
from ._tables import tables
from ._text import text, to_csv, with_index

_CSV_ON_STANDARD_INPUT = ("-", "--delimiter=comma", "--decimal=point", "--encoding=UTF-8")

_File = str | os.PathLike[str]


class NpiWarning(UserWarning):
    """A reason to doubt an answer."""


@dataclass(frozen=True)
class _Call:
    command: Command
    arguments: tuple[str, ...]
    stdin: bytes

    def run(self, extension: str) -> tuple[dict[str, Any], str]:
        """Returns the answer as JSON, and in the format of an extension."""
        with tempfile.TemporaryDirectory(prefix="npi-") as folder:
            file = Path(folder, "answer." + extension)
            printed = self.command.run([*self.arguments, "--format=json", f"--output={file}"], self.stdin)
            if not file.exists():
                raise NpiError(f"The command gave no result, but printed:\n{printed}")
            return json.loads(printed), file.read_text(encoding="utf-8")


class Result:
    """The answer of an analysis, as :func:`run` returns it. Printing it gives the answer in words.

    ``tables`` holds a data frame for each table, and ``input`` the numbers of units, failures and censored units.
    ``read``, ``warnings``, ``findings``, ``notes`` and ``assumptions`` are lists of sentences.
    """

    def __init__(self, answer: dict[str, Any], words: str, data: pd.DataFrame | None, call: _Call) -> None:
        self.analysis: str = answer["analysis"]
        self.input: dict[str, int] = answer["input"]
        self.tables: dict[str, pd.DataFrame] = tables(answer, data)
        self.read: list[str] = answer["read"]
        self.warnings: list[str] = answer["warnings"]
        self.findings: list[str] = answer["findings"]
        self.notes: list[str] = answer["notes"]
        self.assumptions: list[str] = answer["assumptions"]
        self._words = words.rstrip()
        self._call = call
        self._digest = _digest(answer)
        self._svg: str | None = None

    def svg(self) -> str:
        """Returns the chart. Drawing is slow, so it is left to a second run, when the chart is first asked for."""
        if self._svg is None:
            answer, svg = self._call.run("svg")
            if _digest(answer) != self._digest:
                raise NpiError("The data have changed since this result was made. Run the analysis again.")
            _warn(sentence for sentence in answer["warnings"] if sentence not in self.warnings)
            self._svg = svg
        return self._svg

    def __repr__(self) -> str:
        return self._words

    def _repr_html_(self) -> str:
        try:
            # As an image, a chart cannot share its ids with another in the same notebook.
            source = "data:image/svg+xml;base64," + base64.b64encode(self.svg().encode("utf-8")).decode("ascii")
            chart = f'<img src="{source}" alt="The chart of {html.escape(self.analysis)}" style="max-width: 100%">'
        except NpiError as error:
            chart = f"<p>No chart: {html.escape(str(error))}</p>"
        return f"<pre>{html.escape(self._words)}</pre>\n{chart}"


def run(analysis: str, data: "pd.DataFrame | pd.Series | _File | Sequence[_File]", /, **options: object) -> Result:
    """Runs an analysis of the ``npi`` command, such as "survival" or "risks".

    The data are a data frame, a series of lifetimes, or the paths of one or more files. The options are those of
    ``npi ANALYSIS --help``, with underscores for hyphens and after a keyword: ``stop_time=4``, ``keep=["FM9", "FM6"]``,
    ``merge={"seals": ["inner", "outer"]}``, ``unknown=True``.

    Raises :class:`RefusalError` for bad data or options, and :class:`NpiError` if the command fails otherwise.
    """
    frame = with_index(data) if isinstance(data, (pd.DataFrame, pd.Series)) else None
    source = _paths(data) if frame is None else _CSV_ON_STANDARD_INPUT
    command = Command.find()
    given = (analysis, *source, *arguments(command, analysis, options))
    call = _Call(command, given, b"" if frame is None else to_csv(frame))
    answer, words = call.run("txt")
    _warn(answer["warnings"])
    # Drawing the chart must not write the caller's files again.
    again = replace(call, arguments=tuple(argument for argument in given if not argument.startswith("--output=")))
    return Result(answer, words, frame, again)


def _paths(data: object) -> tuple[str, ...]:
    files = data if isinstance(data, (list, tuple)) else [data]
    if not files or not all(isinstance(file, (str, os.PathLike)) for file in files):
        raise TypeError("The data must be a DataFrame, a Series, a path or a list of paths.")
    paths = [os.path.expanduser(text(file)) for file in files]
    return tuple("./" + path if path.startswith("-") else path for path in paths)


def _digest(answer: dict[str, Any]) -> bytes:
    return hashlib.sha256(json.dumps(answer["tables"]).encode("ascii")).digest()


def _warn(sentences: Iterable[str]) -> None:
    for sentence in sentences:
        warnings.warn(sentence, NpiWarning, stacklevel=3)

"""The answer of an analysis."""

import base64
import hashlib
import html
import importlib.util
import json
import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import pandas as pd

from ._call import Call
from ._command import NpiError, RefusalError
from ._tables import tables

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class NpiWarning(UserWarning):
    """A reason to doubt an answer."""


class Result:
    """The answer of an analysis, as :func:`run` returns it. Printing it gives the answer in words.

    ``tables`` holds a data frame for each table, and ``input`` the numbers of units, failures and censored units.
    ``read``, ``warnings``, ``findings``, ``notes`` and ``assumptions`` are lists of sentences.
    """

    def __init__(self, answer: dict[str, Any], words: str, data: pd.DataFrame | None, call: Call) -> None:
        def sentences(kind: str) -> list[str]:
            return [call.spelling(sentence) for sentence in answer[kind]]

        self.analysis: str = answer["analysis"]
        self.input: dict[str, int] = answer["input"]
        self.tables: dict[str, pd.DataFrame] = tables(answer, data)
        self.read = sentences("read")
        self.warnings = sentences("warnings")
        self.findings = sentences("findings")
        self.notes = sentences("notes")
        self.assumptions = sentences("assumptions")
        self._words = call.spelling(words.rstrip())
        charts = [answer["chart"]] if "chart" in answer else answer.get("charts", [])
        self._charts: dict[str, dict[str, Any]] = {chart["id"]: chart for chart in charts}
        # Drawing the chart must not write the caller's files again.
        self._call = call.without_files()
        self._digest = _digest(answer)
        self._svg: str | None = None

    def plot(self, ax: "Axes | Sequence[Axes] | None" = None, chart: str | None = None) -> "Axes | list[Axes]":
        """Draws a chart with matplotlib, and returns its axes for further styling.

        ``chart`` is the id of one, as ``npi ANALYSIS --help`` lists them. A chart with several panels, as with ``by``,
        returns a list of axes. It takes such a list, or divides the one that it is given.
        """
        chosen = self._chart(chart)
        if not _has_matplotlib():
            raise ImportError('Install matplotlib to plot a result, or write its chart with output="chart.png".')
        from ._plot import plot
        return plot(chosen, ax)

    def svg(self) -> str:
        """Returns the chart as the command draws it. That takes a second run, when it is first asked for."""
        if self._svg is None:
            answer, svg = self._call.run("svg")
            if _digest(answer) != self._digest:
                raise NpiError("The data have changed since this result was made. Run the analysis again.")
            for sentence in map(self._call.spelling, answer["warnings"]):
                if sentence not in self.warnings:
                    warnings.warn(sentence, NpiWarning, stacklevel=2)
            self._svg = svg
        return self._svg

    def __repr__(self) -> str:
        return self._words

    def _repr_html_(self) -> str:
        try:
            # As an image, a chart cannot share its ids with another in the same notebook.
            source = "data:image/svg+xml;base64," + base64.b64encode(self._picture().encode("utf-8")).decode("ascii")
            chart = f'<img src="{source}" alt="The chart of {html.escape(self.analysis)}" style="max-width: 100%">'
        except NpiError as error:
            chart = f"<p>No chart: {html.escape(str(error))}</p>"
        return f"<pre>{html.escape(self._words)}</pre>\n{chart}"

    def _picture(self) -> str:
        if not (self._charts and _has_matplotlib()):
            return self.svg()
        from ._plot import svg
        return svg(self._chart(None))

    def _chart(self, wanted: str | None) -> dict[str, Any]:
        if not self._charts:
            raise RefusalError(f"This result of {self.analysis} has no chart.")
        if wanted is None:
            wanted = next(name for name in (*self._call.given("table"), *self._charts) if name in self._charts)
        if wanted not in self._charts:
            cure = " For the others, run it again without `chart`." if self._call.given("chart") else ""
            raise RefusalError(f'There is no chart "{wanted}". This result has {", ".join(self._charts)}.{cure}')
        return self._charts[wanted]


def _has_matplotlib() -> bool:
    return importlib.util.find_spec("matplotlib") is not None


def _digest(answer: dict[str, Any]) -> bytes:
    return hashlib.sha256(json.dumps(answer["tables"]).encode("ascii")).digest()

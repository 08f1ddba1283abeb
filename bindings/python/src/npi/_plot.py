"""Lays out a chart of the command's JSON with matplotlib. It knows no analysis."""

import io
import math
import textwrap
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import matplotlib
import numpy as np
import numpy.typing as npt
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator, NullLocator

from ._layers import bar_names, draw, legend_entries, literal

_Chart = Mapping[str, Any]
_WEIBULL_TICKS = (1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 0.9, 0.99, 0.999)


def plot(chart: _Chart, ax: Axes | Sequence[Axes] | None) -> Axes | list[Axes]:
    panels = len(chart["panels"])
    if ax is None:
        import matplotlib.pyplot
        axes = _new_axes(chart, matplotlib.pyplot.figure)
    elif isinstance(ax, Axes) and panels > 1:
        axes = _within(ax, panels)
    else:
        axes = list(np.ravel(np.asarray(ax, dtype=object)))
    if len(axes) != panels:
        raise ValueError(f"This chart has {panels} panels, so it needs as many axes, or one to divide.")
    _fill(chart, axes, own_figure=ax is None)
    return axes[0] if panels == 1 else axes


def svg(chart: _Chart) -> str:
    """Draws without pyplot, which would show the figure in a notebook a second time."""
    axes = _new_axes(chart, Figure)
    _fill(chart, axes, own_figure=True)
    out = io.StringIO()
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        axes[0].figure.savefig(out, format="svg")
    return out.getvalue()


def _grid(panels: int) -> tuple[int, int]:
    columns = math.ceil(math.sqrt(panels))
    return math.ceil(panels / columns), columns


def _within(ax: Axes, panels: int) -> list[Axes]:
    """Divides the place of the axes, with room in each part for its labels."""
    rows, columns = _grid(panels)
    ax.set_axis_off()
    corners = (divmod(place, columns) for place in range(panels))
    return [
        ax.inset_axes(((column + 0.2) / columns, 1 - (row + 0.8) / rows, 0.75 / columns, 0.65 / rows))
        for row, column in corners]


def _new_axes(chart: _Chart, new_figure: Callable[..., Figure]) -> list[Axes]:
    panels = len(chart["panels"])
    rows, columns = _grid(panels)
    width, height = matplotlib.rcParams["figure.figsize"]
    bars = max(len(bar_names(chart, panel)) for panel in chart["panels"])
    size = width * (1 + columns) / 2, max(height * (1 + rows) / 2, rows * (1.2 + 0.25 * bars))
    figure = new_figure(figsize=size, layout="constrained")
    return [figure.add_subplot(rows, columns, place + 1) for place in range(panels)]


def _fill(chart: _Chart, axes: Sequence[Axes], own_figure: bool) -> None:
    for ax, panel in zip(axes, chart["panels"]):
        ax.set_xscale(chart["x"]["scale"])
        _set_y_scale(ax, chart["y"]["scale"])
        draw(ax, chart, panel)
        ax.set_xlim(chart["x"]["from"], chart["x"]["to"])
        if chart["y"]["from"] is not None:
            ax.set_ylim(chart["y"]["from"], chart["y"]["to"])
        ax.set(xlabel=_wrapped(chart["x"]["label"]), ylabel=_wrapped(chart["y"]["label"], 45), title=literal(panel))
    omitted = f"{chart['omitted']} more are not shown." if chart["omitted"] else None
    title = "\n".join(_wrapped(line) for line in (chart["title"], chart["caption"], omitted) if line)
    if len(axes) == 1:
        axes[0].set_title("\n".join(filter(None, (title, axes[0].get_title()))))
    elif own_figure:
        axes[0].figure.suptitle(title)
    entries = legend_entries(chart)
    if len(entries) > 1:
        # matplotlib passes over a label that starts with an underscore, so the labels are set afterwards.
        legend = axes[0].legend([handle for handle, _ in entries], [" "] * len(entries), fontsize="small",
                                loc="upper left" if _rises(chart) else "best")
        for text, (_, label) in zip(legend.get_texts(), entries):
            text.set_text(literal(label))


def _rises(chart: _Chart) -> bool:
    """matplotlib would take no account of bands in finding a place for the legend."""
    bands = [layer["rows"] for layer in chart["layers"] if layer["geom"] == "ribbon" and layer["rows"]]
    return any(rows[0]["upper"] < rows[-1]["upper"] for rows in bands)


def _set_y_scale(ax: Axes, scale: str) -> None:
    if scale == "log":
        ax.set_yscale("log")
    elif scale == "weibull":
        ax.set_yscale("function", functions=(_onto_weibull_paper, lambda place: -np.expm1(-np.exp(place))))
        ax.yaxis.set(major_locator=FixedLocator(_WEIBULL_TICKS), minor_locator=NullLocator())
        ax.yaxis.set_major_formatter(lambda share, _: f"{100 * share:g}%")


def _onto_weibull_paper(share: npt.NDArray[np.float64]) -> npt.NDArray[np.float64]:
    return np.asarray(np.log(-np.log1p(-np.clip(share, 1e-300, 1 - 1e-16))))


def _wrapped(text: str | None, width: int = 65) -> str:
    return literal(textwrap.fill(text or "", width))

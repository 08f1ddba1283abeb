"""Draws the layers of a chart, each by its geometry."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

_Json = Mapping[str, Any]
_GREY = "#555555"
_AREAS = ("ribbon", "rect", "range")


def literal(text: str) -> str:
    """Between dollar signs, matplotlib would read a name as a formula."""
    return text.replace("$", r"\$")


def bar_names(chart: _Json, panel: str) -> list[str]:
    return list(dict.fromkeys(
        row["name"] for layer in chart["layers"] if layer["geom"] == "range"
        for row in layer["rows"] if row["panel"] == panel))


def draw(ax: Axes, chart: _Json, panel: str) -> None:
    colours = {series["name"]: series["colour"] for series in chart["series"]}
    for layer in chart["layers"]:
        pieces: dict[tuple[str, object], list[_Json]] = defaultdict(list)
        for row in layer["rows"]:
            if row["panel"] == panel:
                pieces[row["series"], row.get("piece")].append(row)
        for (series, _), rows in pieces.items():
            if layer["geom"] != "range":
                _draw_piece(ax, layer, rows, layer["colour"] or colours.get(series, _GREY))
    if bar_names(chart, panel):
        _draw_bars(ax, chart, panel, colours)


def legend_entries(chart: _Json) -> list[tuple[Artist, str]]:
    """Returns an entry for each series, and then for each layer that has a label."""
    entries: list[tuple[Artist, str]] = [
        (Patch(color=series["colour"]), f"{chart['legend']}: {series['name']}" if chart["legend"] else series["name"])
        for series in chart["series"] if series["name"] and len(chart["series"]) > 1]
    for layer in chart["layers"]:
        if layer["label"] and layer["rows"]:
            colour = layer["colour"] or (chart["series"][0]["colour"] if len(chart["series"]) == 1 else _GREY)
            entries.append((_sample(layer, colour), layer["label"]))
    return entries


def _sample(layer: _Json, colour: str) -> Artist:
    if layer["geom"] in _AREAS:
        return Patch(facecolor=colour, alpha=layer["alpha"])
    if layer["geom"] == "point":
        return Line2D([], [], color=colour, marker="+", linestyle="none")
    return Line2D([], [], color=colour, linestyle=_dashes(layer))


def _draw_piece(ax: Axes, layer: _Json, rows: Sequence[_Json], colour: str) -> None:
    def column(name: str) -> list[Any]:
        return [row[name] for row in rows]

    area = {"facecolor": colour, "alpha": layer["alpha"], "linewidth": 0}
    line = {"color": colour, "linestyle": _dashes(layer), "linewidth": 1.2}
    match layer["geom"]:
        case "ribbon":
            ax.fill_between(column("x"), column("lower"), column("upper"), **area)
            if layer["id"] == "bounds":
                # They may be too close for their band to show without an edge.
                ax.plot(column("x"), column("lower"), column("x"), column("upper"), color=colour, linewidth=0.8)
        case "rect":
            heights = [row["upper"] - row["lower"] for row in rows]
            widths = [row["x_end"] - row["x"] for row in rows]
            ax.bar(column("x"), heights, widths, column("lower"), align="edge", **area)
        case "line":
            ax.plot(column("x"), column("y"), **line)
        case "point":
            ax.plot(column("x"), column("y"), "+", color=colour)
        case "text":
            for row in rows:
                _label(ax, row["text"], (row["x"], row["y"]), "data", "bottom")
        case "hline":
            for row in rows:
                ax.axhline(row["y"], **line)
                _label(ax, row["text"], (0, row["y"]), ("axes fraction", "data"), "bottom")
        case "vline":
            for row in rows:
                ax.axvline(row["x"], **line)
                _label(ax, row["text"], (row["x"], 0.98), ("data", "axes fraction"), "top")


def _draw_bars(ax: Axes, chart: _Json, panel: str, colours: Mapping[str, str]) -> None:
    """Series that share a name share its row, one below another."""
    names = bar_names(chart, panel)
    bars = [
        (layer, row) for layer in chart["layers"] if layer["geom"] == "range"
        for row in layer["rows"] if row["panel"] == panel]
    for layer, row in bars:
        sharing = list(dict.fromkeys(other["series"] for _, other in bars if other["name"] == row["name"]))
        height = 0.6 / len(sharing)
        place = names.index(row["name"]) - 0.3 + height * (sharing.index(row["series"]) + 0.5)
        colour = layer["colour"] or colours.get(row["series"], _GREY)
        # The edge keeps a bar of no width in sight.
        ax.barh(place, row["upper"] - row["lower"], height, row["lower"], color=colour, edgecolor=colour,
                alpha=layer["alpha"])
    ax.set_yticks(range(len(names)), [literal(name) for name in names])
    ax.set_ylim(len(names) - 0.5, -0.5)


def _label(ax: Axes, text: str | None, place: tuple[float, float], frame: object, side: str) -> None:
    if text:
        ax.annotate(literal(text), place, (3, 2), frame, "offset points", fontsize="small", va=side)


def _dashes(layer: _Json) -> str:
    return "--" if layer["dashed"] else "-"

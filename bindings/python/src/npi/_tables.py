"""Makes data frames of the tables in the command's JSON."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from ._text import header, text


def tables(answer: Mapping[str, Any], data: pd.DataFrame | None) -> dict[str, pd.DataFrame]:
    sources = [] if data is None else _sources(answer["names"], data)
    return {
        table: pd.DataFrame({
            name: _column(name, kind, [row[name] for row in rows], sources)
            for name, kind in answer["columns"][table].items()})
        for table, rows in answer["tables"].items()}


class _Source:
    """A column of the data from which the labels of a result may have come."""

    def __init__(self, role: str, column: pd.Series) -> None:
        self.role = role
        blank = column.isna().any() and pd.api.types.infer_dtype(column) != "string"
        if isinstance(column.dtype, pd.CategoricalDtype):
            column = pd.Series(column.cat.categories, dtype=column.dtype)
        self._values = column.dropna().drop_duplicates().reset_index(drop=True)
        self._places = {text(value).strip(): place for place, value in enumerate(self._values.array)}
        if blank:
            self._places.setdefault("(blank)", -1)

    def has(self, labels: set[str | None]) -> bool:
        return labels <= self._places.keys()

    def values(self, cells: Sequence[str | None]) -> pd.Series:
        places = [-1 if cell is None else self._places[cell] for cell in cells]
        return self._values.reindex(places).reset_index(drop=True)


def _sources(names: Mapping[str, str | None], data: pd.DataFrame) -> list[_Source]:
    return [
        _Source(role, column) for role in ("group", "mode", "by")
        for name, column in data.items() if header(name) == names[role]]


def _column(name: str, kind: str, cells: Sequence[Any], sources: Sequence[_Source]) -> pd.Series:
    if kind == "text":
        return _labels(name, cells, sources)
    if kind == "count":
        return pd.Series(cells, dtype="Int64" if None in cells else "int64")
    if kind == "boolean":
        return pd.Series(cells, dtype="boolean" if None in cells else "bool")
    return pd.Series([float("nan" if cell is None else cell) for cell in cells], dtype="float64")


def _labels(name: str, cells: Sequence[str | None], sources: Sequence[_Source]) -> pd.Series:
    """Labels that all come from one column of the data get its values back, so that a merge with the data works."""
    labels = set(cells) - {None}
    for source in sources:
        fits = name == source.role or (name not in ("group", "mode", "by") and source.role != "by")
        if fits and labels and source.has(labels):
            return source.values(cells)
    return pd.Series(cells, dtype="object")

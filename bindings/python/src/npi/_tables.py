"""Makes data frames of the tables in the command's JSON."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from ._text import text


def tables(answer: Mapping[str, Any], data: pd.DataFrame | None) -> dict[str, pd.DataFrame]:
    categorical = [] if data is None else [column for _, column in data.items() if column.dtype == "category"]
    return {
        table: pd.DataFrame({
            name: _column(name, kind, [row[name] for row in rows], categorical)
            for name, kind in answer["columns"][table].items()})
        for table, rows in answer["tables"].items()}


def _column(name: str, kind: str, cells: Sequence[Any], categorical: Sequence[pd.Series]) -> pd.Series:
    if kind == "text":
        return _labels(name, cells, categorical)
    if kind == "count":
        return pd.Series(cells, dtype="Int64" if None in cells else "int64")
    if kind == "boolean":
        return pd.Series(cells, dtype="boolean" if None in cells else "bool")
    return pd.Series([float("nan" if cell is None else cell) for cell in cells], dtype="float64")


def _labels(name: str, cells: Sequence[str | None], categorical: Sequence[pd.Series]) -> pd.Series:
    """Labels that are all categories of one column of the data get its type, and so keep its order."""
    labels = set(cells) - {None}
    for column in sorted(categorical, key=lambda column: bool(column.name != name)):
        codes = {text(category): code for code, category in enumerate(column.cat.categories)}
        if labels and labels <= codes.keys():
            return pd.Series(pd.Categorical.from_codes(
                [-1 if cell is None else codes[cell] for cell in cells], dtype=column.dtype))
    return pd.Series(cells, dtype="object")

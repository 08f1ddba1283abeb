"""Writes values and data frames as the command reads them."""

import csv
import datetime
import io
import numbers
import os
import re
from decimal import Decimal

import numpy as np
import pandas as pd

_NUMBER = re.compile(r"[-+]?[\d.]+(e[-+]?\d+)?")
_GUARDED_FORMULA = re.compile(r"'+[-=+@]")


def text(value: object) -> str:
    """Returns one value in full precision, and a missing one as nothing."""
    if isinstance(value, str):
        return value
    if pd.api.types.is_scalar(value) and pd.isna(value):
        return ""
    if isinstance(value, (float, np.floating)):
        # Unlike a conversion to float, str keeps a float32 of 1.1 at 1.1.
        return str(value).removesuffix(".0").replace("inf", "Inf")
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if is_duration(value):
        return text(pd.Timedelta(value) / pd.Timedelta(days=1))
    if isinstance(value, (datetime.datetime, np.datetime64)):
        return _moment(value if isinstance(value, datetime.datetime) else pd.Timestamp(value))
    if isinstance(value, (bytes, os.PathLike)):
        return os.fsdecode(value)
    return str(value)


def is_number(value: object) -> bool:
    return isinstance(value, (numbers.Real, Decimal, datetime.timedelta))


def is_duration(value: object) -> bool:
    return isinstance(value, (datetime.timedelta, np.timedelta64))


def header(name: object) -> str:
    return (" ".join(map(text, name)) if isinstance(name, tuple) else text(name)).strip()


def duration_headers(frame: pd.DataFrame) -> list[str]:
    """Returns the headers of the columns that are written in days, whatever they are called."""
    return [
        header(name) for name, column in frame.items()
        if column.dtype.kind == "m" or (column.dtype.kind == "O" and any(map(is_duration, column.array)))]


def with_index(data: "pd.DataFrame | pd.Series") -> pd.DataFrame:
    """Returns the data with each named level of the index as a column. An unnamed one only numbers the rows."""
    frame = data.to_frame("time" if data.name is None else data.name) if isinstance(data, pd.Series) else data
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    return frame.reset_index(level=named) if named else frame


def to_csv(frame: pd.DataFrame) -> bytes:
    headers = [header(name) for name in frame.columns]
    if all(_NUMBER.fullmatch(name) for name in headers):
        raise ValueError('The columns need names, such as "time" and "status", and not only numbers.')
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(headers)
    # The command passes over a blank line, which would lose the row without a word.
    missing = ["NA"] * len(headers)
    for row in zip(*(map(_cell, column.array) for _, column in frame.items())):
        writer.writerow(row if any(map(str.strip, row)) else missing)
    return out.getvalue().encode("utf-8", "surrogateescape")


def _cell(value: object) -> str:
    """The command takes one apostrophe off what a spreadsheet would run as a formula."""
    return "'" + value if isinstance(value, str) and _GUARDED_FORMULA.match(value) else text(value)


def _moment(moment: datetime.datetime) -> str:
    """A moment keeps its own offset, as that says on which day it fell. Before time zones, offsets had seconds."""
    offset = moment.utcoffset()
    if offset is not None:
        return (moment.astimezone(datetime.timezone.utc) if offset.seconds % 60 else moment).isoformat()
    return moment.isoformat().removesuffix("T00:00:00")

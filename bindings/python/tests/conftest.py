"""The tests need the plug-in and the locale that verification/bindings makes."""

from pathlib import Path

import pandas as pd
import pytest


@pytest.fixture
def root():
    return Path(__file__).parents[3]


@pytest.fixture
def appliances(root):
    return pd.read_csv(root / "examples/appliances.csv")


@pytest.fixture
def few():
    return pd.DataFrame({"time": [1, 2, 3], "mode": ["seal", "shaft", "censored"]})

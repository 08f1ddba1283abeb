import base64
import os
import pickle
import re
import tempfile
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

import npi


def program(path, script):
    path.write_text("#!/bin/sh\n" + script)
    path.chmod(0o700)
    return str(path)


def test_cells_of_every_kind(few):
    tables = npi.run("echo", few).tables
    pd.testing.assert_frame_equal(tables["kinds"], check_exact=True, right=pd.DataFrame({
        "label": pd.Series(["Inf", "1", None], dtype="object"),
        "flag": pd.Series([True, False, None], dtype="boolean"),
        "count": pd.Series([2 ** 53, 0, None], dtype="Int64"),
        "time": [np.inf, 0.1 + 0.2, np.nan],
        "number": [-np.inf, 1e20, np.nan]}))
    assert tables["empty"].empty
    assert tables["empty"].dtypes.to_dict() == {
        "label": "object", "flag": "bool", "count": "int64", "time": "float64", "number": "float64"}


def test_it_prints_in_words_and_a_notebook_shows_the_chart(appliances):
    result = pickle.loads(pickle.dumps(npi.run("risks", appliances)))
    assert " ".join(result.findings[0].split()) in " ".join(str(result).split())
    page = result._repr_html_()
    assert "0.2722" in page
    chart = ElementTree.fromstring(base64.b64decode(re.search('base64,([^"]*)', page).group(1)))
    assert "FM9" in "".join(chart.itertext())


def test_without_a_chart_a_notebook_shows_the_words(few):
    page = npi.run("echo", few)._repr_html_()
    assert "&lt;b&gt;Text" in page and "No chart" in page and "<img" not in page


def test_a_chart_is_of_the_data_that_were_analysed(few, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    few.to_csv("few.csv", index=False)
    first, second = npi.run("risks", "few.csv", output="out.csv"), npi.run("risks", "few.csv")
    os.remove("out.csv")
    monkeypatch.chdir("/")
    assert "shaft" in first.svg()
    assert not (tmp_path / "out.csv").exists()
    few[1:].to_csv(tmp_path / "few.csv", index=False)
    assert "shaft" in first.svg()
    with pytest.raises(npi.NpiError, match="changed"):
        second.svg()


def test_warnings_point_at_the_caller(few):
    with pytest.warns(npi.NpiWarning) as caught:
        result = npi.run("echo", few, warn=["One.", "Two."])
    assert [str(warning.message) for warning in caught] == result.warnings == ["One.", "Two."]
    assert caught[0].filename == __file__


def test_refusals_leave_no_file_behind(few, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    npi.run("risks", few)
    with pytest.raises(npi.RefusalError, match="^(?!npi:).*gear"):
        npi.run("risks", few, keep="gear")
    # The command ends before it has read so much.
    with pytest.raises(npi.RefusalError, match="^`at`"):
        npi.run("risks", pd.Series(range(100_000)), at=-1)
    with pytest.raises(npi.RefusalError, match="Did you mean `keep`"):
        npi.run("risks", few, kep="seal")
    with pytest.raises(npi.RefusalError, match="options are: .*keep"):
        npi.run("risks", few, help=True)
    assert list(tmp_path.iterdir()) == []


def test_the_command_is_found_through_npi_or_the_path(few, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("NPI", str(tmp_path / "absent"))
    with pytest.raises(npi.NpiError, match="absent"):
        npi.run("risks", few)
    monkeypatch.delenv("NPI")
    with pytest.raises(npi.NpiError, match="PATH"):
        npi.run("risks", few)
    program(tmp_path / "npi", "echo 'npi: out of memory.' >&2; exit 1")
    with pytest.raises(npi.NpiError, match="^out of memory.$") as caught:
        npi.run("risks", few)
    assert not isinstance(caught.value, npi.RefusalError)
    monkeypatch.setenv("NPI", program(tmp_path / "old", "echo \"npi: Unknown option: '$1'\" >&2; exit 2"))
    with pytest.raises(npi.NpiError, match="older than this package"):
        npi.run("risks", few)


def test_a_batch_file_gets_nothing_that_a_shell_would_obey(few, tmp_path, monkeypatch):
    monkeypatch.setenv("NPI", program(tmp_path / "npi.cmd", f'exec "{os.environ["NPI"]}" "$@"'))
    with pytest.raises(npi.NpiError, match="batch file"):
        npi.run("risks", few, keep="R&D")

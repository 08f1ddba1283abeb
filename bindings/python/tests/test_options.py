import csv
import datetime

import numpy as np
import pandas as pd
import pytest

import npi
from npi._command import Command
from npi._described import describe
from npi._spelling import Spelling


def echoed(data, **options):
    table = npi.run("echo", data, **options).tables["options"]
    return table.groupby("name")["value"].agg(list).to_dict()


def test_names_flags_and_none(few):
    assert echoed(few, a_flag=True, in_="x", snake_case="y", names=None) == {
        "a-flag": ["true"], "in": ["x"], "snake_case": ["y"]}
    assert echoed(few, a_flag=False, names=[]) == {}


def test_any_text_arrives_whole(few):
    names = ["a, b", "ends\\", "c\\,d", "-other", "--verbose", "-1", "$(x) 'y' \"z\" *", "@file", "Öl 軸", "p=q"]
    assert echoed(few, names=names, in_="one, two", sets={"k, l": names}) == {
        "names": names, "in": ["one, two"], "sets": [f"k, l=[{', '.join(names)}]"]}
    assert echoed(few, names="a, b", sets="k=a,b") == {"names": ["a, b"], "sets": ["k=[a, b]"]}


def test_numbers_dates_and_collections(few):
    assert echoed(
        few,
        in_=datetime.date(2025, 12, 31),
        names=np.array([0.1 + 0.2, 1e5, np.inf]),
        range=[(1, 2), (3, datetime.timedelta(hours=12))],
        sets={24: "x", "b": ("y", "z")},
        costs=pd.Series({"a": 1.5, "b, c": 2}),
    ) == {
        "in": ["2025-12-31"],
        "names": ["0.30000000000000004", "100000", "Inf"],
        "range": ["[1, 2]", "[3, 0.5]"],
        "sets": ["24=[x]", "b=[y, z]"],
        "costs": ["a=1.5", "b, c=2"]}
    assert echoed(few, range=(1, 2), names=few["mode"][:2]) == {"range": ["[1, 2]"], "names": ["seal", "shaft"]}


def test_a_boolean_may_be_a_value():
    data = pd.DataFrame({"time": [1, 2, 3], "status": [True, True, False]})
    assert npi.run("survival", data, censored=True).input["censored"] == 2
    assert npi.run("survival", data, failed=False).input["failures"] == 1


@pytest.mark.parametrize("options", [{"at": [1, np.nan]}, {"at": pd.NA}, {"merge": {"a=b": "seal"}}])
def test_what_cannot_be_passed_is_refused(few, options):
    with pytest.raises(ValueError, match="missing|equals sign"):
        npi.run("risks", few, **options)


def test_each_output_is_a_file(few, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    npi.run("risks", few, output=["-o, b.csv", tmp_path / "c.json"])
    assert sorted(file.name for file in tmp_path.iterdir()) == ["-o, b.csv", "c.json"]


def test_a_tilde_is_the_home_folder(few, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    npi.run("risks", few, output="~/x.csv")
    assert (tmp_path / "x.csv").exists()


def test_a_long_text_is_a_string_its_lines_or_a_file(few, tmp_path):
    (tmp_path / "script.txt").write_text("a, b\nc")
    for options in {"script": ["a, b", "c"]}, {"script": tmp_path / "script.txt"}:
        assert echoed(few, **options) == {"script": ["a, b\nc"]}
    with pytest.raises(ValueError, match="script_file"):
        echoed(few, script="a" * 40_000)


def test_asking_for_groups_that_would_be_pooled_points_to_by(few):
    with pytest.warns(npi.NpiWarning, match='use by="lot"'):
        npi.run("survival", few.assign(lot=["a", "a", "b"]), group="lot")


def test_messages_spell_options_as_python_does(root):
    spelling = Spelling(describe(Command.find(), "risks"))
    cases = pd.read_csv(root / "bindings/spelling.tsv", sep="\t", quoting=csv.QUOTE_NONE)
    assert list(map(spelling, cases["command"])) == list(cases["python"])
    with pytest.raises(npi.RefusalError, match="skip_incomplete=True"):
        npi.run("survival", pd.Series([1, None]))


def test_where_selects_rows(few):
    read = npi.run("survival", few, where={"mode": ["seal", "censored"]}).input
    assert (read["units"], read["failures"]) == (2, 1)


def test_a_structure_is_a_text_or_a_file(root):
    file, parts = root / "examples/six-components.txt", pd.read_csv(root / "examples/parts.csv")
    for options in {"structure": file.read_text()}, {"structure": file}, {"structure_file": str(file)}:
        at = npi.run("system", parts, at=10, **options).tables["at"]
        assert list(at.loc[0, ["lower", "upper"]]) == pytest.approx([0.4, 0.587], abs=5e-4)

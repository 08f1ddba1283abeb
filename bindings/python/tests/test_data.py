import datetime
import os
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import npi


def times(data, **options):
    return list(npi.run("survival", data, **options).tables["curve"]["time"][1:])


def test_a_frame_and_its_file_give_the_published_bounds(appliances, root):
    causes = npi.run("risks", appliances, keep=["FM9"]).tables["causes"]
    assert list(causes.iloc[0]) == ["FM9", 17, pytest.approx(0.4358, abs=5e-5), pytest.approx(0.5804, abs=5e-5)]
    assert causes.equals(npi.run("risks", root / "examples/appliances.csv", keep="FM9").tables["causes"])


def test_several_files_are_groups(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "-a b.csv").write_text("time\n1\n2\n")
    (tmp_path / "é.csv").write_text("time\n3\n")
    groups = npi.run("compare", ["-a b.csv", tmp_path / "é.csv"]).tables["groups"]
    assert dict(zip(groups["group"], groups["units"])) == {"-a b": 2, "é": 1}


def test_doubles_keep_every_bit():
    values = sorted(10 ** np.random.default_rng(1).uniform(-30, 30, 500))
    assert times(pd.Series(values)) == values
    assert times(pd.Series([1.1, 2.345], dtype="float32")) == [1.1, 2.345]


def test_labels_stay_text():
    labels = ["Inf", "1", "007", "a,b", 'say "x"', "two\nlines", "Öl 軸", "=1+1", "'=2"]
    groups = npi.run("compare", pd.DataFrame({"time": range(9), "group": labels})).tables["groups"]
    assert sorted(groups["group"]) == sorted(labels)


def test_categories_come_back_and_an_unused_one_is_no_mode():
    modes = pd.Categorical(["shaft", "seal", "shaft"], categories=["shaft", "unused", "seal"], ordered=True)
    data = pd.DataFrame({"time": [1, 2, 3], "mode": modes, "dose": pd.Categorical([10, 5, 10], categories=[10, 5])})
    causes = npi.run("risks", data).tables["causes"]
    assert causes["mode"].dtype == modes.dtype
    assert list(causes["mode"]) == ["shaft", "seal"]
    assert list(causes["upper"]) == list(npi.run("risks", data.astype({"mode": str})).tables["causes"]["upper"])
    assert list(npi.run("risks", data, keep="shaft").tables["causes"]["mode"]) == ["shaft", "other"]
    assert sorted(npi.run("compare", data, group="dose").tables["groups"]["group"]) == [5, 10]


def test_dates_moments_and_durations_are_days():
    dates = pd.DataFrame({"a": [datetime.date(2024, 2, 28)] * 2, "b": pd.to_datetime(["2024-03-01", None])})
    assert times(dates, start="a", end="b", as_of=pd.Timestamp("2024-03-09")) == [2, 10]
    # The clocks went forward in that night.
    berlin = pd.to_datetime(["2024-03-30 12:00:00.0", "2024-03-31 13:00:00.5"]).tz_localize("Europe/Berlin")
    assert times(pd.DataFrame({"a": berlin[:1], "b": berlin[1:]}), start="a", end="b") == [86_400_500 / 86_400_000]
    assert times(pd.Series(pd.to_timedelta(["6h", "3 days"]))) == [0.25, 3]


@pytest.mark.parametrize("dtype", ["float64", "float32", "Int64", "object"])
def test_a_missing_time_is_never_lost(dtype):
    with pytest.raises(npi.RefusalError, match="^the data frame, row 1,"):
        npi.run("survival", pd.Series([1, None, 3], dtype=dtype))


def test_a_message_names_the_frame_and_its_own_row():
    pumps = pd.DataFrame({"time": [1, -2]}, index=["P1", "P7"])
    with pytest.raises(npi.RefusalError, match="^pumps, row P7,"):
        npi.run("survival", pumps)


@pytest.mark.parametrize("dtype", ["timedelta64[ns]", "object", "category"])
def test_a_duration_is_in_days_whatever_its_header_says(dtype):
    data = pd.DataFrame({"hours": pd.Series(pd.to_timedelta([48, 96], unit="h")).astype(dtype)})
    words = str(npi.run("survival", data, at=datetime.timedelta(hours=72)))
    assert "beyond 3 days" in words and "3 hours" not in words


def test_a_duration_cannot_be_asked_of_times_in_another_unit():
    with pytest.raises(npi.RefusalError, match="cannot be in days"):
        npi.run("survival", pd.DataFrame({"hours": [48, 96]}), at=[datetime.timedelta(hours=72)])


def test_the_last_day_ends_in_the_zone_of_the_data():
    def moments(*texts):
        return pd.to_datetime(list(texts)).tz_localize("America/New_York")

    data = pd.DataFrame({
        "a": moments("2024-03-01 09:00", "2024-03-01 09:00"), "b": moments("2024-03-20 21:00", "2024-03-21 00:30")})
    read = npi.run("survival", data, start="a", end="b", as_of=moments("2024-03-20")[0]).input
    assert (read["failures"], read["censored"]) == (1, 1)


def test_a_header_that_is_a_number_is_no_unit():
    data = pd.DataFrame({5: [3, 4, 9], "x": ["failed", "censored", "failed"]})
    assert times(data, time=5, status="x") == [3, 4, 9]
    assert times(data, time=1, status=2) == [3, 4, 9]


@pytest.mark.parametrize("values", [[2, 10], [0.1, 2.0], [True, False], pd.to_datetime(["2024-01-01", "2024-06-01"])])
def test_groups_and_subsets_keep_their_type(values):
    data = pd.DataFrame({"time": [1, 2, 3, 4], "lot": list(values) * 2})
    groups = npi.run("compare", data, group="lot").tables["groups"]
    assert groups["group"].dtype == data["lot"].dtype
    assert list(data.merge(groups, left_on="lot", right_on="group")["units"]) == [2] * 4
    assert set(npi.run("survival", data, by="lot").tables["curve"]["by"]) == set(data["lot"])


def test_units_with_no_group_merge_too():
    data = pd.DataFrame({"time": [1, 2, 3], "group": [1.5, 2, None]})
    assert list(data.merge(npi.run("compare", data).tables["groups"])["units"]) == [1, 1, 1]


def test_any_frame_that_converts_to_pandas(few):
    class Other:
        def to_pandas(self):
            return few

    assert npi.run("risks", Other()).input["failures"] == 2


def test_missing_values_beside_others():
    data = pd.DataFrame({
        "time": [1, 2, np.nan], "mode": ["seal", None, "seal"], "withdrawn": [np.nan, 2, 0],
        "tags": [[1, 2], [], None]})
    assert npi.run("risks", data, skip_incomplete=True).input == {"units": 4, "failures": 1, "censored": 3}


def test_an_infinite_time_is_refused():
    with pytest.raises(npi.RefusalError, match="Inf"):
        npi.run("survival", pd.Series([1, np.inf]))


def test_only_a_named_index_is_data():
    data = pd.DataFrame({"group": ["a", "a", "b"], "time": [1, 2, 3]}, index=[7, 7, 9])
    for indexed in data, data.set_index("group", append=True), data.set_index("group", drop=False):
        assert sorted(npi.run("compare", indexed).tables["groups"]["units"]) == [1, 2]


def test_what_is_not_data_is_refused():
    with pytest.raises(ValueError, match="need names"):
        npi.run("survival", pd.DataFrame([[5, 1], [6, 0]]), time=1, status=2)
    with pytest.raises(TypeError, match="DataFrame"):
        npi.run("survival", [1, 2, 3])


@pytest.mark.parametrize("locale, mode", [("C", "Öl 軸"), ("de_DE.ISO-8859-1", "Öl"), ("de_DE.ISO-8859-1", "軸")])
def test_any_locale(locale, mode):
    program = f"""
import locale, npi, pandas
locale.setlocale(locale.LC_ALL, "")
mode = {ascii(mode)}
result = npi.run("risks", pandas.DataFrame({{"time": [1.5, 2.5, 3], "mode": [mode, mode, "b"]}}), keep=mode)
print(result.tables["causes"]["mode"][0] == mode, mode in str(result), result.tables["causes"]["failures"][0])
"""
    environment = {**os.environ, "LC_ALL": locale, "PYTHONUTF8": "0"}
    assert subprocess.check_output([sys.executable, "-c", program], env=environment) == b"True True 2\n"

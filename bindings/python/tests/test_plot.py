import sys

import matplotlib.pyplot as plt
import numpy as np
import pytest

import npi


@pytest.fixture(autouse=True)
def no_window():
    plt.switch_backend("agg")
    yield
    plt.close("all")


def test_bars_run_from_the_lower_to_the_upper_bound_with_no_second_run(appliances, monkeypatch):
    result = npi.run("risks", appliances)
    monkeypatch.delattr("subprocess.run")
    ax = result.plot()
    first = result.tables["causes"].iloc[0]
    assert ax.get_yticklabels()[0].get_text() == first["mode"]
    assert (pytest.approx(first["lower"]), pytest.approx(first["upper"])) in [
        (bar.get_x(), bar.get_x() + bar.get_width()) for bar in ax.patches]
    for chart in "incidence", "marginal", "removal", "curve":
        drawn = np.ravel(result.plot(chart=chart))[0]
        drawn.figure.canvas.draw()
        assert drawn.has_data()
    with pytest.raises(npi.RefusalError, match="This result has causes"):
        result.plot(chart="none")


def test_a_curve_goes_on_the_given_axes_and_its_scale(appliances):
    result = npi.run("survival", appliances, scale="weibull", title="Mine")
    _, ax = plt.subplots()
    assert result.plot(ax) is ax
    assert (ax.get_title(), ax.get_xscale(), ax.get_yscale()) == ("Mine", "log", "function")
    failed = 1 - result.tables["curve"]["kaplan_meier"][5]
    assert any(pytest.approx(failed) in list(line.get_ydata()) for line in ax.lines)


def test_each_subset_has_a_panel(root):
    result = npi.run("risks", root / "examples/appliances-groups.csv", by="group")
    assert [ax.get_title()[-2:] for ax in result.plot()] == ["G1", "G2", "G3"]
    _, axes = plt.subplots(2)
    assert result.plot(axes[0]) == axes[0].child_axes and len(axes[0].child_axes) == 3
    with pytest.raises(ValueError, match="3 panels"):
        result.plot(axes)


def test_a_plugins_chart_is_drawn_and_its_names_stay_text(few):
    ax = npi.run("echo", few, draw=r"$\nonsense{$").plot()
    ax.figure.canvas.draw()
    assert [(bar.get_x(), bar.get_width()) for bar in ax.patches] == [(2, 3)]


def test_matplotlib_is_optional(few, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    result = npi.run("risks", few)
    assert "<img" in result._repr_html_()
    with pytest.raises(ImportError, match="Install matplotlib"):
        result.plot()

import re
import shutil


def test_the_manual_prints_what_it_shows(root, tmp_path, monkeypatch, capsys):
    code = "".join(re.findall(r"(?ms)^```python\n(.*?)^```$", (root / "docs/r-and-python.md").read_text("utf-8")))
    shown = re.findall(r"(?m)^#> (.*)", code)
    shutil.copytree(root / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert shown and capsys.readouterr().out.splitlines() == shown

import json
import os
import shlex
import subprocess

import npi


def test_the_calls_that_it_shows_give_the_commands_answer(root, monkeypatch):
    cases = [line.split("\t") for line in (root / "bindings/calls.tsv").read_text("utf-8").splitlines()[1:]]
    monkeypatch.chdir(root / "examples")
    assert cases
    for command, _, call in cases:
        expected = json.loads(subprocess.check_output([os.environ["NPI"], *shlex.split(command), "--format=json"]))
        result = eval(call, {"npi": npi})
        assert list(result.findings) == expected["findings"]
        assert {name: len(table) for name, table in result.tables.items()} == {
            name: len(rows) for name, rows in expected["tables"].items()
        }

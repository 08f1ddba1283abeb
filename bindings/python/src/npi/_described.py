"""What the command says of its analyses and their options. This package knows none of them."""

import functools
import json
import keyword
import os
from dataclasses import dataclass

from ._command import Command, NpiError, RefusalError


@dataclass(frozen=True)
class Option:
    name: str
    kind: str = "text"
    label: str = ""
    section: str = "question"
    choices: tuple[str, ...] = ()

    @property
    def keyword(self) -> str:
        spelled = self.name.replace("-", "_")
        return spelled + "_" if keyword.iskeyword(spelled) else spelled


@dataclass(frozen=True)
class Analysis:
    name: str
    uses_groups: bool
    options: dict[str, Option]
    """Its own, and the shared ones that it has not replaced."""
    ids: frozenset[str]
    """Those of its tables and charts."""

    def is_shared(self, name: str) -> bool:
        return name in self.options and self.options[name].section != "question"


def describe(command: Command, name: str) -> Analysis:
    analyses = _analyses(command.program, os.environ.get("NPI_PLUGINS"))
    if name not in analyses:
        raise RefusalError(f'There is no analysis "{name}". The analyses are {", ".join(analyses)}.')
    return analyses[name]


@functools.cache
def _analyses(program: tuple[str, ...], _plugins: str | None) -> dict[str, Analysis]:
    try:
        described = json.loads(Command(program, os.getcwd()).run(["--describe"]))
    except RefusalError as refusal:
        if "--describe" not in str(refusal):
            raise
        raise NpiError(f"{program[0]} is older than this package. Unset NPI, or name a newer npi.") from None
    except json.JSONDecodeError:
        raise NpiError(f"{program[0]} is not the npi command. Unset NPI, or correct it.") from None
    return {
        analysis["name"]: Analysis(
            analysis["name"],
            analysis["uses_groups"],
            {
                option["name"]: Option(
                    option["name"], option["kind"], option["label"], option["section"], tuple(option["choices"]))
                for option in described["options"] + analysis["options"]},
            frozenset(analysis["tables"] + analysis["charts"]))
        for analysis in described["analyses"]}

"""One call of the command, which can be repeated for a picture."""

import json
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ._command import Command, NpiError
from ._spelling import Spelling


@dataclass(frozen=True)
class Call:
    command: Command
    arguments: tuple[str, ...]
    stdin: bytes
    spelling: Spelling

    def run(self, extension: str, *more: str) -> tuple[dict[str, Any], str]:
        """Returns the answer as JSON, and in the format of an extension."""
        with tempfile.TemporaryDirectory(prefix="npi-") as folder:
            file = Path(folder, "answer." + extension)
            try:
                printed = self.command.run([*self.arguments, *more, "--format=json", f"--output={file}"], self.stdin)
            except NpiError as error:
                raise type(error)(self.spelling(str(error))) from None
            if not file.exists():
                raise NpiError(f"The command gave no result, but printed:\n{printed}")
            return json.loads(printed), file.read_text(encoding="utf-8")

    def given(self, option: str) -> list[str]:
        return [argument.partition("=")[2] for argument in self.arguments if argument.startswith(f"--{option}=")]

    def without_files(self) -> "Call":
        return replace(self, arguments=tuple(word for word in self.arguments if not word.startswith("--output=")))

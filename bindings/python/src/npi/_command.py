"""Finds the command and starts it, without a shell."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass

_REFUSED = 2


class NpiError(RuntimeError):
    """The command gave no result."""


class RefusalError(NpiError, ValueError):
    """The command refused the data or an option. The message says how to mend it."""


@dataclass(frozen=True)
class Command:
    """The command, and the folder from which it reads relative paths."""

    path: str
    folder: str

    @staticmethod
    def find() -> "Command":
        named = os.environ.get("NPI")
        path = shutil.which(os.path.expanduser(named or "npi"))
        if path is None:
            problem = f'NPI is "{named}", which is not a program' if named else "There is no npi on the PATH"
            raise NpiError(f"{problem}. Set the environment variable NPI to the path of the npi command.")
        return Command(os.path.abspath(path), os.getcwd())

    def run(self, arguments: Sequence[str], stdin: bytes = b"") -> str:
        """Returns what the command prints."""
        if self.path.lower().endswith((".cmd", ".bat")):
            _check_for_batch_file(arguments)
        encoded, environment = _encode(arguments)
        try:
            done = subprocess.run(
                [self.path, *encoded], input=stdin, capture_output=True, cwd=self.folder, env=environment)
        except OSError as error:
            raise NpiError(f"{self.path} could not be started: {error}.") from error
        if done.returncode != 0:
            message = re.sub(r"(?m)^npi: ", "", done.stderr.decode("utf-8", "replace")).strip()
            kind = RefusalError if done.returncode == _REFUSED else NpiError
            raise kind(message or f"{self.path} ended with code {done.returncode}.")
        return done.stdout.decode("utf-8")


def _encode(arguments: Sequence[str]) -> tuple[list[bytes], dict[str, str]]:
    """Java reads arguments in its locale's encoding. An older one is kept if it suffices, as files are named in it."""
    if sys.getfilesystemencoding() != "utf-8":
        try:
            return [os.fsencode(argument) for argument in arguments], dict(os.environ)
        except UnicodeEncodeError:
            pass
    return [argument.encode("utf-8", "surrogateescape") for argument in arguments], {**os.environ, "LC_ALL": "C.UTF-8"}


def _check_for_batch_file(arguments: Sequence[str]) -> None:
    """Windows runs a batch file through its shell, whatever the caller asks for."""
    for argument in arguments:
        if re.search(r'["%&|<>^!\r\n]', argument):
            raise NpiError(f'{argument}: a batch file cannot be given any of "%&|<>^! or a line end. Use another name.')

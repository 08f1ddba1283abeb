"""Finds the command and starts it, without a shell."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

_REFUSED = 2
_BUNDLE = Path(__file__).resolve().with_name("_bundle")


class NpiError(RuntimeError):
    """The command gave no result."""


class RefusalError(NpiError, ValueError):
    """The command refused the data or an option. The message says how to fix it."""


@dataclass(frozen=True)
class Command:
    """The command, and the folder from which it reads relative paths."""

    program: tuple[str, ...]
    folder: str

    @staticmethod
    def find() -> "Command":
        """Returns the command that NPI names, or else the one in this package, or else the one on the PATH."""
        named = os.environ.get("NPI")
        if not named and _BUNDLE.is_dir():
            return Command(_bundled(), os.getcwd())
        path = shutil.which(os.path.expanduser(named or "npi"))
        if path is None:
            raise NpiError(
                f'NPI is "{named}", which is not a program. Set it to the path of the npi command, or unset it.'
                if named else
                "This package was installed without its jars, and there is no npi on the PATH. Install it from its "
                "wheel, or set the environment variable NPI to the path of the npi command.")
        return Command((os.path.abspath(path),), os.getcwd())

    def run(self, arguments: Sequence[str], stdin: bytes = b"") -> str:
        """Returns what the command prints."""
        path = self.program[0]
        if path.lower().endswith((".cmd", ".bat")):
            _check_for_batch_file(arguments)
        encoded, environment = _encode(arguments)
        try:
            # The launcher starts sooner on small data, and can tell the size of a file but not that of a pipe.
            with tempfile.TemporaryFile() as data:
                data.write(stdin)
                data.seek(0)
                done = subprocess.run(
                    [*self.program, *encoded], stdin=data, capture_output=True, cwd=self.folder, env=environment)
        except OSError as error:
            raise NpiError(f"{path} could not be started: {error}.") from error
        if done.returncode != 0:
            message = re.sub(r"(?m)^npi: ", "", done.stderr.decode("utf-8", "replace")).strip()
            kind = RefusalError if done.returncode == _REFUSED else NpiError
            raise kind(message or f"{path} ended with code {done.returncode}.")
        return done.stdout.decode("utf-8")


def _bundled() -> tuple[str, ...]:
    if os.name != "nt":
        return "/bin/sh", str(_BUNDLE / "bin/npi")
    # The batch file could not be given every argument.
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise NpiError("Java was not found. Install Java 17 or later from https://adoptium.net, or set JAVA_HOME.")
    options = os.environ.get("JAVA_OPTS", "").split()
    return java, "-XX:MaxRAMPercentage=75", *options, "-cp", str(_BUNDLE / "lib/*"), "dev.npi.cli.Main"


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

"""Puts the npi command into the package. Everything else is in pyproject.toml."""

import os
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.errors import SetupError

HERE = Path(__file__).resolve().parent
MAVEN = ("-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "npi-cli", "-am", "package")


class BuildWithCommand(build_py):  # type: ignore[misc]
    """Bundles the unpacked command that NPI_BUNDLE names, or else builds that of the repository around this folder."""

    def run(self) -> None:
        super().run()
        bundle = (HERE / "src" if self.editable_mode else Path(self.build_lib)) / "npi/_bundle"
        shutil.rmtree(bundle, ignore_errors=True)
        with tempfile.TemporaryDirectory() as scratch:
            try:
                shutil.copytree(os.environ.get("NPI_BUNDLE") or build(Path(scratch), self.distribution.get_version()),
                                bundle)
            except SetupError:
                if not os.environ.get("NPI"):
                    raise
                return
        (bundle / "cache").write_text("As this is a file, npi keeps its cache in the user's folder, and not here.\n")


def build(folder: Path, version: str) -> Path:
    root = HERE.parent.parent
    maven = shutil.which("mvn")
    if not (root / "npi-cli/pom.xml").is_file():
        raise SetupError("The jars are built from the whole NPI repository. Install from a clone of it, or a wheel.")
    if maven is None:
        raise SetupError("Building the jars needs JDK 17 or later and Maven (mvn). Install those, or use a wheel.")
    if subprocess.run([maven, *MAVEN], cwd=root).returncode != 0:
        raise SetupError("Maven could not build the jars. It needs JDK 17 or later, and says more above.")
    with zipfile.ZipFile(root / f"npi-cli/target/npi-{version}.zip") as archive:
        archive.extractall(folder)
    return folder / f"npi-{version}"


setup(cmdclass={"build_py": BuildWithCommand})

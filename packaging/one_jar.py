"""Joins the jars of an unpacked zip into one executable jar. Usage: one_jar.py FOLDER JAR"""

import fnmatch
import re
import sys
import zipfile
from pathlib import Path

MANIFEST = b"Manifest-Version: 1.0\r\nMain-Class: dev.npi.cli.Main\r\nMulti-Release: true\r\n\r\n"
# These describe a jar that is no more.
LEFT_OUT = re.compile(
    r"(.*/)?module-info\.class|META-INF/(MANIFEST\.MF|INDEX\.LIST|DEPENDENCIES|maven/.*|proguard/.*)|.*/")
NOTICE = re.compile(r"(META-INF/)?([^/]*(LICEN[CS]E|NOTICE)[^/]*)")


def entries(home: Path) -> dict[str, bytes]:
    notices = (home / "NOTICES.txt").read_text("utf-8")
    named = re.findall(r"(?m)^(\S+) +https://", notices)
    joined = {"META-INF/MANIFEST.MF": MANIFEST, "META-INF/NOTICES.txt": notices.encode("utf-8")}
    for jar in sorted((home / "lib").glob("*.jar")):
        library = re.sub(r"-\d.*", "", jar.stem)
        if not any(fnmatch.fnmatch(library, pattern) for pattern in ("npi-*", *named)):
            sys.exit(f"{jar.name} has no line in npi-cli/src/dist/NOTICES.txt. Add one, with its licence.")
        with zipfile.ZipFile(jar) as archive:
            for name in archive.namelist():
                if not LEFT_OUT.fullmatch(name):
                    add(joined, jar, name, archive.read(name))
    return joined


def add(joined: dict[str, bytes], jar: Path, name: str, content: bytes) -> None:
    if notice := NOTICE.fullmatch(name):
        joined[f"META-INF/notices/{jar.stem}/{notice[2]}"] = content
    elif name.startswith("META-INF/services/"):
        joined[name] = joined.get(name, b"") + content + b"\n"
    elif joined.setdefault(name, content) != content:
        sys.exit(f"{jar.name} has {name}, and another jar has a different file of that name.")


def main(home: str, target: str) -> None:
    joined = entries(Path(home))
    with zipfile.ZipFile(target, "w") as out:
        for name, content in joined.items():
            # The default date is fixed, so the same jars give the same bytes.
            out.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    main(*sys.argv[1:])

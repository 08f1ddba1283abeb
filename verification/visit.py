#!/usr/bin/python3
"""Stands in for a browser: has the workbench analyse appliances.csv, saves the answer as visited.json, and quits it."""

import http.client
import re
import sys
from pathlib import Path


def main(signpost: str) -> None:
    (port, key), *_ = re.findall(r"http://127\.0\.0\.1:(\d+)/#(\w+)", Path(signpost).read_text("utf-8"))

    def post(path: str, body: bytes = b"") -> str:
        connection = http.client.HTTPConnection("127.0.0.1", int(port))
        connection.request("POST", "/api/" + path, body, {"Authorization": "Bearer " + key})
        return connection.getresponse().read().decode("utf-8")

    try:
        upload = post("upload?name=appliances.csv", Path("appliances.csv").read_bytes())
        Path("visited.json").write_text(post(f"run?run=1&file={upload}&analysis=risks", b"keep=FM9"), "utf-8")
    finally:
        post("quit")


if __name__ == "__main__":
    main(sys.argv[1])

"""Runs the commands that the README and the docs show.

Every line of an `sh` block must succeed. In a `console` block, each line after `$ ` must print
just the lines that follow it. A page runs in a folder of its own that mirrors the repository.
Commands that .ci/run has already run, word for word, are not run again.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ALREADY_RUN = {line.strip() for line in (ROOT / ".ci" / "run").read_text().splitlines()}


def commands_of(page):
    """Yields each command with the output that the page shows for it, or None."""
    for kind, body in re.findall(r"^```(sh|console)\n(.*?)^```", page.read_text(), re.M | re.S):
        if kind == "sh":
            for line in body.replace("\\\n", " ").splitlines():
                yield re.sub(r"\s+# .*", "", line), None
        else:
            for part in re.split(r"^\$ ", body, flags=re.M)[1:]:
                yield part.partition("\n")[::2]


def failures_of(page):
    environment = os.environ | {"PATH": f"{ROOT / 'build'}{os.pathsep}{os.environ['PATH']}"}
    with tempfile.TemporaryDirectory() as folder:
        for entry in ROOT.iterdir():
            (Path(folder) / entry.name).symlink_to(entry)
        for command, shown in commands_of(page):
            if command in ALREADY_RUN:
                continue
            ran = subprocess.run(
                ["bash", "-o", "pipefail", "-c", command],
                cwd=ROOT if command.startswith("make") else folder,
                env=environment,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
            )
            passed = ran.returncode == 0 if shown is None else ran.stdout == shown
            yield None if passed else f"{page.name}: {command}\n{ran.stdout}"


def main():
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    results = [failure for page in pages for failure in failures_of(page)]
    failures = [failure for failure in results if failure]
    print(*failures, f"{len(results) - len(failures)} passed, {len(failures)} failed", sep="\n")
    return 1 if failures or not results else 0


if __name__ == "__main__":
    sys.exit(main())

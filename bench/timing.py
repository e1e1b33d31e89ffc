"""Times whole processes."""

import os
import platform
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

Command = Sequence[str | Path]

BUILD = Path(__file__).resolve().parents[1] / "build"
ALIQUOT = BUILD / "aliquot"
CHECKER = BUILD / "aliquot-check"
ENVIRONMENT = os.environ | {"LC_ALL": "C"}


def seconds(command: Command) -> float:
    """The wall time of one run, which must succeed."""
    start = time.perf_counter()
    ran = subprocess.run(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, env=ENVIRONMENT, text=True
    )
    elapsed = time.perf_counter() - start
    if ran.returncode != 0:
        raise RuntimeError(f"{' '.join(map(str, command))} failed: {ran.stderr}")
    return elapsed


def side_by_side(commands: Sequence[Command], rounds: int) -> list[float]:
    """The median time of each command. They take turns, so that all meet the same conditions."""
    times = [[seconds(command) for command in commands] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def peak_megabytes(command: Command) -> float:
    """The peak resident memory of one run, by GNU time. A child of ours would inherit our peak."""
    with tempfile.NamedTemporaryFile("r") as report:
        seconds(["time", "--format=%M", f"--output={report.name}", *command])
        return int(report.read()) * 1024 / 1e6


def hardware() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    names = [line.partition(": ")[2] for line in lines if line.startswith("model name")]
    return f"{names[0] if names else platform.machine()}, {os.cpu_count()} cores"


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """In Markdown, as the docs show it."""
    for cells in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(cells) + " |")
    print(flush=True)

"""Times whole processes."""

import json
import os
import platform
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

Command = Sequence[str | Path]

BUILD = Path(__file__).resolve().parents[1] / "build"
ALIQUOT = BUILD / "aliquot"
CHECKER = BUILD / "aliquot-check"
ENVIRONMENT = os.environ | {"LC_ALL": "C"}


def seconds(
    command: Command, folder: str | Path | None = None, limit: float | None = None
) -> float:
    """The wall time of one run, which must succeed. Past `limit`, it raises TimeoutExpired."""
    start = time.perf_counter()
    ran = subprocess.run(
        command,
        cwd=folder,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        env=ENVIRONMENT,
        text=True,
        timeout=limit,
    )
    elapsed = time.perf_counter() - start
    if ran.returncode != 0:
        raise RuntimeError(f"{' '.join(map(str, command))} failed: {ran.stderr}")
    return elapsed


def side_by_side(
    commands: Sequence[Command], rounds: int, folder: str | None = None
) -> list[float]:
    """The median time of each command. They take turns, so that all meet the same conditions."""
    times = [[seconds(command, folder) for command in commands] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def usage_of(command: Command) -> tuple[float, float]:
    """The seconds and peak megabytes of one run, by GNU time: our own child inherits our peak."""
    with tempfile.NamedTemporaryFile("r") as report:
        elapsed = seconds(["time", "--format=%M", f"--output={report.name}", *command])
        return elapsed, int(report.read()) * 1024 / 1e6


def output_of(command: Command) -> Any:
    """The JSON that it prints."""
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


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

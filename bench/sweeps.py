"""Times a sweep of many small elections, beside a shell loop that does the same work."""

import csv
import shutil
import statistics
import tempfile
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

from targets import Figure
from timing import ALIQUOT, CHECKER, print_table, seconds

LOOP = """set -e
solver=$1 checker=$2
shift 2
for election; do
  "$solver" solve "$election" --certificate certificate.json
  "$checker" certificate.json
done"""


class Times(NamedTuple):
    """Median seconds."""

    loop: float
    sweep: float
    one_worker: float


def measure(files: list[Path], count: int, rounds: int) -> Times:
    """Repeats the files under `count` names. The three take turns, and every task must succeed."""
    with tempfile.TemporaryDirectory() as folder:
        names = []
        for number, file in enumerate(islice(cycle(files), count)):
            names.append(f"{number}-{file.name}")
            shutil.copyfile(file, Path(folder) / names[-1])
        times = [
            (
                seconds(["sh", "-c", LOOP, "sh", ALIQUOT, CHECKER, *names], folder),
                sweep_seconds(folder, names),
                sweep_seconds(folder, names, "--jobs", "1"),
            )
            for _ in range(rounds)
        ]
    return Times(*map(statistics.median, zip(*times, strict=True)))


def sweep_seconds(folder: str, names: list[str], *options: str) -> float:
    """Each sweep has a table of its own, so that it finds no journal to resume from."""
    with tempfile.TemporaryDirectory() as outputs:
        table = Path(outputs) / "table.csv"
        elapsed = seconds([ALIQUOT, "sweep", *names, "--out", table, *options], folder)
        with table.open(newline="") as file:
            statuses = [row["status"] for row in csv.DictReader(file)]
    if statuses != ["ok"] * len(names):
        raise RuntimeError(f"of {len(names)} tasks, {statuses.count('ok')} succeeded")
    return elapsed


def run(files: list[Path], count: int, rounds: int) -> list[Figure]:
    times = measure(files, count, rounds)
    print_table(["shell loop, s", "sweep, s", "with `--jobs 1`, s"], [[f"{t:.2f}" for t in times]])
    name = f"a sweep of {count} small elections, over a shell loop"
    return [Figure(name, times.sweep / times.loop, 1)]

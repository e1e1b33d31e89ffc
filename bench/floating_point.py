"""Times our whole process beside the solvers of cvxpy, and measures their error."""

import math
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean

import peers
from elections import solve_command
from timing import ALIQUOT, output_of, print_table, seconds, side_by_side


def summary(attempt: peers.Attempt, exact: dict[str, str]) -> str:
    if attempt.status in ("failed", "time limit"):
        return attempt.status
    return f"{attempt.status}, {attempt.seconds:.2f} s, {attempt.error(exact):.0e}"


def run(files: list[Path], rounds: int, time_limit: float) -> None:
    """Where no peer succeeds, the time limit stands in for its time, which is in its favour."""
    details, rows, ratios = [], [], []
    for file in files:
        exact = output_of([ALIQUOT, "solve", file, "--format", "json"])["distribution"]
        tried = peers.attempts(
            peers.market_of_game(output_of([ALIQUOT, "convert", file])), time_limit
        )
        details.append([file.stem, *(summary(attempt, exact) for attempt in tried)])
        with tempfile.TemporaryDirectory() as scratch:
            [ours] = side_by_side([solve_command(file, Path(scratch) / "proof")], rounds)
        best = min((a for a in tried if a.solved), key=lambda a: a.seconds, default=None)
        theirs = best.seconds if best else time_limit
        job = math.nan
        if best:
            job = seconds([sys.executable, peers.__file__, file, best.solver, best.form, "3600"])
        ratios.append(theirs / ours)
        above = "" if best else "> "
        times = [f"{ours * 1e3:.1f}", f"{above}{theirs:.2f}", f"{above}{ratios[-1]:.0f}"]
        rows.append([file.stem, *times, f"{job:.1f}" if best else "no answer"])
    rows.append(["geometric mean", "", "", f"{geometric_mean(ratios):.0f}", ""])
    print_table(["election", *(f"{s}, {f}" for f in peers.FORMS for s in peers.SOLVERS)], details)
    header = ["aliquot, ms", "fastest peer, s", "peer / aliquot", "pabutools and cvxpy, s"]
    print_table(["election", *header], rows)

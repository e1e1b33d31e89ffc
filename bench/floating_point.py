"""Times our whole process beside the solvers of cvxpy, and measures their error."""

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
    """An election that no peer solves is named apart, and counts in no mean."""
    details, rows, ratios, unsolved = [], [], [], []
    for file in files:
        exact = output_of([ALIQUOT, "solve", file, "--format", "json"])["distribution"]
        tried = peers.attempts(
            peers.market_of_game(output_of([ALIQUOT, "convert", file])), time_limit
        )
        details.append([file.stem, *(summary(attempt, exact) for attempt in tried)])
        with tempfile.TemporaryDirectory() as scratch:
            [ours] = side_by_side([solve_command(file, Path(scratch) / "proof")], rounds)
        best = min((a for a in tried if a.solved), key=lambda a: a.seconds, default=None)
        if best is None:
            unsolved.append(f"{file.stem} (ours: {ours * 1e3:.1f} ms)")
            continue
        job = seconds([sys.executable, peers.__file__, file, best.solver, best.form, "3600"])
        ratios.append(best.seconds / ours)
        times = [f"{ours * 1e3:.1f}", f"{best.seconds:.2f}", f"{ratios[-1]:.0f}", f"{job:.1f}"]
        rows.append([file.stem, *times])
    if ratios:
        rows.append(["geometric mean", "", "", f"{geometric_mean(ratios):.0f}", ""])
    print_table(["election", *(f"{s}, {f}" for f in peers.FORMS for s in peers.SOLVERS)], details)
    header = ["aliquot, ms", "fastest peer, s", "peer / aliquot", "pabutools and cvxpy, s"]
    print_table(["election", *header], rows)
    print(f"No peer solved in {time_limit:g} s: {', '.join(unsolved) or 'none'}\n")

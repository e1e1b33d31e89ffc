"""Times `aliquot lp` on MPS files, beside the exact solvers of GLPK and QSopt_ex."""

import argparse
import gzip
import json
import math
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from targets import Figure
from timing import ALIQUOT, CHECKER, Command, hardware, print_table, seconds, side_by_side

RIVALS = {"glpsol": "glpk-utils", "esolver": "qsopt-ex"}
NOTICEABLE_SECONDS = 0.1
BRIEF_SECONDS = 2


class Times(NamedTuple):
    aliquot: float
    glpsol: float
    esolver: float


class LargeTimes(NamedTuple):
    """In seconds; None for what did not finish, or had no certificate to check."""

    aliquot: float | None
    esolver: float | None
    check: float | None


def measure(file: Path, rounds: int) -> Times:
    commands: list[Command] = [
        [ALIQUOT, "lp", file],
        ["glpsol", "--exact", "--mps", file],
        ["esolver", file],
    ]
    with tempfile.TemporaryDirectory() as scratch:  # esolver may leave files where it runs.
        return Times(*side_by_side(commands, rounds, scratch))


def row(name: str, times: Times) -> list[str]:
    ratios = [times.aliquot / times.glpsol, times.aliquot / times.esolver]
    return [name, *(f"{time * 1e3:.1f}" for time in times), *(f"{ratio:.2f}" for ratio in ratios)]


def report(results: dict[str, Times]) -> bool:
    """Prints the figures, and tells whether they meet the target."""
    total = Times(*map(sum, zip(*results.values(), strict=True)))
    header = ["program", *(f"{name}, ms" for name in Times._fields)]
    header += [f"aliquot / {rival}" for rival in RIVALS]
    print_table(header, [*(row(*result) for result in results.items()), row("total", total)])
    within_half = total.aliquot <= total.glpsol / 2
    slower = [name for name, t in results.items() if NOTICEABLE_SECONDS < t.glpsol < t.aliquot]
    print(f"At most half of glpsol's total: {'yes' if within_half else 'no'}")
    print(f"Slower where glpsol takes over {NOTICEABLE_SECONDS} s: {', '.join(slower) or 'none'}")
    return within_half and not slower


def run(files: list[Path], rounds: int) -> bool:
    return report({file.stem: measure(file, rounds) for file in files})


def require_agreement(name: str, certificate: Path, solution: Path) -> None:
    """Compares our outcome, and the exact optimum, with those in esolver's file."""
    ours, theirs = json.loads(certificate.read_text()), solution.read_text()
    status = re.search(r"^status = (\w+)", theirs, re.MULTILINE)
    value = re.search(r"Value = (\S+)", theirs)
    same_outcome = status is not None and ours["claim"] == f"lp-{status[1].lower()}"
    if not same_outcome or ours.get("objective") != (value and value[1]):
        raise RuntimeError(f"{name}: aliquot and esolver disagree")


def measure_large(file: Path, limit: float, folder: Path) -> LargeTimes:
    program, certificate, solution = (folder / name for name in ("p.mps", "p.json", "p.sol"))
    data = file.read_bytes()
    program.write_bytes(gzip.decompress(data) if file.suffix == ".gz" else data)
    solve: Command = [ALIQUOT, "lp", program, "--certificate", certificate]
    rival: Command = ["esolver", "-O", solution, program]
    check: Command = [CHECKER, certificate]
    runs: list[list[float]] = [[], [], []]
    for turn in range(3):
        for command, times in zip([solve, rival, check], runs, strict=True):
            is_due = turn == 0 or (len(times) == turn and times[0] < BRIEF_SECONDS)
            if is_due and (command is not check or runs[0]):
                with suppress(subprocess.TimeoutExpired):
                    times.append(seconds(command, folder, limit))
    if runs[0] and runs[1]:
        require_agreement(file.name, certificate, solution)
    return LargeTimes(*(statistics.median(times) if times else None for times in runs))


def large_row(name: str, times: LargeTimes) -> list[str]:
    pairs = [(times.aliquot, times.esolver), (times.check, times.aliquot)]
    cells = ["unfinished" if elapsed is None else f"{elapsed:.2f}" for elapsed in times]
    return [name, *cells, *(f"{a / b:.2f}" if a and b else "" for a, b in pairs)]


def large(files: list[Path], limit: float) -> list[Figure]:
    """Times solving with a certificate, esolver and checking, each for at most `limit` seconds."""
    results = {}
    for file in files:
        with tempfile.TemporaryDirectory() as scratch:
            name = file.name.removesuffix(".gz").removesuffix(".mps")
            results[name] = measure_large(file, limit, Path(scratch))
    header = ["program", *(f"{name}, s" for name in LargeTimes._fields)]
    header += ["aliquot / esolver", "check / aliquot"]
    print_table(header, [large_row(*result) for result in results.items()])
    solving = [(t.aliquot or math.inf) / t.esolver for t in results.values() if t.esolver]
    checking = [(t.check or math.inf) / t.aliquot for t in results.values() if t.aliquot]
    if not solving or not checking:
        raise RuntimeError(f"one of the solvers has finished no program in {limit:g} s")
    name = f"large Netlib programs, over QSopt_ex, on the {len(solving)} that it finishes"
    return [
        Figure(name, statistics.geometric_mean(solving), 0.4),
        Figure("the worst of them", max(solving), 1.2),
        Figure("checking one of them, over solving it, at worst", max(checking), 1),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of files in fixed MPS")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--large", action="store_true", help="take the .mps.gz files")
    parser.add_argument("--limit", type=float, default=600, help="seconds for a run, with --large")
    arguments = parser.parse_args()
    suffix = ".mps.gz" if arguments.large else ".mps"
    files = sorted(arguments.folder.resolve().glob(f"*{suffix}"))
    if not files:
        parser.error(f"there is no {suffix} file in {arguments.folder}")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    for program, package in RIVALS.items():
        if not shutil.which(program):
            parser.error(f"{program} is not installed; Debian has it in {package}")
    if arguments.large:
        print(f"{hardware()}\n")
        large(files, arguments.limit)
        return
    print(f"{hardware()}; medians of {arguments.rounds} runs\n")
    sys.exit(0 if run(files, arguments.rounds) else 1)


if __name__ == "__main__":
    main()

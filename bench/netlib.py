"""Times `aliquot lp` on MPS files, beside the exact solvers of GLPK and QSopt_ex."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from timing import ALIQUOT, Command, hardware, print_table, side_by_side

RIVALS = {"glpsol": "glpk-utils", "esolver": "qsopt-ex"}
NOTICEABLE_SECONDS = 0.1


class Times(NamedTuple):
    aliquot: float
    glpsol: float
    esolver: float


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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of files in fixed MPS")
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    files = sorted(arguments.folder.resolve().glob("*.mps"))
    if not files:
        parser.error(f"there is no .mps file in {arguments.folder}")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    for program, package in RIVALS.items():
        if not shutil.which(program):
            parser.error(f"{program} is not installed; Debian has it in {package}")
    print(f"{hardware()}; medians of {arguments.rounds} runs\n")
    sys.exit(0 if run(files, arguments.rounds) else 1)


if __name__ == "__main__":
    main()

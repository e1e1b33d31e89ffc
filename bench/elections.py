"""Times solving and checking real elections, beside `wc -w` on the same files."""

import argparse
import tempfile
from pathlib import Path
from statistics import geometric_mean

from timing import ALIQUOT, CHECKER, Command, hardware, peak_megabytes, print_table, side_by_side

MODELS = ["leontief", "cobb-douglas", "concave", "linear", "convex", "l1"]


def solve_command(file: Path, model: str, certificate: Path) -> Command:
    return [ALIQUOT, "solve", file, "--model", model, "--certificate", certificate]


def measure(file: Path, scratch: Path, rounds: int) -> dict[str, float]:
    """Seconds for `wc`, for each model and for the check, and the solver's megabytes."""
    commands = {model: solve_command(file, model, scratch / model) for model in MODELS}
    commands["wc"] = ["wc", "-w", file]
    commands["check"] = [CHECKER, scratch / "leontief"]
    figures = dict(zip(commands, side_by_side(list(commands.values()), rounds), strict=True))
    return figures | {"memory": peak_megabytes(commands["leontief"])}


def report(results: dict[str, dict[str, float]]) -> None:
    def mean_ratio(key: str) -> str:
        return f"{geometric_mean(r[key] / r['wc'] for r in results.values()):.2f}"

    rows = [
        [
            name,
            f"{r['wc'] * 1e3:.1f}",
            f"{r['leontief'] * 1e3:.1f}",
            f"{r['leontief'] / r['wc']:.2f}",
            f"{r['memory']:.0f}",
            f"{r['check'] * 1e3:.0f}",
            f"{r['check'] / r['wc']:.1f}",
        ]
        for name, r in results.items()
    ]
    rows.append(["geometric mean", "", "", mean_ratio("leontief"), "", "", mean_ratio("check")])
    header = ["election", "wc, ms", "solve, ms", "solve / wc", "MB", "check, ms", "check / wc"]
    print_table(header, rows)
    print_table(["model", *MODELS], [["solve / wc", *map(mean_ratio, MODELS)]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of Pabulib files")
    parser.add_argument("--rounds", type=int, default=15)
    arguments = parser.parse_args()
    files = sorted(arguments.folder.glob("*.pb"))
    if not files:
        parser.error(f"there is no .pb file in {arguments.folder}")
    print(f"{hardware()}; medians of {arguments.rounds} runs\n")
    with tempfile.TemporaryDirectory() as scratch:
        report({file.stem: measure(file, Path(scratch), arguments.rounds) for file in files})


if __name__ == "__main__":
    main()

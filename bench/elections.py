"""Times real elections, beside `wc -w` on the same files."""

import argparse
import tempfile
from pathlib import Path
from statistics import geometric_mean

from timing import ALIQUOT, CHECKER, Command, hardware, print_table, side_by_side, usage_of

MODELS = ["leontief", "cobb-douglas", "concave", "linear", "convex", "l1"]

Figures = dict[str, float]


def solve_command(file: Path, certificate: Path, *options: str) -> Command:
    return [ALIQUOT, "solve", file, "--certificate", certificate, *options]


def measure(file: Path, scratch: Path, rounds: int) -> Figures:
    """Seconds for each command, and the solver's megabytes."""
    proof = scratch / "leontief"
    commands = {model: solve_command(file, scratch / model, "--model", model) for model in MODELS}
    commands["wc"] = ["wc", "-w", file]
    commands["check"] = [CHECKER, proof]
    for question, option in [("verify", "--profile"), ("decompose", "--distribution")]:
        answer = scratch / question
        commands[question] = [ALIQUOT, question, file, option, proof, "--certificate", answer]
    figures = dict(zip(commands, side_by_side(list(commands.values()), rounds), strict=True))
    return figures | {"memory": usage_of(commands["leontief"])[1]}


def report(results: dict[str, Figures]) -> None:
    ratios = {
        "solve / wc": ("leontief", "wc"),
        "check / wc": ("check", "wc"),
        "verify / solve": ("verify", "leontief"),
        "decompose / solve": ("decompose", "leontief"),
    }

    def mean(above: str, below: str) -> str:
        return f"{geometric_mean(r[above] / r[below] for r in results.values()):.2f}"

    rows = [
        [name, f"{r['wc'] * 1e3:.1f}", f"{r['leontief'] * 1e3:.1f}", f"{r['memory']:.0f}"]
        + [f"{r[above] / r[below]:.2f}" for above, below in ratios.values()]
        for name, r in results.items()
    ]
    rows.append(["geometric mean", "", "", "", *(mean(*pair) for pair in ratios.values())])
    print_table(["election", "wc, ms", "solve, ms", "MB", *ratios], rows)
    print_table(["model", *MODELS], [["solve / wc", *(mean(model, "wc") for model in MODELS)]])


def run(files: list[Path], rounds: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        report({file.stem: measure(file, Path(scratch), rounds) for file in files})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of Pabulib files")
    parser.add_argument("--rounds", type=int, default=15)
    arguments = parser.parse_args()
    files = sorted(arguments.folder.glob("*.pb"))
    if not files:
        parser.error(f"there is no .pb file in {arguments.folder}")
    print(f"{hardware()}; medians of {arguments.rounds} runs\n")
    run(files, arguments.rounds)


if __name__ == "__main__":
    main()

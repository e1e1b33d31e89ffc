"""Times real elections, beside `wc -w` on the same files."""

import argparse
import tempfile
from itertools import product
from pathlib import Path
from statistics import geometric_mean

from targets import Figure
from timing import ALIQUOT, CHECKER, Command, hardware, print_table, seconds, side_by_side, usage_of

MODELS = ["leontief", "cobb-douglas", "concave", "linear", "convex", "l1"]
AUDITED_MODELS = ["linear", "leontief", "l1"]

Times = dict[str, float]


def solve_command(file: Path, certificate: Path, *options: str) -> Command:
    return [ALIQUOT, "solve", file, "--certificate", certificate, *options]


def measure(file: Path, scratch: Path, rounds: int) -> Times:
    """Seconds for each command, and the solver's megabytes."""
    proof = scratch / "leontief"
    commands = {model: solve_command(file, scratch / model, "--model", model) for model in MODELS}
    commands["wc"] = ["wc", "-w", file]
    commands["alone"] = solve_command(file, proof, "--threads", "1")
    commands["check"] = [CHECKER, proof]
    commands["wc of proof"] = ["wc", "-w", proof]
    for question, option in [("verify", "--profile"), ("decompose", "--distribution")]:
        answer = scratch / question
        commands[question] = [ALIQUOT, question, file, option, proof, "--certificate", answer]
    figures = dict(zip(commands, side_by_side(list(commands.values()), rounds), strict=True))
    return figures | {"memory": usage_of(commands["leontief"])[1]}


def report(results: dict[str, Times]) -> list[Figure]:
    ratios = {
        "solve / wc": ("leontief", "wc"),
        "one thread / wc": ("alone", "wc"),
        "check / wc of the certificate": ("check", "wc of proof"),
        "verify / solve": ("verify", "leontief"),
        "decompose / solve": ("decompose", "leontief"),
    }

    def each(above: str, below: str) -> list[float]:
        return [r[above] / r[below] for r in results.values()]

    def mean(above: str, below: str) -> str:
        return f"{geometric_mean(each(above, below)):.2f}"

    rows = [
        [name, f"{r['wc'] * 1e3:.1f}", f"{r['leontief'] * 1e3:.1f}", f"{r['memory']:.0f}"]
        + [f"{r[above] / r[below]:.2f}" for above, below in ratios.values()]
        for name, r in results.items()
    ]
    rows.append(["geometric mean", "", "", "", *(mean(*pair) for pair in ratios.values())])
    print_table(["election", "wc, ms", "solve, ms", "MB", *ratios], rows)
    print_table(["model", *MODELS], [["solve / wc", *(mean(model, "wc") for model in MODELS)]])
    solving, checking = each("leontief", "wc"), each("check", "wc of proof")
    return [
        Figure("elections with a certificate, over `wc -w`", geometric_mean(solving), 1),
        Figure("the worst of them", max(solving), 2),
        Figure("checking those, over `wc -w` on the certificate", geometric_mean(checking), 3),
    ]


def start_up(file: Path, rounds: int) -> list[Figure]:
    """`file` is a tiny election."""
    with tempfile.TemporaryDirectory() as scratch:
        proof = Path(scratch) / "proof"
        commands: dict[str, Command] = {
            "wc -w": ["wc", "-w", file],
            "aliquot --version": [ALIQUOT, "--version"],
            "aliquot solve": solve_command(file, proof),
            "aliquot-check": [CHECKER, proof],
        }
        times = side_by_side(list(commands.values()), rounds)
    print_table(["command", *commands], [["ms", *(f"{time * 1e3:.2f}" for time in times)]])
    return [Figure("start-up, over that of `wc`", times[1] / times[0], 2)]


def audits(files: list[Path], rounds: int) -> list[Figure]:
    """Each audit beside solving the same game. Both write a certificate."""
    settings = [(model, caps) for caps in ([], ["--cap", "cost"]) for model in AUDITED_MODELS]
    ratios: dict[str, list[float]] = {file.stem: [] for file in files}
    with tempfile.TemporaryDirectory() as scratch:
        proof = Path(scratch) / "proof"
        for file, (model, caps) in product(files, settings):
            solving = solve_command(file, proof, "--model", model, *caps)
            solve, audit = side_by_side([solving, [ALIQUOT, "audit", *solving[2:]]], rounds)
            seconds([CHECKER, proof])
            ratios[file.stem].append(audit / solve)
    print_table(
        ["audit / solve", *(f"`{model}`{', caps' if caps else ''}" for model, caps in settings)],
        [[name, *(f"{ratio:.0f}" for ratio in row)] for name, row in ratios.items()],
    )
    return [Figure("the slowest audit, over solving", max(map(max, ratios.values())), 100)]


def run(files: list[Path], rounds: int) -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        return report({file.stem: measure(file, Path(scratch), rounds) for file in files})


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

"""Times caps and the models past the paper, beside plain Leontief on the same files."""

import json
import subprocess
import tempfile
from pathlib import Path
from statistics import geometric_mean

from elections import solve_command
from timing import ALIQUOT, Command, output_of, print_table, side_by_side

MIXTURE = ["leontief", "cobb-douglas", "concave", "ces", "linear", "l1"]
CES = ["--model", "ces", "--elasticity", "2"]

#: A file, and the options that read it.
Input = tuple[Path, list[str]]


def variants(cap: str) -> dict[str, list[str]]:
    capped = ["--cap", cap]
    return {
        "leontief, caps": capped,
        "leontief, caps, spend all": [*capped, "--spend-all"],
        "concave, caps": ["--model", "concave", *capped],
        "ces": CES,
        "ces, caps": [*CES, *capped],
        "ces, caps, spend all": [*CES, *capped, "--spend-all"],
        "linear, caps": ["--model", "linear", *capped],
        "l1, caps": ["--model", "l1", *capped],
        "l1, order-free": ["--model", "l1", "--order-free"],
        "l2": ["--model", "l2"],
    }


def mixed_commands(file: Path, reading: list[str], scratch: Path) -> list[Command]:
    """Only JSON can hold a mixed game, so it is timed against the plain game in JSON."""
    text = subprocess.run([ALIQUOT, "convert", file, *reading], capture_output=True, check=True)
    game = json.loads(text.stdout)
    (scratch / "plain.json").write_text(json.dumps(game))
    for position, entry in enumerate(game["agents"]):
        entry["model"] = MIXTURE[position % len(MIXTURE)]
    (scratch / "mixed.json").write_text(json.dumps(game | {"version": 2, "elasticity": 2}))
    return [
        solve_command(scratch / name, scratch / "proof") for name in ["plain.json", "mixed.json"]
    ]


def measure(file: Path, reading: list[str], scratch: Path, rounds: int) -> dict[str, float]:
    """A file without costs gets caps of twice an equal part, which many projects reach."""
    count = output_of([ALIQUOT, "info", file, *reading, "--format", "json"])["alternatives"]
    options = variants("cost" if file.suffix == ".pb" else f"200/{count}%")
    commands = [
        solve_command(file, scratch / "proof", *reading, *words)
        for words in [[], *options.values()]
    ]
    plain, *others = side_by_side(commands, rounds)
    unmixed, mixed = side_by_side(mixed_commands(file, reading, scratch), rounds)
    ratios = {name: time / plain for name, time in zip(options, others, strict=True)}
    return ratios | {"mixed": mixed / unmixed}


def run(inputs: list[Input], rounds: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        results = {file.stem: measure(file, words, Path(scratch), rounds) for file, words in inputs}
    rows = []
    for name in next(iter(results.values())):
        ratios = [(figures[name], stem) for stem, figures in results.items()]
        mean = geometric_mean(ratio for ratio, _ in ratios)
        rows.append([name, f"{mean:.2f}", f"{max(ratios)[0]:.2f}", max(ratios)[1]])
    print_table(["over leontief", "geometric mean", "worst", "on"], rows)

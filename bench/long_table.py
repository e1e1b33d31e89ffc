"""Times a made-up market as a long CSV table, in the order of its agents and shuffled."""

import random
import tempfile
from pathlib import Path

from elections import solve_command
from scaling import generated
from targets import Figure
from timing import CHECKER, print_table, seconds, side_by_side, usage_of


def shuffled(file: Path) -> Path:
    header, *rows = file.read_bytes().splitlines(keepends=True)
    random.Random(1).shuffle(rows)
    other = file.with_stem("shuffled")
    other.write_bytes(b"".join([header, *rows]))
    return other


def run(agents: int, alternatives: int, rounds: int) -> list[Figure]:
    rows, figures = [], []
    with tempfile.TemporaryDirectory() as name:
        proof = Path(name) / "proof"
        shape = ["--ballot-length", "3", "--format", "csv"]
        table = generated(Path(name), "ratings", agents, alternatives, *shape)
        print(f"{table.read_bytes().count(10) - 1:,} rows, {table.stat().st_size / 1e6:.0f} MB\n")
        for order, file, target in [("in order", table, 3), ("shuffled", shuffled(table), 4)]:
            solve = solve_command(file, proof)
            counting, solving = side_by_side([["wc", "-w", file], solve], rounds)
            alone, _ = usage_of(solve_command(file, proof, "--threads", "1"))
            _, megabytes = usage_of(solve)
            times = [f"{time:.2f}" for time in (counting, solving, alone)]
            rows.append([order, *times, f"{megabytes:.0f}"])
            figures.append(Figure(f"long table, {order}, over `wc -w`", solving / counting, target))
            figures.append(Figure("its memory, MB", megabytes, 1000))
        seconds([CHECKER, proof])
    print_table(["rows", "wc, s", "solve, s", "one thread, s", "MB"], rows)
    return figures

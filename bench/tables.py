"""Times the donation and matrix files, with and without the guess, beside an election."""

import tempfile
from pathlib import Path

from elections import solve_command
from timing import print_table, side_by_side

TABLES = {"gitcoin-contributions.csv": ["--weights", "total"], "optimism-r4-voting-matrix.csv": []}


def run(folder: Path, election: Path, rounds: int) -> None:
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        guessed, unguessed, other = (Path(scratch) / name for name in "abc")
        for name, options in TABLES.items():
            commands = [
                solve_command(folder / name, guessed, *options),
                solve_command(folder / name, unguessed, *options, "--no-guess"),
                solve_command(election, other),
            ]
            fast, slow, reference = side_by_side(commands, rounds)
            if guessed.read_bytes() != unguessed.read_bytes():
                raise RuntimeError(f"{name}: the guess changed the certificate")
            times = [f"{fast * 1e3:.0f}", f"{fast / reference:.2f}", f"{slow * 1e3:.0f}"]
            rows.append([name, *times, f"{slow / fast:.1f}"])
    print_table(["file", "ms", f"over {election.stem}", "--no-guess, ms", "over the guess"], rows)

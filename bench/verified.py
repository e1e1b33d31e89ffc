"""Times the verified checker beside aliquot-check, on the same certificates."""

import subprocess
import tempfile
from pathlib import Path

from elections import MODELS, solve_command
from timing import ALIQUOT, BUILD, CHECKER, print_table, seconds, side_by_side, usage_of

VERIFIED = BUILD / "aliquot-check-verified"


def ratio(file: Path, model: str, proof: Path, rounds: int) -> float:
    seconds(solve_command(file, proof, "--model", model))
    ours, theirs = side_by_side([[VERIFIED, proof], [CHECKER, proof]], rounds)
    return ours / theirs


def report_made_up(voters: int, game: Path, proof: Path) -> None:
    with game.open("w") as output:
        sizes = [f"--agents={voters}", "--alternatives=200"]
        subprocess.run([ALIQUOT, "generate", "sparse", *sizes], stdout=output, check=True)
    seconds(solve_command(game, proof, "--model", "linear"))
    rows = []
    for program in [CHECKER, VERIFIED]:
        elapsed, megabytes = usage_of([program, proof])
        rows.append([program.name, f"{elapsed:.1f}", f"{megabytes:.0f}"])
    print_table([f"{voters:,} made-up voters", "seconds", "MB"], rows)


def run(files: list[Path], voters: int, rounds: int) -> None:
    if not VERIFIED.exists():
        print(f"Skipped, as {VERIFIED.name} is not built; run make proofs.\n")
        return
    with tempfile.TemporaryDirectory() as scratch:
        game, proof = Path(scratch) / "game.json", Path(scratch) / "proof.json"
        rows = [
            [file.stem, *(f"{ratio(file, model, proof, rounds):.1f}" for model in MODELS)]
            for file in files
        ]
        print_table([f"{VERIFIED.name} / {CHECKER.name}", *MODELS], rows)
        report_made_up(voters, game, proof)

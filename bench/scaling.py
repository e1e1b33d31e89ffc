"""Times generated games of two sizes, the larger ten times the smaller."""

import subprocess
import tempfile
from pathlib import Path
from statistics import median

from elections import solve_command
from targets import Figure
from timing import ALIQUOT, CHECKER, Command, print_table, usage_of


def generated(folder: Path, family: str, agents: int, alternatives: int, *options: str) -> Path:
    """Values have 30 bits, unless there are options."""
    file = folder / f"{family}-{agents}"
    words = ["--agents", str(agents), "--alternatives", str(alternatives)]
    words += options or ["--value-bits", "30"]
    with file.open("w") as output:
        subprocess.run([ALIQUOT, "generate", family, *words], stdout=output, check=True)
    return file


def growth(name: str, commands: list[Command], rounds: int) -> list[str]:
    runs = [[*usage_of(commands[0]), *usage_of(commands[1])] for _ in range(rounds)]
    small, less, large, more = map(median, zip(*runs, strict=True))
    times = [f"{small:.2f}", f"{large:.2f}", f"{large / small:.1f}"]
    return [name, *times, f"{less:.0f}", f"{more:.0f}", f"{more / less:.1f}"]


def run(agents: int, rounds: int) -> list[Figure]:
    """`agents` is the smaller number of voters. The sparse games have a tenth as many."""
    rows = []
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        proofs = [scratch / "small", scratch / "large"]
        for family in ["approvals", "ranked"]:
            files = [generated(scratch, family, n, 500) for n in (agents, 10 * agents)]
            rows.append(growth(f"{family}, solve", list(map(solve_command, files, proofs)), rounds))
            rows.append(growth(f"{family}, check", [[CHECKER, proof] for proof in proofs], 1))
        files = [generated(scratch, "sparse", n, n // 10) for n in (agents // 10, agents)]
        rows.append(growth("sparse, solve", list(map(solve_command, files, proofs)), rounds))
        subprocess.run([CHECKER, proofs[1]], stdout=subprocess.DEVNULL, check=True)
        header = ["small, s", "large, s", "growth", "small, MB", "large, MB", "growth"]
        print_table(["run", *header], rows)

        huge = []
        for family in ["approvals", "ranked"]:
            file = generated(scratch, family, 100 * agents, 500)
            elapsed, megabytes = usage_of(solve_command(file, proofs[0]))
            huge.append([family, f"{100 * agents:,}", f"{elapsed:.1f}", f"{megabytes:.0f}"])
            file.unlink()
        print_table(["family", "voters", "s", "MB"], huge)
    megabytes = max(float(row[5]) for row in rows if row[0].endswith("check"))
    return [Figure(f"memory to check {10 * agents:,} voters, MB", megabytes, 500)]

"""Times made-up games of kinds that are hard for one step or another, beside easy ones."""

import tempfile
from pathlib import Path

from elections import solve_command
from scaling import generated
from targets import Figure
from timing import CHECKER, Command, print_table, seconds, side_by_side


def run(shrink: int, rounds: int) -> list[Figure]:
    """All sizes are divided by `shrink`."""
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)

        def solve(family: str, agents: int, size: int, bits: int, *options: str) -> Command:
            sizes = agents // shrink, size // shrink
            file = generated(scratch, family, *sizes, "--value-bits", str(bits))
            command = solve_command(file, file.with_suffix(".json"), *options)
            seconds(command)
            seconds([CHECKER, file.with_suffix(".json")])
            return command

        def approvals_in_chain(size: int) -> Command:
            return solve("chain", size - 1, size, 1, "--model", "concave")

        solve("dense", 1000, 1000, 10)
        [dense] = scratch.glob("dense-*.json")
        comparisons: dict[tuple[str, int], list[Command]] = {
            ("`near-ties`, 10,000 by 200, 60 bits, over `sparse`", 20): [
                solve(family, 10_000, 200, 60) for family in ("near-ties", "sparse")
            ],
            ("approvals in one chain, 20,000 projects over 2,000", 15): [
                approvals_in_chain(size) for size in (20_000, 2000)
            ],
            ("checking `dense`, 1,000 by 1,000, over `wc -w` on the certificate", 10): [
                [CHECKER, dense],
                ["wc", "-w", dense],
            ],
        }
        times = {key: side_by_side(commands, rounds) for key, commands in comparisons.items()}
    rows = [[name, *(f"{time * 1e3:.0f}" for time in pair)] for (name, _), pair in times.items()]
    print_table(["comparison", "first, ms", "second, ms"], rows)
    return [Figure(name, hard / easy, target) for (name, target), (hard, easy) in times.items()]

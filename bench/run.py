"""Runs the benchmarks of docs/performance.md, docs/bit-complexity.md and docs/study.md.

Real inputs come from the folder that ALIQUOT_DATA names.
"""

import argparse
import os
from collections.abc import Callable
from pathlib import Path

import cliffs
import complexity
import elections
import floating_point
import long_table
import netlib
import scaling
import study
import sweeps
import tables
import variants
import verified
from targets import Figure, print_figures
from timing import BUILD, hardware

EXAMPLES = Path(__file__).resolve().parents[1] / "docs" / "examples"

#: Prints its tables, and returns the figures that have a target.
Part = Callable[[], list[Figure] | None]


def parts_for(data: Path | None, options: argparse.Namespace) -> dict[str, Part]:
    """The quick mode runs the same code once, on small inputs."""
    quick = options.quick
    rounds = 1 if quick else 15
    shrink = 500 if quick else 1

    def real(pattern: str) -> list[Path]:
        return sorted(data.glob(pattern)) if data and not quick else []

    town = EXAMPLES / "town.pb"
    large = real("benchmark/*.pb") or [town]
    small = real("pabulib/*.pb")
    tiny = [file for file in small if file.stat().st_size < 50_000] or [town]
    files: list[variants.Input] = [(file, []) for file in large]
    files += [
        (file, words) for name, words in tables.TABLES.items() for file in real(f"tables/{name}")
    ]

    def with_data(part: Callable[[Path], list[Figure] | None]) -> Part:
        return lambda: part(data) if data else print("Skipped, as ALIQUOT_DATA is not set.\n")

    def time_tables(folder: Path) -> None:
        election = folder / "benchmark" / "Poland_Krakow_2024.pb"
        tables.run(folder / "tables", election, 1 + rounds // 4)

    def time_programs(folder: Path) -> None:
        netlib.run(real("netlib/*.mps") or [folder / "netlib" / "afiro.mps"], 1 + rounds // 7)

    def time_large_programs(folder: Path) -> list[Figure]:
        programs = real("netlib-large/*.mps.gz") or [folder / "netlib" / "afiro.mps"]
        return netlib.large(programs, options.program_seconds)

    return {
        "elections": lambda: elections.run(large, rounds),
        "audits": lambda: elections.audits(large, 1 + rounds // 7),
        "start-up": lambda: elections.start_up(town, 20 * rounds),
        "long-table": lambda: long_table.run(
            2_500_000 // shrink, 27_000 // shrink, 1 + rounds // 7
        ),
        "cliffs": lambda: cliffs.run(min(shrink, 50), 1 + rounds // 3),
        "sweeps": lambda: sweeps.run(tiny, 2 if quick else 200, 1 + rounds // 4),
        "scaling": lambda: scaling.run(100_000 // shrink, 1 + rounds // 4),
        "netlib-large": with_data(time_large_programs),
        "netlib": with_data(time_programs),
        "floating-point": lambda: floating_point.run(large, rounds, options.peer_seconds),
        "tables": with_data(time_tables),
        "variants": lambda: variants.run(files, 1 if quick else 5),
        "verified": lambda: verified.run(large, 200 if quick else 1_000_000, 1),
        "complexity": lambda: complexity.run(BUILD / "bench", small + large, quick),
        "study": lambda: study.run(options.elections or small + large, BUILD / "bench", quick),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help="those to run; by default all")
    parser.add_argument("--quick", action="store_true", help="small inputs, to test the benchmarks")
    parser.add_argument("--peer-seconds", type=float, default=15, help="for each run of a peer")
    parser.add_argument("--program-seconds", type=float, default=600, help="for a large program")
    parser.add_argument("--elections", type=Path, nargs="+", help="files for the part study")
    arguments = parser.parse_args()
    data = Path(folder).resolve() if (folder := os.environ.get("ALIQUOT_DATA")) else None
    parts = parts_for(data, arguments)
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"there is no part {', '.join(unknown)}; choose from {', '.join(parts)}")
    print(f"{hardware()}\n")
    if data is None:
        print("ALIQUOT_DATA is not set, so a made-up election stands in for the real ones.\n")
    figures = []
    for name in arguments.parts or parts:
        print(f"## {name}\n", flush=True)
        figures += parts[name]() or []
    if figures:
        print("## targets\n")
        print_figures(figures)


if __name__ == "__main__":
    main()

"""Runs the benchmarks of docs/performance.md and docs/bit-complexity.md.

Real inputs come from the folder that ALIQUOT_DATA names.
"""

import argparse
import os
from collections.abc import Callable
from pathlib import Path

import complexity
import elections
import floating_point
import netlib
import scaling
import tables
import variants
import verified
from timing import BUILD, hardware

EXAMPLES = Path(__file__).resolve().parents[1] / "docs" / "examples"


def parts_for(
    data: Path | None, quick: bool, peer_seconds: float
) -> dict[str, Callable[[], object]]:
    """The quick mode runs the same code once, on small inputs."""
    rounds = 1 if quick else 15
    is_real = data is not None and not quick
    large = sorted(data.glob("benchmark/*.pb")) if data and is_real else [EXAMPLES / "town.pb"]
    small = sorted(data.glob("pabulib/*.pb")) if data and is_real else []
    programs = sorted(data.glob("netlib/*.mps")) if data and is_real else []

    files: list[variants.Input] = [(file, []) for file in large]
    if data and is_real:
        files += [(data / "tables" / name, words) for name, words in tables.TABLES.items()]

    def time_tables() -> None:
        if data is None:
            print("Skipped, as ALIQUOT_DATA is not set.\n")
        else:
            tables.run(
                data / "tables", data / "benchmark" / "Poland_Krakow_2024.pb", 1 + rounds // 4
            )

    def time_programs() -> None:
        if data is None:
            print("Skipped, as ALIQUOT_DATA is not set.\n")
        else:
            netlib.run(programs or [data / "netlib" / "afiro.mps"], 1 + rounds // 7)

    return {
        "elections": lambda: elections.run(large, rounds),
        "floating-point": lambda: floating_point.run(large, rounds, peer_seconds),
        "tables": time_tables,
        "variants": lambda: variants.run(files, 1 if quick else 5),
        "scaling": lambda: scaling.run(200 if quick else 100_000, 1 + rounds // 4),
        "netlib": time_programs,
        "verified": lambda: verified.run(large, 200 if quick else 1_000_000, 1),
        "complexity": lambda: complexity.run(BUILD / "bench", small + large, quick),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help="those to run; by default all")
    parser.add_argument("--quick", action="store_true", help="small inputs, to test the benchmarks")
    parser.add_argument("--peer-seconds", type=float, default=15, help="for each run of a peer")
    arguments = parser.parse_args()
    data = Path(folder).resolve() if (folder := os.environ.get("ALIQUOT_DATA")) else None
    parts = parts_for(data, arguments.quick, arguments.peer_seconds)
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"there is no part {', '.join(unknown)}; choose from {', '.join(parts)}")
    print(f"{hardware()}\n")
    if data is None:
        print("ALIQUOT_DATA is not set, so a made-up election stands in for the real ones.\n")
    for name in arguments.parts or parts:
        print(f"## {name}\n", flush=True)
        parts[name]()


if __name__ == "__main__":
    main()

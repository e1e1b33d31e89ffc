"""Plots and fits how a family of games grows; see docs/bit-complexity.md."""

import argparse
import subprocess
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

import aliquot
from fits import Series
from plots import Curve, Panel, save_panels
from timing import print_table

#: Makes a game from a size and a seed.
Family = Callable[[int, int], aliquot.Generated | Path]

#: Of sizes, and of seeds.
FEWEST = 5
WORK = {"market": "flows", "lp": "pivots", "ellipsoid": "cuts"}


class StudyError(Exception):
    """A game was not made, solved, certified or measured."""


@dataclass(frozen=True)
class Runs:
    """The rows of a sweep, by size and then by seed."""

    sizes: Sequence[int]
    rows: Sequence[dict[str, Any]]

    def series(self, column: str, label: str, exponential: bool = False) -> Series:
        cells = [row.get(column) for row in self.rows]
        if not all(isinstance(cell, int | float) for cell in cells):
            raise StudyError(f"the sweep has no number in the column {column} for these games")
        samples = np.array(cells, float).reshape(len(self.sizes), -1)
        return Series(label, self.sizes, samples, exponential)

    def curve(self, column: str, label: str, colour: int) -> Curve:
        """With the proved bound, if the sweep has a column for it."""
        bound = f"{column}_bound"
        limit = self.series(bound, label) if bound in self.rows[0] else None
        return Curve(self.series(column, label), colour, limit)


def certified_rows(
    games: Sequence[aliquot.Generated | Path], table: Path, **options: Any
) -> list[dict[str, Any]]:
    """Sweeps the games afresh, and writes the table. No failure may drop out of a study."""
    swept = aliquot.sweep(games, progress=False, **options)
    swept.write_csv(table)
    for game, row in zip(games, swept.rows, strict=True):
        if not row["certified"]:
            raise StudyError(f"{game}: {row['status']}: {row['error']}")
    return swept.rows


def measure(family: Family, sizes: Sequence[int], seeds: int, table: Path, **options: Any) -> Runs:
    games = [family(size, seed) for size in sizes for seed in range(1, seeds + 1)]
    return Runs(sizes, certified_rows(games, table, **options))


def family_of(template: str, folder: Path) -> Family:
    def make(size: int, seed: int) -> Path:
        command = template.replace("{size}", str(size)).replace("{seed}", str(seed))
        path = folder / f"game-{size}-{seed}"
        with path.open("wb") as file:
            if status := subprocess.run(command, shell=True, stdout=file).returncode:
                raise StudyError(f"{command}: exit status {status}")
        return path

    return make


def study(call: argparse.Namespace) -> None:
    call.out.mkdir(parents=True, exist_ok=True)
    runs = measure(
        family_of(call.command, call.out),
        call.sizes,
        call.seeds,
        call.out / "growth.csv",
        models=[call.model],
        methods=[call.method],
        guesses=[not call.no_guess],
        jobs=call.jobs,
    )
    columns = call.measure or ["denominator_bits", "largest_bits", WORK[call.method]]
    curves = [runs.curve(column, column, colour) for colour, column in enumerate(columns)]
    save_panels(call.out / "growth.png", [[Panel("size", c.series.label, [c]) for c in curves]])
    rows = []
    for curve in curves:
        bound = [curve.bound.growth, curve.bound.at_end()] if curve.bound else ["", ""]
        rows.append([curve.series.label, curve.series.growth, curve.series.at_end(), *bound])
    print_table(["measure", "fit", "at the end", "proved bound", "bound at the end"], rows)


def sizes_of(text: str) -> list[int]:
    words = text.split(",")
    sizes = sorted({int(word) for word in words}) if all(map(str.isdecimal, words)) else []
    if len(sizes) < FEWEST or sizes[0] < 1:
        raise argparse.ArgumentTypeError(f"a fit needs at least {FEWEST} positive whole sizes")
    return sizes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("command", help="a shell command that prints the game for {size} and {seed}")
    add("--sizes", type=sizes_of, required=True, help="with commas between them")
    add("--seeds", type=int, default=FEWEST, help=f"how many, from 1 on (default: {FEWEST})")
    add("--out", type=Path, required=True, help="a folder for the games, the table and the plot")
    add("--measure", action="append", help="a column of a sweep; may be repeated")
    add("--model", default="leontief")
    add("--method", choices=WORK, default="market")
    add("--no-guess", action="store_true")
    add("--jobs", type=int, help="tasks at once (default: one for each core)")
    call = parser.parse_args()
    if call.seeds < FEWEST:
        parser.error(f"a point needs at least {FEWEST} seeds")
    if "{size}" not in call.command:
        parser.error("the command has no {size}")
    try:
        study(call)
    except (StudyError, aliquot.Error, OSError) as error:
        sys.exit(f"{parser.prog}: error: {error}")


if __name__ == "__main__":
    main()

"""Measures bit complexity on seeded families, varying one size at a time."""

import csv
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import aliquot
from aliquot import Generated
from plots import Panel, Series, save_against_bound, save_panels
from timing import ALIQUOT, output_of, print_table, seconds

Row = dict[str, Any]

AXES = ["agents", "alternatives", "value_bits", "weight_bits"]
LONG = [8, 32, 128, 512, 2048]


@dataclass
class Ladder:
    """A method on a family, with the values that each size takes while the others stay."""

    method: str
    counter: str
    base: Generated
    steps: dict[str, Sequence[int]]

    @property
    def label(self) -> str:
        return f"{self.method}, {self.base.family}"


MARKET_STEPS: dict[str, Sequence[int]] = {
    "agents": [100, 400, 1600, 6400, 25600],
    "alternatives": [10, 20, 40, 80, 160],
    "value_bits": LONG,
    "weight_bits": LONG,
}
LADDERS = [
    Ladder("market", "flows", Generated("sparse", agents=400, alternatives=20), MARKET_STEPS),
    Ladder(
        "market",
        "flows",
        Generated("near-ties", agents=400, alternatives=20, value_bits=60),
        MARKET_STEPS,
    ),
    Ladder(
        "lp",
        "pivots",
        Generated("approvals", agents=200, alternatives=20),
        {
            "agents": [100, 200, 400, 800, 1600],
            "alternatives": [10, 20, 40, 80, 160],
            "weight_bits": LONG,
        },
    ),
    Ladder(
        "ellipsoid",
        "cuts",
        Generated("dense", agents=2, alternatives=3, value_bits=3),
        {
            "agents": [2, 3, 5, 8, 12],
            "alternatives": [2, 3, 4, 6, 8],
            "value_bits": [2, 4, 8, 16, 32],
            "weight_bits": [8, 24, 64, 192, 512],
        },
    ),
]


class Study:
    def __init__(self, folder: Path, quick: bool) -> None:
        self.folder = folder
        self.quick = quick

    def some(self, steps: Sequence[int]) -> Sequence[int]:
        return steps[:2] if self.quick else steps

    def sweep(
        self, name: str, inputs: Sequence[Generated | Path], method: str = "market"
    ) -> list[Row]:
        """One task at a time, so that the times are not of tasks in each other's way."""
        table = aliquot.sweep(inputs, methods=[method], jobs=2 if self.quick else 1, progress=False)
        table.write_csv(self.folder / f"{name}.csv")
        for row in table.rows:
            if not row["certified"]:
                raise RuntimeError(f"{name}: {row['status']}: {row['error']}")
        return table.rows

    def tightness(self, elections: Sequence[Path]) -> None:
        groups: dict[str, list[Row]] = {}
        for family in ["chain", "dense", "sparse", "near-ties", "approvals"]:
            games = [
                Generated(family, agents=m - 1, alternatives=m, value_bits=30)
                for m in self.some([4, 8, 16, 32, 64, 128])
            ]
            groups[family] = self.sweep(f"tightness-{family}", games)
        groups["elections"] = self.sweep("tightness-elections", elections)
        series = [
            Series(name, *columns(rows, "denominator_bits_bound", "denominator_bits"))
            for name, rows in groups.items()
        ]
        save_against_bound(self.folder / "tightness.png", series)
        longest = [(s.label, *max(zip(s.xs, s.ys, strict=True)), max(s.ys)) for s in series]
        print_table(
            ["games", "greatest bound, bits", "denominator there", "longest denominator"],
            [[str(cell) for cell in row] for row in longest],
        )

    def growth(self) -> None:
        measures = {"seconds": "seconds", "largest_bits": "longest number, bits", "": "work"}
        series: dict[tuple[str, str], list[Series]] = {(m, a): [] for m in measures for a in AXES}
        rows = []
        for number, ladder in enumerate(LADDERS):
            for axis, steps in ladder.steps.items():
                changes: list[dict[str, Any]] = [{axis: step} for step in self.some(steps)]
                games = [replace(ladder.base, **change) for change in changes]
                name = f"growth-{ladder.method}-{ladder.base.family}-{axis}"
                results = self.sweep(name, games, ladder.method)
                for measure in measures:
                    label = ladder.label if measure else f"{ladder.label}, {ladder.counter}"
                    points = columns(results, axis, measure or ladder.counter)
                    series[measure, axis].append(Series(label, *points, colour=f"C{number}"))
                fits = [series[measure, axis][-1].growth() for measure in measures]
                span = f"{axis.replace('_', ' ')}, {steps[0]} to {results[-1][axis]}"
                rows.append([ladder.label, span, *fits, f"{results[-1]['seconds']:.3f}"])
        panels = [
            [Panel(axis.replace("_", " "), title, series[measure, axis]) for axis in AXES]
            for measure, title in measures.items()
        ]
        save_panels(self.folder / "growth.png", panels)
        print_table(["method", "x", "time", "longest number", "work", "seconds at the end"], rows)

    def cloning(self) -> None:
        lengths = self.some([2, 4, 6, 8, 10, 12, 14, 16])
        games = [Generated("long-weights", agents=6, weight_bits=bits) for bits in lengths]
        direct = self.sweep("cloning-direct", games)
        cloned = self.sweep("cloning-cloned", [replace(game, cloned=True) for game in games])
        if [row["digest"] for row in direct] != [row["digest"] for row in cloned]:
            raise RuntimeError("cloning changed a distribution")
        panels = [
            Panel(
                "weight bits",
                title,
                [
                    Series("direct", *columns(direct, "weight_bits", measure)),
                    Series("cloned", *columns(cloned, "weight_bits", measure), exponential=True),
                ],
                linear_x=True,
            )
            for measure, title in [("seconds", "seconds"), ("input_length", "input, bits")]
        ]
        save_panels(self.folder / "cloning.png", [panels])
        rows = [
            [str(a["weight_bits"]), str(b["agent_count"])]
            + [f"{row['seconds'] * 1e3:.2f}" for row in (a, b)]
            + [f"{row['solve_peak_bytes'] / 1e6:.0f}" for row in (a, b)]
            for a, b in zip(direct[1::2], cloned[1::2], strict=True)
        ]
        header = ["direct, ms", "cloned, ms", "direct, MB", "cloned, MB"]
        print_table(["weight bits", "clones", *header], rows)

    def klee_minty(self) -> None:
        rows = []
        cube = self.folder / "cube.mps"
        for dimension in self.some([4, 8, 12, 16, 20]):
            with cube.open("w") as file:
                size = ["--alternatives", str(dimension)]
                subprocess.run([ALIQUOT, "generate", "klee-minty", *size], stdout=file, check=True)
            for options in [[], ["--no-guess"]]:
                command = [str(ALIQUOT), "lp", str(cube), "--format", "json", "--stats", *options]
                result = output_of(command)
                if result["objective"] != str(-(5**dimension)):
                    raise RuntimeError(f"the cube of dimension {dimension} has a wrong optimum")
                cells = {"dimension": dimension, "guess": not options, "seconds": seconds(command)}
                rows.append(cells | result["stats"])
        with (self.folder / "klee-minty.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
        series = [
            Series("with the guess", *columns(rows[0::2], "dimension", "pivots")),
            Series("exact alone", *columns(rows[1::2], "dimension", "pivots"), exponential=True),
        ]
        save_panels(self.folder / "klee-minty.png", [[Panel("dimension", "pivots", series, True)]])
        print_table(
            ["dimension", *map(str, series[0].xs)], [[s.label, *map(str, s.ys)] for s in series]
        )


def columns(rows: Sequence[Row], x: str, y: str) -> tuple[list[float], list[float]]:
    return [row[x] for row in rows], [row[y] for row in rows]


def run(folder: Path, elections: Sequence[Path], quick: bool) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    study = Study(folder, quick)
    study.tightness(elections)
    study.growth()
    study.cloning()
    study.klee_minty()
    print(f"The CSV files and plots are in {folder}\n")

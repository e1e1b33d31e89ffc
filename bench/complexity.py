"""The study of docs/bit-complexity.md. It prints the tables as that page holds them."""

import csv
import random
import statistics
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from pathlib import Path

import aliquot
from growth import WORK, Runs, StudyError, certified_rows, measure
from ladders import ANSWER_LADDERS, AXES, DENOMINATOR_BOUND, METHOD_LADDERS, Ladder
from plots import Curve, Panel, save_panels
from timing import print_table


class Study:
    def __init__(self, folder: Path, quick: bool) -> None:
        self.folder = folder
        self.quick = quick
        self.measured: dict[Ladder, Runs] = {}

    def scope(self, sizes: Sequence[int], seeds: int) -> tuple[Sequence[int], int]:
        """The quick mode only tests the code: its fits mean nothing."""
        return (sizes[:2], 1) if self.quick else (sizes, seeds)

    def runs(self, ladder: Ladder) -> Runs:
        if ladder not in self.measured:
            solver = ladder.solver
            words = [*solver.label.replace(",", "").split(), ladder.family, ladder.axis]
            self.measured[ladder] = measure(
                ladder.game,
                *self.scope(ladder.sizes, solver.seeds),
                self.folder / f"{'-'.join(words)}.csv",
                methods=[solver.method],
                guesses=[solver.guess],
                jobs=1,
            )
        return self.measured[ladder]

    def span(self, ladder: Ladder) -> str:
        return f"{ladder.axis}, {ladder.sizes[0]} to {self.runs(ladder).sizes[-1]}"

    def panels(self, title: str, curves: dict[Ladder, Curve]) -> list[Panel]:
        return [
            Panel(
                f"{name.replace('_', ' ')} {axis}",
                title,
                [curve for ladder, curve in curves.items() if ladder.axis == axis],
            )
            for axis, name in AXES.items()
        ]

    def answers(self) -> None:
        families = list(dict.fromkeys(ladder.family for ladder in ANSWER_LADDERS))
        curves, rows = {}, []
        for ladder in ANSWER_LADDERS:
            colour = families.index(ladder.family)
            curve = self.runs(ladder).curve("denominator_bits", ladder.family, colour)
            bits, bound = curve.series, curve.bound
            if bound is None or (bits.samples > bound.samples).any():
                raise StudyError(f"{ladder.games}: Lemma 5.4's bound does not hold")
            curves[ladder] = curve
            cells = [bits.growth, DENOMINATOR_BOUND[ladder.axis], bits.at_end(), bound.at_end()]
            rows.append([ladder.games, self.span(ladder), *cells])
        save_panels(self.folder / "answers.png", [self.panels("longest denominator, bits", curves)])
        print_table(["games", "x", "fit", "proved", "bits at the end", "bound there"], rows)

    def elections(self, files: Sequence[Path]) -> None:
        swept = certified_rows(files, self.folder / "elections.csv")
        bits = [row["denominator_bits"] for row in swept]
        bounds = [row["denominator_bits_bound"] for row in swept]
        measures = {
            "longest denominator, bits": bits,
            "its bound, bits": bounds,
            "bound over denominator": [b / a for a, b in zip(bits, bounds, strict=True)],
        }
        rows = [
            [name, *(f"{round(of(cells), 1):g}" for of in (min, statistics.median, max))]
            for name, cells in measures.items()
        ]
        print_table([f"{len(files)} elections", "least", "median", "greatest"], rows)

    def methods(self) -> None:
        labels = {ladder: f"{ladder.solver.label}, {ladder.family}" for ladder in METHOD_LADDERS}
        colours = list(dict.fromkeys(labels.values()))
        bits, work, rows = {}, {}, []
        for ladder, label in labels.items():
            runs, solver = self.runs(ladder), ladder.solver
            bits[ladder] = runs.curve("largest_bits", label, colours.index(label))
            work[ladder] = runs.curve(WORK[solver.method], label, colours.index(label))
            row = [solver.label, ladder.games, self.span(ladder)]
            for curves, bound in [(bits, solver.bits_bound), (work, solver.work_bound)]:
                row += [curves[ladder].series.growth, bound[ladder.axis] if bound else "none"]
            rows.append([*row, runs.series("seconds", label).at_end()])
        save_panels(
            self.folder / "growth.png",
            [self.panels("longest number, bits", bits), self.panels("flows, pivots or cuts", work)],
        )
        header = ["longest number", "proved", "work", "proved", "seconds at the end"]
        print_table(["method", "games", "x", *header], rows)

    def klee_minty(self) -> None:
        dimensions, seeds = self.scope([4, 8, 12, 16, 20], 15)
        orders: dict[str, Sequence[int | None]] = {
            "as written": [None],
            "shuffled": range(1, seeds + 1),
        }
        curves: list[Curve] = []
        rows, records = [], []
        for guess, (order, its_seeds) in product([False, True], orders.items()):
            work = [work_on_cube(size, seed, guess) for size in dimensions for seed in its_seeds]
            label = f"{'with the guess' if guess else 'exact alone'}, {order}"
            pivots = Runs(dimensions, work).series("pivots", label, exponential=not guess)
            curves.append(Curve(pivots, len(curves)))
            rows.append([label, pivots.growth, "none" if guess else "below 2^x", pivots.at_end()])
            records += work
        with (self.folder / "klee-minty.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, list(records[0]))
            writer.writeheader()
            writer.writerows(records)
        save_panels(self.folder / "klee-minty.png", [[Panel("dimension", "pivots", curves)]])
        print_table(["pivots", "fit", "proved", f"in {dimensions[-1]} dimensions"], rows)

    def cloning(self) -> None:
        def game(bits: int, seed: int, cloned: bool) -> aliquot.Generated:
            return aliquot.Generated("sparse", agents=6, weight_bits=bits, seed=seed, cloned=cloned)

        scope = self.scope([6, 8, 10, 12, 14], 9)
        direct, cloned = (
            measure(partial(game, cloned=is_cloned), *scope, self.folder / f"{name}.csv", jobs=1)
            for name, is_cloned in [("direct", False), ("cloned", True)]
        )
        if [row["digest"] for row in direct.rows] != [row["digest"] for row in cloned.rows]:
            raise StudyError("cloning changed a distribution")
        curves: list[Curve] = []
        rows = []
        for runs, label, bound in [(direct, "direct", "O(x)"), (cloned, "cloned", "O(2^x)")]:
            bits = runs.series("input_length", label, exponential=runs is cloned)
            curves.append(Curve(bits, len(curves)))
            ends = [runs.series(column, label).at_end() for column in ("agent_count", "seconds")]
            rows.append([label, bits.growth, bound, bits.at_end(), *ends])
        save_panels(self.folder / "cloning.png", [[Panel("weight bits w", "input, bits", curves)]])
        header = [f"bits at w = {direct.sizes[-1]}", "agents there", "seconds there"]
        print_table(["weights", "input length", "proved", *header], rows)


def work_on_cube(dimension: int, seed: int | None, guess: bool) -> dict[str, int | None]:
    """There is one cube in each dimension. A seed shuffles its variables and constraints."""
    cube = aliquot.klee_minty(dimension)
    if seed is not None:
        sample = random.Random(seed).sample
        cube = replace(
            cube,
            variables=dict(sample(list(cube.variables.items()), dimension)),
            constraints=dict(sample(list(cube.constraints.items()), dimension)),
        )
    solution = aliquot.solve_lp(cube, guess=guess)
    if solution.objective != -(5**dimension) or not aliquot.check(solution):
        raise StudyError(f"the cube of dimension {dimension} has a wrong optimum")
    return {"dimension": dimension, "seed": seed, "guess": guess, **solution.work}


def run(folder: Path, elections: Sequence[Path], quick: bool) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    study = Study(folder, quick)
    study.answers()
    study.elections(elections)
    study.methods()
    study.klee_minty()
    study.cloning()
    print(f"The CSV files and plots are in {folder}\n")

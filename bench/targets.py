"""The figures that have a target, gathered from the parts of one run."""

from typing import NamedTuple

from timing import print_table


class Figure(NamedTuple):
    name: str
    measured: float
    target: float  # The most that it should be.


def print_figures(figures: list[Figure]) -> None:
    rows = [
        [name, f"{measured:.{2 if measured < 100 else 0}f}", f"{target:g}"]
        + ["yes" if measured <= target else "**no**"]
        for name, measured, target in figures
    ]
    print_table(["figure", "measured", "target", "met"], rows)

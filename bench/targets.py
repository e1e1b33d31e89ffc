"""The figures that have a target, gathered from the parts of one run."""

from typing import NamedTuple

from timing import print_table


class Figure(NamedTuple):
    name: str
    measured: float
    target: float  # The most that it should be.


def print_figures(figures: list[Figure]) -> None:
    rows = []
    for name, measured, target in figures:
        shown = f"{measured:.2f}" if measured < 100 else f"{measured:.0f}"
        rows.append([name, shown, f"{target:g}", "yes" if measured <= target else "**no**"])
    print_table(["figure", "measured", "target", "met"], rows)

"""Draws measured series with their fitted growth."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure


@dataclass
class Series:
    label: str
    xs: Sequence[float]
    ys: Sequence[float]
    exponential: bool = False
    colour: str | None = None

    def fit(self) -> tuple[float, float]:
        """The least-squares line through the later half of the points, where growth has set in."""
        start = (len(self.xs) - 1) // 2
        xs = self.xs[start:] if self.exponential else np.log2(self.xs[start:])
        slope, offset = np.polyfit(xs, np.log2(self.ys[start:]), 1)
        return float(slope), float(offset)

    def growth(self) -> str:
        slope = round(self.fit()[0], 2) + 0.0
        return f"{2**slope:.2f}^x" if self.exponential else f"x^{slope:.1f}"


@dataclass
class Panel:
    x_label: str
    y_label: str
    series: Sequence[Series]
    linear_x: bool = False


def draw(axes: Axes, panel: Panel) -> None:
    for series in panel.series:
        label = f"{series.label}: {series.growth()}"
        [dots] = axes.plot(
            series.xs, series.ys, "o", markersize=4, label=label, color=series.colour
        )
        slope, offset = series.fit()
        xs = np.linspace(series.xs[(len(series.xs) - 1) // 2], series.xs[-1], 20)
        fitted = 2 ** (offset + slope * (xs if series.exponential else np.log2(xs)))
        axes.plot(xs, fitted, color=dots.get_color(), linewidth=1)
    axes.set(xlabel=panel.x_label, ylabel=panel.y_label, yscale="log")
    axes.set_xscale("linear" if panel.linear_x else "log")
    axes.grid(alpha=0.25)
    axes.legend(fontsize=8, loc="lower left", bbox_to_anchor=(0, 1), frameon=False)


def save_panels(path: Path, rows: Sequence[Sequence[Panel]]) -> None:
    figure = Figure(figsize=(4 * len(rows[0]), 3.8 * len(rows)), layout="constrained")
    for row_of_axes, row in zip(
        figure.subplots(len(rows), len(rows[0]), squeeze=False), rows, strict=True
    ):
        for axes, panel in zip(row_of_axes, row, strict=True):
            draw(axes, panel)
    figure.savefig(path, dpi=80)


def save_against_bound(path: Path, all_series: Sequence[Series]) -> None:
    figure = Figure(figsize=(6.5, 4.5), layout="constrained")
    axes = figure.subplots()
    for series, marker in zip(all_series, "osD^vP*X", strict=False):
        axes.plot(series.xs, series.ys, marker, markersize=5, label=series.label)
    ends = [2, max(x for series in all_series for x in series.xs)]
    axes.plot(ends, ends, color="black", linewidth=1, label="the bound")
    axes.set(xlabel="Lemma 5.4's bound, bits", ylabel="longest denominator, bits")
    axes.set(xscale="log", yscale="log")
    axes.grid(alpha=0.25)
    axes.legend(fontsize=8)
    figure.savefig(path, dpi=80)

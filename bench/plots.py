"""Draws measured series with their spread, their fitted growth and their bounds."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

from fits import Series


@dataclass(frozen=True)
class Curve:
    series: Series
    colour: int
    bound: Series | None = None


@dataclass(frozen=True)
class Panel:
    x_label: str
    y_label: str
    curves: Sequence[Curve]


def draw_curve(axes: Axes, curve: Curve) -> None:
    """A dot is a median, and its bar goes from the least to the greatest. A bound is dashed."""
    series, colour = curve.series, f"C{curve.colour}"
    least, median, most = np.percentile(series.positive, [0, 50, 100], axis=1)
    label = f"{series.label}: {series.growth}"
    axes.vlines(series.sizes, least, most, color=colour, alpha=0.4, linewidth=2)
    axes.plot(series.sizes, median, "o", markersize=4, color=colour, label=label)
    sizes = np.geomspace(series.sizes[0], series.sizes[-1])
    axes.plot(sizes, series.fitted(sizes), color=colour, linewidth=1)
    if curve.bound:
        bounds = np.median(curve.bound.samples, axis=1)
        axes.plot(series.sizes, bounds, "--", color=colour, linewidth=1)


def draw(axes: Axes, panel: Panel) -> None:
    for curve in panel.curves:
        draw_curve(axes, curve)
    axes.set(xlabel=panel.x_label, ylabel=panel.y_label, yscale="log")
    if not any(curve.series.exponential for curve in panel.curves):
        axes.set_xscale("log", base=2)
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 3)))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter("{x:,.10g}")
    axes.minorticks_off()
    axes.grid(alpha=0.25)
    axes.legend(fontsize=8, loc="lower left", bbox_to_anchor=(0, 1), frameon=False)


def save_panels(path: Path, rows: Sequence[Sequence[Panel]]) -> None:
    figure = Figure(figsize=(4.2 * len(rows[0]), 4.2 * len(rows)), layout="constrained")
    for row_of_axes, row in zip(
        figure.subplots(len(rows), len(rows[0]), squeeze=False), rows, strict=True
    ):
        for axes, panel in zip(row_of_axes, row, strict=True):
            draw(axes, panel)
    figure.savefig(path, dpi=90)

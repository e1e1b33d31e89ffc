"""Measurements over sizes and seeds, and the law of growth that fits their medians."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

RESAMPLES = 2000


@dataclass(frozen=True)
class Series:
    """`samples` has a row for each size, and a column for each seed."""

    label: str
    sizes: Sequence[int]
    samples: Array
    exponential: bool = False

    @property
    def positive(self) -> Array:
        """A count of 0 has no logarithm, and is taken for 1."""
        return np.where(self.samples == 0, 1, self.samples)

    def fitted(self, sizes: Array) -> Array:
        slope, offset = self._line_through(np.median(self.positive, axis=1))
        return np.asarray(2 ** (offset + slope * self._abscissae(sizes)))

    @cached_property
    def growth(self) -> str:
        """The power of x, or the base of an exponential, with its 95% interval.

        The interval is a percentile bootstrap. One seed's games of several sizes are related, so
        each resample draws whole seeds, and keeps them for all sizes.
        """
        seeds = range(self.samples.shape[1])
        draws = np.reshape(
            random.Random(1).choices(seeds, k=RESAMPLES * len(seeds)), (RESAMPLES, -1)
        )
        slope, _ = self._line_through(np.median(self.positive, axis=1))
        slopes, _ = self._line_through(np.median(self.positive[:, draws], axis=2))
        fit, low, high = (
            f"{2**number if self.exponential else round(number, 2) + 0.0:.2f}"
            for number in [slope, *np.percentile(slopes, [2.5, 97.5])]
        )
        return f"{f'{fit}^x' if self.exponential else f'x^{fit}'} [{low}, {high}]"

    def at_end(self) -> str:
        """The median at the greatest size, with the least and the greatest there."""
        median, least, most = (
            f"{number:.0f}" if number >= 10 else f"{number:.2g}"
            for number in np.percentile(self.samples[-1], [50, 0, 100])
        )
        return median if least == most else f"{median} ({least} to {most})"

    def _abscissae(self, sizes: Array) -> Array:
        return sizes if self.exponential else np.log2(sizes)

    def _line_through(self, medians: Array) -> Array:
        """Slope and offset by least squares, for each column of medians."""
        return np.polyfit(self._abscissae(np.array(self.sizes, float)), np.log2(medians), 1)

"""The fits of the bit-complexity study, on made-up samples whose law is known."""

import re
import runpy

import numpy as np

from support import ROOT

Series = runpy.run_path(ROOT / "bench" / "fits.py")["Series"]
SIZES = np.array([2, 4, 8, 16, 32])


def test_an_exact_law_is_found_whatever_a_few_seeds_say():
    samples = np.outer(SIZES**2.0, np.ones(15))
    samples[-1, 0] = 10**6
    series = Series("", SIZES, samples)
    assert (series.growth, series.at_end()) == ("x^2.00 [2.00, 2.00]", "1024 (1024 to 1000000)")
    assert Series("", SIZES, np.outer(3.0**SIZES, [1, 2]), True).growth == "3.00^x [3.00, 3.00]"
    assert Series("", SIZES, np.zeros((5, 5))).growth == "x^0.00 [0.00, 0.00]"


def test_most_intervals_hold_the_true_exponent_and_are_narrow():
    noise = np.random.default_rng(1).lognormal(0, 0.5, (40, len(SIZES), 9))
    fits = [Series("", SIZES, SIZES[:, None] * factors).growth for factors in noise]
    intervals = [[float(end) for end in re.findall(r"-?[\d.]+", fit)[1:]] for fit in fits]
    assert sum(low <= 1 <= high for low, high in intervals) >= 34
    assert all(0 < high - low < 1 for low, high in intervals)

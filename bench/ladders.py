"""The design of the bit-complexity study: which games, of which sizes, under which bounds."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from aliquot import Generated

#: The sizes by their letters in docs/bit-complexity.md.
AXES = {"n": "agents", "m": "alternatives", "b": "value_bits", "w": "weight_bits"}


@dataclass(frozen=True)
class Solver:
    """The bounds are orders of growth in each size. docs/bit-complexity.md derives them."""

    label: str
    method: str
    seeds: int
    guess: bool = True
    bits_bound: dict[str, str] | None = None
    work_bound: dict[str, str] | None = None


DENOMINATOR_BOUND = {"n": "O(log x)", "m": "O(x)", "b": "O(x)", "w": "O(x)"}
COORDINATE_BOUND = {"n": "O(x^3)", "m": "O(x^3)", "b": "O(x)", "w": "O(x)"}

MARKET = Solver("market", "market", 25)
UNGUESSED = Solver("market, no guess", "market", 25, guess=False)
SIMPLEX = Solver("simplex", "lp", 15)
ONE_SEARCH = Solver(
    "one search",
    "ellipsoid",
    9,
    bits_bound=COORDINATE_BOUND,
    work_bound={"n": "O(x^4)", "m": "O(x^4)", "b": "O(x)", "w": "O(x)"},
)
BISECTION = Solver(
    "bisection",
    "ellipsoid",
    9,
    bits_bound=COORDINATE_BOUND,
    work_bound={"n": "O(x^7)", "m": "O(x^7)", "b": "O(x^2)"},
)


@dataclass(frozen=True, eq=False)
class Ladder:
    """One size varies, and the others are fixed. If n is neither, it is m - 1."""

    solver: Solver
    family: str
    axis: str
    sizes: Sequence[int]
    fixed: dict[str, int]

    @property
    def games(self) -> str:
        agents = [] if "n" in [self.axis, *self.fixed] else ["n = m - 1"]
        fixed = [f"{letter} = {size}" for letter, size in self.fixed.items()]
        return ", ".join([self.family, *agents, *fixed])

    def game(self, size: int, seed: int) -> Generated:
        sizes = self.fixed | {self.axis: size}
        sizes.setdefault("n", sizes["m"] - 1)
        named: dict[str, Any] = {AXES[letter]: number for letter, number in sizes.items()}
        return Generated(self.family, seed=seed, **named)


def doubling(first: int, last: int) -> list[int]:
    return [first << k for k in range((last // first).bit_length())]


#: For the lengths of answers, and for the method as well.
MARKET_LADDERS = [
    Ladder(MARKET, "sparse", "n", doubling(100, 3200), {"m": 20, "b": 32}),
    Ladder(MARKET, "sparse", "m", doubling(16, 1024), {"b": 32}),
    Ladder(MARKET, "sparse", "b", doubling(32, 1024), {"m": 20}),
    Ladder(MARKET, "sparse", "w", doubling(256, 4096), {"m": 20, "b": 8}),
    Ladder(MARKET, "near-ties", "n", doubling(20, 640), {"m": 20, "b": 64}),
    Ladder(MARKET, "near-ties", "m", doubling(8, 128), {"b": 64}),
    Ladder(MARKET, "near-ties", "b", doubling(64, 1024), {"m": 20}),
]
ANSWER_LADDERS = [
    Ladder(replace(MARKET, seeds=5), "chain", "m", doubling(8, 128), {"b": 32}),
    Ladder(MARKET, "dense", "m", doubling(8, 128), {"b": 32}),
    *MARKET_LADDERS,
]
METHOD_LADDERS = [
    *MARKET_LADDERS,
    Ladder(UNGUESSED, "sparse", "n", doubling(100, 1600), {"m": 20, "b": 32}),
    Ladder(UNGUESSED, "sparse", "m", doubling(16, 256), {"b": 32}),
    Ladder(SIMPLEX, "approvals", "n", doubling(100, 1600), {"m": 20}),
    Ladder(SIMPLEX, "approvals", "m", doubling(10, 160), {}),
    Ladder(SIMPLEX, "approvals", "w", doubling(128, 2048), {"n": 100, "m": 20}),
    Ladder(ONE_SEARCH, "dense", "n", [2, 3, 4, 5, 6], {"m": 2, "b": 8, "w": 16}),
    Ladder(ONE_SEARCH, "dense", "m", [2, 3, 4, 5, 6], {"n": 2, "b": 8, "w": 16}),
    Ladder(ONE_SEARCH, "dense", "b", doubling(16, 256), {"n": 2, "m": 2, "w": 16}),
    Ladder(ONE_SEARCH, "dense", "w", doubling(32, 512), {"n": 2, "m": 2, "b": 8}),
    Ladder(BISECTION, "dense", "n", [2, 3, 4, 5, 6], {"m": 2, "b": 8}),
    Ladder(BISECTION, "dense", "m", [2, 3, 4, 5, 6], {"n": 2, "b": 4}),
    Ladder(BISECTION, "dense", "b", doubling(4, 64), {"n": 2, "m": 2}),
]

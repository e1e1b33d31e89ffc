"""The ellipsoid method, over an oracle written in Python."""

import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction

from aliquot import _core
from aliquot._display import Columns, Tabular
from aliquot._numbers import Exact, Number, exact


@dataclass(frozen=True)
class Cut:
    """normal . y > normal . point for every y in the set, and by at least `margin`."""

    normal: Iterable[Number]
    margin: Number = 0


@dataclass(frozen=True, repr=False, kw_only=True)
class Search(Tabular):
    """True if a `point` of the set was found. LLL removed `equations` dimensions."""

    point: list[Fraction] | None
    equations: int
    work: dict[str, int]

    def __bool__(self) -> bool:
        return self.point is not None

    def _heading(self) -> str:
        return "The set holds this point." if self else "The set has no sought point."

    def _columns(self) -> Columns:
        point = self.point or []
        return {"coordinate": range(len(point)), "value": point}


def find_point(
    oracle: Callable[[list[Fraction]], Cut | None],
    lower: Iterable[Number],
    upper: Iterable[Number],
    *,
    denominator: int,
    guess: bool = True,
    time_limit: float | None = None,
) -> Search:
    """Lemma 5.5: a point of a convex set, which may have no volume.

    `oracle` returns None for a point of the set, and otherwise a Cut. If no point is found, the
    set has none between the corners `lower` and `upper` whose coordinates have a common
    denominator of at most `denominator`. What the oracle raises passes through.
    """

    def ask(point: list[Fraction]) -> tuple[list[Exact], Exact] | None:
        cut = oracle(point)
        if cut is None:
            return None
        if not isinstance(cut, Cut):
            raise TypeError(f"the oracle must return a Cut or None, not {type(cut).__name__}")
        return list(map(exact, cut.normal)), exact(cut.margin)

    corners = list(map(exact, lower)), list(map(exact, upper))
    point, equations, work = _core.find_point(
        ask, *corners, operator.index(denominator), bool(guess), time_limit
    )
    return Search(point=point, equations=equations, work=work)

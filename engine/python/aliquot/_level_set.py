"""The set S(z0): a distribution, and lower bounds on its Leontief utilities with a mean of z0."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from aliquot import _core
from aliquot._checker import Answer
from aliquot._display import Columns, counted
from aliquot._errors import InputError, Located
from aliquot._files import StrPath, inputs_among
from aliquot._game import Game, Row
from aliquot._numbers import Exact, Number, exact, positive
from aliquot._solve import solve


class LevelPoint(NamedTuple):
    """A vector in the space of S(z0): a number for each group, and one for each alternative."""

    utilities: list[Fraction]
    distribution: dict[str, Fraction]


@dataclass(frozen=True, repr=False, kw_only=True)
class Emptiness(Answer):
    """True if S(z0) is empty. Otherwise `point` is in it."""

    z0: Fraction
    point: LevelPoint | None
    work: dict[str, int]

    def __bool__(self) -> bool:
        return self.point is None

    def _heading(self) -> str:
        return f"S({_core.readable(self.z0)}) is {'' if self else 'not '}empty."

    def _columns(self) -> Columns:
        return _coordinates("point", self.point)


@dataclass(frozen=True, repr=False, kw_only=True)
class Separation(Answer):
    """True if the point was cut off: cut . y > cut . point for all y in S(z0)."""

    z0: Fraction
    cut: LevelPoint | None

    def __bool__(self) -> bool:
        return self.cut is not None

    def _heading(self) -> str:
        return f"The point is {'not ' if self else ''}in S({_core.readable(self.z0)})."

    def _columns(self) -> Columns:
        return _coordinates("cut", self.cut)


def is_empty(
    game: Game, z0: Number, *, method: str = "market", time_limit: float | None = None
) -> Emptiness:
    """Is S(z0) empty? `method` finds the Leontief equilibrium, which maximises the mean."""
    level = Fraction(positive("z0", z0))
    optimum = solve(game, "leontief", method=method, time_limit=time_limit)
    certificate, point = _core.decide_level_set(
        game._election, level, optimum._solution, time_limit
    )
    return Emptiness(
        z0=level,
        point=_split(game, point),
        work=optimum.work,
        _certificate=certificate,
        _inputs=game._inputs,
    )


def separate(game: Game, z0: Number, point: tuple[Iterable[Number], Row] | StrPath) -> Separation:
    """Lemma 5.6's oracle. `point` is a file, or a pair of utilities and a distribution."""
    level = Fraction(positive("z0", z0))
    certificate, cut = _core.separate(game._election, level, _joined(game, point))
    return Separation(
        z0=level,
        cut=_split(game, cut),
        _certificate=certificate,
        _inputs=game._inputs + inputs_among(point),
    )


def _joined(game: Game, point: tuple[Iterable[Number], Row] | StrPath) -> Sequence[Exact]:
    if isinstance(point, str | os.PathLike):
        return _core.read_point(game._election, os.fspath(point))
    with Located("point"):
        utilities = [exact(utility) for utility in point[0]]
        if len(utilities) != (groups := game._election.group_count()):
            raise InputError(f"expected {counted(groups, 'number')} as utilities, one a group")
        return utilities + game._positions.dense(point[1])


def _split(game: Game, vector: list[Fraction] | None) -> LevelPoint | None:
    if vector is None:
        return None
    groups = game._election.group_count()
    return LevelPoint(vector[:groups], game._named(enumerate(vector[groups:])))


def _coordinates(title: str, vector: LevelPoint | None) -> Columns:
    utilities, amounts = vector or LevelPoint([], {})
    return {
        "coordinate": ["utility"] * len(utilities) + ["amount"] * len(amounts),
        "of": [*map(str, range(len(utilities))), *amounts],
        title: [*utilities, *amounts.values()],
    }

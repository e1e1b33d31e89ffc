"""Questions about a profile or a distribution. A no is certified just as a yes is."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from aliquot import _core
from aliquot._checker import Answer, Certified
from aliquot._display import Columns
from aliquot._errors import InputError, LimitError, Located
from aliquot._files import StrPath, inputs_among
from aliquot._game import Cap, Game, Row
from aliquot._numbers import Exact, Number, exact_or_none, natural
from aliquot._solve import solve


@dataclass(frozen=True)
class Enclosure:
    """Proved bounds on a number that may be irrational. They are equal if it is known exactly."""

    lower: Fraction
    upper: Fraction

    def __float__(self) -> float:
        return float((self.lower + self.upper) / 2)

    def __str__(self) -> str:
        lower, upper = _core.readable(self.lower), _core.readable(self.upper)
        return lower if lower == upper else f"{lower} to {upper}"


@dataclass(frozen=True, repr=False, kw_only=True)
class Verification(Answer):
    """True for an equilibrium. Otherwise an agent of `game.groups[agent]` gains by deviating."""

    model: str
    agent: int | None = None
    best_response: dict[str, Fraction] | None = None
    utility: Enclosure | None = None
    gain: Enclosure | None = None

    def __bool__(self) -> bool:
        return self.agent is None

    def _heading(self) -> str:
        if self:
            return f"Yes: the profile is an equilibrium in the {self.model} model."
        return (
            f"No: the profile is not an equilibrium in the {self.model} model. An agent of group "
            f"{self.agent} has the utility {self.utility}, and would gain {self.gain}."
        )

    def _columns(self) -> Columns:
        payments = self.best_response or {}
        return {"alternative": list(payments), "best_response": list(payments.values())}


@dataclass(frozen=True, repr=False, kw_only=True)
class Decomposition(Answer):
    """True if an equilibrium has the distribution, and then `profile` is one.

    Otherwise more is `needed` for the `unaffordable` alternatives than is `available` from all
    who may pay for them. If `with_unspent`, both count money that is kept too.
    """

    model: str
    work: dict[str, int]
    profile: list[dict[str, Fraction]] | None
    unaffordable: list[str] | None
    needed: Fraction | None
    available: Fraction | None
    with_unspent: bool = False

    def __bool__(self) -> bool:
        return self.profile is not None

    def _heading(self) -> str:
        claim = f"equilibrium in the {self.model} model has this distribution."
        if self.needed is None or self.available is None:
            return f"Yes: an {claim}"
        listed = "These alternatives" + (" and what is unspent" if self.with_unspent else "")
        return (
            f"No: no {claim} {listed} need {_core.readable(self.needed)}, but the "
            f"agents who may pay for them hold {_core.readable(self.available)}."
        )

    def _columns(self) -> Columns:
        if self.profile is None:
            return {"unaffordable": self.unaffordable or []}
        return _long_form("agent", self.profile)


@dataclass(frozen=True, repr=False, kw_only=True)
class Enumeration(Certified):
    """Equilibria of a convex game, each as the positive amounts of its distribution."""

    distributions: list[dict[str, Fraction]]
    _certificate: str | None

    @property
    def complete(self) -> bool:
        """Whether these are all. Only then is there a certificate."""
        return self._certificate is not None

    def certificate(self) -> str:
        if self._certificate is None:
            raise LimitError(
                f"there are more equilibria than the first {len(self.distributions)}, so there is "
                "no certificate; raise max_count"
            )
        return self._certificate

    def _heading(self) -> str:
        extent = "" if self.complete else "more than "
        return f"Equilibria in the convex model: {extent}{len(self.distributions)}"

    def _columns(self) -> Columns:
        return _long_form("equilibrium", self.distributions)


@dataclass(frozen=True, repr=False, kw_only=True)
class Utilities(Answer):
    """For each group, an agent's utility, and what she can secure whatever the others do."""

    model: str
    utilities: list[Enclosure]
    fair_shares: list[Enclosure]

    def _heading(self) -> str:
        return f"Utilities in the {self.model} model"

    def _columns(self) -> Columns:
        agents = range(len(self.utilities))
        return {"agent": agents, "utility": self.utilities, "fair_share": self.fair_shares}


def verify(
    game: Game,
    profile: Iterable[Row] | StrPath,
    model: str | None = None,
    *,
    power: Number | None = None,
    cap: Cap | None = None,
    elasticity: int | None = None,
    budget: Number | None = None,
) -> Verification:
    """Is this profile an equilibrium? If not, who gains?

    `profile` is a file, or for each group the payments of one agent, as parts of the whole budget.
    `power` sets g(t) = t^power, by which a gain is measured in the concave and convex models.
    The last three are as in `solve`.
    """
    game, model = game._under(model, cap, elasticity, budget)
    strategies = strategies_of(game, profile)
    certificate, deviation = _core.verify(game._election, model, strategies, exact_or_none(power))
    inputs = game._inputs + inputs_among(profile)
    if deviation is None:
        return Verification(model=model, _certificate=certificate, _inputs=inputs)
    agent, best_response, utility, gain = deviation
    return Verification(
        model=model,
        agent=agent,
        best_response=game._named(best_response),
        utility=Enclosure(*utility),
        gain=Enclosure(*gain),
        _certificate=certificate,
        _inputs=inputs,
    )


def decompose(
    game: Game,
    distribution: Row | StrPath,
    model: str | None = None,
    *,
    method: Literal["flow", "lp"] = "flow",
    guess: bool = True,
    time_limit: float | None = None,
    cap: Cap | None = None,
    elasticity: int | None = None,
    budget: Number | None = None,
) -> Decomposition:
    """Can this distribution, given as amounts or as a file, be an equilibrium? Who would pay?"""
    game, model = game._under(model, cap, elasticity, budget)
    if method not in ("flow", "lp"):
        raise InputError(f'method is "flow" or "lp", not {method!r}')
    certificate, strategies, shortfall, work = _core.decompose(
        game._election,
        model,
        amounts_of(game, distribution),
        method == "lp",
        bool(guess),
        time_limit,
    )
    positions, needed, available, with_unspent = shortfall or (None, None, None, False)
    return Decomposition(
        model=model,
        work=work,
        profile=None if strategies is None else list(map(game._named, strategies)),
        unaffordable=None if positions is None else [game.alternatives[k] for k in positions],
        needed=needed,
        available=available,
        with_unspent=with_unspent,
        _certificate=certificate,
        _inputs=game._inputs + inputs_among(distribution),
    )


def enumerate_convex(
    game: Game, *, max_count: int = 1_000_000, time_limit: float | None = None
) -> Enumeration:
    """All equilibria in the convex model, or the first `max_count` if there are more."""
    certificate, found = _core.enumerate_convex(
        game._election, natural("max_count", max_count), time_limit
    )
    return Enumeration(
        distributions=list(map(game._named, found)), _certificate=certificate, _inputs=game._inputs
    )


def utilities(
    game: Game,
    distribution: Row | StrPath | None = None,
    model: str | None = None,
    *,
    power: Number | None = None,
    time_limit: float | None = None,
) -> Utilities:
    """Each agent's utility beside her fair share: at `distribution`, or at the equilibrium."""
    game, model = game._under(model, None, None, None)
    at = (
        solve(game, model, time_limit=time_limit)._solution
        if distribution is None
        else amounts_of(game, distribution)
    )
    certificate, standings = _core.utilities(
        game._election, model, at, exact_or_none(power), time_limit
    )
    return Utilities(
        model=model,
        utilities=[Enclosure(*utility) for utility, _ in standings],
        fair_shares=[Enclosure(*fair_share) for _, fair_share in standings],
        _certificate=certificate,
        _inputs=game._inputs + inputs_among(distribution),
    )


def strategies_of(
    game: Game, profile: Iterable[Row] | StrPath
) -> Sequence[Sequence[tuple[int, Exact]]]:
    if isinstance(profile, str | os.PathLike):
        return _core.read_profile(game._election, os.fspath(profile))
    with Located("profile"):
        return [game._positions.entries(strategy) for strategy in profile]


def amounts_of(game: Game, distribution: Row | StrPath) -> Sequence[Exact]:
    if isinstance(distribution, str | os.PathLike):
        return _core.read_distribution(game._election, os.fspath(distribution))
    with Located("distribution"):
        return game._positions.dense(distribution)


def _long_form(title: str, rows: Sequence[Mapping[str, Fraction]]) -> Columns:
    return {
        title: [k for k, row in enumerate(rows) for _ in row],
        "alternative": [id_ for row in rows for id_ in row],
        "share": [share for row in rows for share in row.values()],
    }

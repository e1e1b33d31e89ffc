"""Computing an equilibrium."""

import operator
import os
from collections.abc import Iterable
from dataclasses import dataclass, fields
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any

from aliquot import _core
from aliquot._checker import Certified
from aliquot._display import Columns
from aliquot._errors import InputError, Located, warn_of
from aliquot._files import StrPath
from aliquot._game import Cap, Game
from aliquot._numbers import Exact, Id, Number, natural, positive
from aliquot._words import words_of


@dataclass(frozen=True)
class EllipsoidStep:
    """One search of the ellipsoid method, as `--trace` shows it.

    `point` is what it found: a utility for each group, and then an amount for each alternative.
    """

    z0: Fraction | None
    low: Fraction
    high: Fraction
    found_point: bool
    found_equilibrium: bool
    cuts: int
    equations: int
    largest_bits: int
    point_length: int
    point: tuple[Fraction, ...] | None = None


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Equilibrium(Certified):
    """An exact Nash equilibrium. `work` has the counters of `--stats`."""

    game: Game
    model: str
    work: dict[str, int]
    steps: tuple[EllipsoidStep, ...]
    _solution: _core.Equilibrium
    _budget: Exact | None
    _unit: Exact
    _words: tuple[str, ...]

    @cached_property
    def distribution(self) -> dict[str, Fraction]:
        """What each alternative receives, of a budget of 1."""
        return self.game._named(enumerate(self._solution.distribution()))

    @cached_property
    def profile(self) -> list[dict[str, Fraction]]:
        """For each of `game.groups`, the positive payments of each one of its agents."""
        return [self.game._named(strategy) for strategy in self._solution.strategies()]

    @cached_property
    def amounts(self) -> dict[str, Decimal] | None:
        """The distribution in whole units of money that add up to the budget, if there is one."""
        amounts = zip(self.game.alternatives, self._outcome.amounts(), strict=False)
        return {id_: Decimal(text) for id_, (text, _) in amounts} or None

    @property
    def unspent(self) -> Fraction:
        """The part of the budget that caps leave over."""
        return self._outcome.unspent()

    @property
    def unspent_amount(self) -> Decimal | None:
        """The same in money, if there is a budget. With `amounts` it adds up to that."""
        return Decimal(text) if (text := self._outcome.unspent_amount()) else None

    @property
    def full(self) -> list[str]:
        """The alternatives that are at their caps."""
        return [id_ for id_, cap in self.game.caps.items() if self.distribution[id_] == cap]

    @property
    def factor(self) -> Fraction:
        """By which `spend_all` multiplied each share."""
        return self._solution.factor() or Fraction(1)

    def certificate(self) -> str:
        return self._solution.certificate(self.game._election, self.model)

    def to_json(self) -> str:
        """The result as `--format json` prints it, for `aliquot-check --amounts`."""
        return self._outcome.json()

    def write_csv(self, path: StrPath) -> None:
        """Writes the table of `--format csv`, in which names stay text for a spreadsheet."""
        _core.write_file(self._files.destination(path, "the table"), self._outcome.csv())

    def write_advice(self, path: StrPath) -> None:
        """Writes the CSV table of `--advice`: what each voter gives to each alternative."""
        self._in_money(for_advice=True).write_advice(self._files.destination(path, "the advice"))

    def write_report(self, path: StrPath) -> None:
        """Writes the HTML page of `--report`, which explains the result."""
        guess = "--no-guess" not in self._words
        file = self._files.destination(path, "the report")
        _core.write_file(file, self._outcome.report(*self.game._origin, self._words, guess))

    def __repr__(self) -> str:
        return self._outcome.table().rstrip("\n")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Equilibrium):
            return NotImplemented
        return self.certificate() == other.certificate()

    def __getstate__(self) -> dict[str, Any]:
        state = {field.name: getattr(self, field.name) for field in fields(self)}
        terms = self._solution.prices(), self._solution.factor()
        return state | {"_solution": self._solution.strategies(), "_terms": terms}

    def __setstate__(self, state: dict[str, Any]) -> None:
        prices, factor = state.pop("_terms", (None, None))
        solution = _core.equilibrium_of(state["game"]._election, state["_solution"], prices, factor)
        self.__dict__.update(state, _solution=solution)

    @cached_property
    def _outcome(self) -> _core.Outcome:
        return self._in_money(for_advice=False)

    def _in_money(self, *, for_advice: bool) -> _core.Outcome:
        outcome = _core.outcome_of(
            self.game._election, self._solution, self.model, self._budget, self._unit, for_advice
        )
        warn_of(filter(None, [outcome.warning()]))
        return outcome

    def _heading(self) -> str:
        heading = f"Equilibrium in {self.game._election.kind(self.model)}: {self.game._size()}."
        if self.game.caps:
            heading += f" Unspent: {float(self.unspent):.2%}. Projects are divisible."
        if any(exceeds for _, exceeds in self._outcome.amounts()):
            return heading + ' Costs do not cap funding unless you add cap="cost".'
        return heading

    def _columns(self) -> Columns:
        shares = self._solution.distribution()
        money = self._outcome.amounts()
        costs = self.game._election.costs()
        full = set(self.full)
        return {
            **self.game._columns(),
            "share": shares,
            "percent": [float(share * 100) for share in shares],
            "amount": [Decimal(text) for text, _ in money] or [None] * len(shares),
            "exceeds_cost": [
                money[k][1] if money and cost is not None else None for k, cost in enumerate(costs)
            ],
            **({"full": [id_ in full for id_ in self.game.alternatives]} if self.game.caps else {}),
        }

    def _shown_columns(self) -> Columns:
        ranking = self._outcome.ranking()
        return {title: [cells[k] for k in ranking] for title, cells in self._columns().items()}


def solve(
    game: Game,
    model: str | None = None,
    *,
    method: str = "market",
    guess: bool = True,
    welfare: bool = False,
    order: Iterable[Id] = (),
    agent_order: Iterable[int] = (),
    budget: Number | None = None,
    unit: Number = "0.01",
    round_certificates: StrPath | None = None,
    time_limit: float | None = None,
    cap: Cap | None = None,
    spend_all: bool = False,
    elasticity: int | None = None,
    order_free: bool = False,
    threads: int = 1,
) -> Equilibrium:
    """An exact equilibrium. The same game and options give the same one every time.

    Args:
        model: linear, leontief, cobb-douglas, concave, ces, convex, l1 or l2; or else the game's.
        method: market, ellipsoid (small games) or lp (0/1 values), for the Leontief family.
        guess: whether floating point may propose a starting point. It decides nothing.
        welfare: in the linear model, choose the greatest sum of utilities.
        order: in the l1 and convex models, take these alternatives first.
        agent_order: in the l1 model, let these groups pay first on equal peaks.
        budget: the money to divide, by default the game's. Caps in money are parts of it.
        unit: amounts of money are whole multiples of this.
        round_certificates: a new or empty folder, for a proof of each of the ellipsoid's rounds.
        time_limit: raise TimeLimitError after so many seconds.
        cap: "cost", an amount or a percentage such as "10%". The result's `game` has the caps.
        spend_all: under caps, raise all shares until the budget is used.
        elasticity: for the ces model, a whole number from 2 to 1000.
        order_free: in the l1 model, choose the equilibrium that depends on no order.
        threads: how many the guess may use. The result is the same.
    """
    game, model = game._under(model, cap, elasticity, budget)
    money = None if budget is None else positive("budget", budget)
    with Located("order"):
        if isinstance(order, str):
            raise TypeError("expected a list of ids, not str")
        first_alternatives = [game._positions.position(id_) for id_ in order]
    first_groups = list(map(operator.index, agent_order))
    if not all(0 <= group < game._election.group_count() for group in first_groups):
        raise InputError("agent_order: a position is not in the game")
    folder = None if round_certificates is None else os.fspath(round_certificates)
    if folder is not None and method != "ellipsoid":
        raise InputError('round_certificates needs method="ellipsoid"')
    guess, welfare = bool(guess), bool(welfare)
    coin = positive("unit", unit)
    with Located("unit"):
        _core.require_unit(coin)

    solution, work, steps = _core.solve(
        game._election,
        model,
        method,
        guess,
        welfare,
        first_alternatives,
        first_groups,
        bool(order_free),
        bool(spend_all),
        folder,
        time_limit,
        natural("threads", threads),
    )
    choices = {
        "method": None if method == "market" else method,
        "no_guess": not guess,
        "welfare": welfare,
        "order": [game.alternatives[position] for position in first_alternatives],
        "agent_order": first_groups,
        "order_free": bool(order_free),
        "spend_all": bool(spend_all),
    }
    return Equilibrium(
        game=game,
        model=model,
        work=work,
        _inputs=game._inputs,
        steps=tuple(EllipsoidStep(*step[:-1], tuple(step[-1] or ()) or None) for step in steps),
        _solution=solution,
        _budget=money,
        _unit=coin,
        _words=words_of(choices),
    )


def lengths(game: Game, *, time_limit: float | None = None) -> dict[str, int]:
    """The bit complexity of a game and its Leontief equilibrium, beside Lemma 5.4's bounds."""
    return dict(solve(game, "leontief", time_limit=time_limit)._solution.lengths(game._election))

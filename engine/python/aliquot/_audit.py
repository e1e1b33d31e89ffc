"""How good a distribution is: efficiency, welfare and the price of anarchy."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from aliquot import _core
from aliquot._checker import Answer
from aliquot._display import Columns, counted
from aliquot._errors import InputError
from aliquot._files import StrPath, inputs_among
from aliquot._game import Cap, Game, Row
from aliquot._numbers import Id, Number, natural
from aliquot._questions import amounts_of
from aliquot._solve import solve


@dataclass(frozen=True, repr=False, kw_only=True)
class Audit(Answer):
    """Unless `distribution` is efficient, it is `dominated_by` one that is.

    There nobody is worse off, and the `gainers`, positions in `game.groups`, are better off. The
    `optimum` has the greatest welfare. The price of anarchy is None where it is not known.
    """

    model: str
    distribution: dict[str, Fraction]
    dominated_by: dict[str, Fraction] | None
    gainers: list[int]
    welfare: Fraction
    optimum: dict[str, Fraction]
    greatest_welfare: Fraction
    price_of_anarchy: Fraction | None
    work: dict[str, int]

    @property
    def efficient(self) -> bool:
        return self.dominated_by is None

    def _heading(self) -> str:
        verdict = "Pareto efficient" if self.efficient else "Dominated"
        gain = f", for {counted(len(self.gainers), 'group')}" if self.gainers else ""
        heading = (
            f"{verdict} in the {self.model} model{gain}. The welfare is "
            f"{_core.readable(self.welfare)}, and the greatest is "
            f"{_core.readable(self.greatest_welfare)}."
        )
        if self.price_of_anarchy is None:
            return heading
        return f"{heading} The price of anarchy is {_core.readable(self.price_of_anarchy)}."

    def _columns(self) -> Columns:
        return {
            "alternative": list(self.distribution),
            "share": list(self.distribution.values()),
            "optimum": list(self.optimum.values()),
            "dominated_by": list((self.dominated_by or dict.fromkeys(self.optimum)).values()),
        }


def audit(
    game: Game,
    distribution: Row | StrPath | None = None,
    model: str | None = None,
    *,
    guess: bool = True,
    max_size: int = _core.max_audit_size,
    time_limit: float | None = None,
    cap: Cap | None = None,
    budget: Number | None = None,
    welfare: bool = False,
    order: Iterable[Id] = (),
    agent_order: Iterable[int] = (),
    order_free: bool = False,
    spend_all: bool = False,
) -> Audit:
    """Could everyone be better off than at `distribution`, or without one at the equilibrium?

    It takes linear, leontief and l1 agents. A game of m alternatives and k values raises LimitError
    if m (k + m^2) is above `max_size`. The keywords after that are those of `solve`.
    """
    game, model = game._under(model, cap, None, budget)
    max_size = natural("max_size", max_size)
    _core.require_auditable(game._election, model, max_size)
    if distribution is not None and any((welfare, order, agent_order, order_free, spend_all)):
        raise InputError("a distribution replaces the equilibrium, so there is none to choose")
    at = (
        amounts_of(game, distribution)
        if distribution is not None
        else solve(
            game,
            model,
            guess=guess,
            time_limit=time_limit,
            welfare=welfare,
            order=order,
            agent_order=agent_order,
            order_free=order_free,
            spend_all=spend_all,
        )._solution
    )
    certificate, found = _core.audit(game._election, model, at, bool(guess), max_size, time_limit)
    better = found.dominated_by
    return Audit(
        model=model,
        distribution=game._named(enumerate(found.distribution)),
        dominated_by=None if better is None else game._named(enumerate(better)),
        gainers=found.gainers,
        welfare=found.welfare,
        optimum=game._named(enumerate(found.optimum)),
        greatest_welfare=found.greatest_welfare,
        price_of_anarchy=found.price_of_anarchy,
        work=found.work,
        _certificate=certificate,
        _inputs=game._inputs + inputs_among(distribution),
    )

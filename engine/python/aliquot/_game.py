"""A game, and what it holds."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self, TypeAlias

from aliquot import _core
from aliquot._arrays import long_frame_of, matrix_of
from aliquot._ballots import Alternatives, ballots_of, blank_ballots, tastes_of
from aliquot._display import Columns, Tabular, counted
from aliquot._errors import InputError, Located, warn_of
from aliquot._files import Roles, StrPath
from aliquot._numbers import Id, Number, exact, exact_or_none, natural, positive
from aliquot._words import words_of

if TYPE_CHECKING:
    import pandas

#: A number for some alternatives by id, or for all by position. In a ballot, a set of ids too.
Row: TypeAlias = Mapping[Any, Number] | Iterable[Number]
#: "cost", an amount of money or a percentage such as "10%"; or several, of which the least holds.
Cap: TypeAlias = Number | Iterable[Number]

MOST_CLONED_VALUES = 10_000_000


@dataclass(frozen=True)
class Group:
    """`count` separate, equal agents. Each has the relative `weight`, and `share` of the budget."""

    values: dict[str, Fraction]
    count: int
    weight: Fraction
    share: Fraction
    name: str
    #: Their own, in place of the game's.
    model: str | None = None
    elasticity: int | None = None


class Game(Tabular):
    """Alternatives, and agents with values and weights. It does not change once it is made."""

    #: The file that it was read from, if any, and the command line's words for how.
    _origin: tuple[str, tuple[str, ...]] = ("", ())
    #: Where that file is, wherever the working directory goes.
    _inputs: tuple[str, ...] = ()

    def __init__(
        self,
        values: "Iterable[Row] | Mapping[Any, Row] | pandas.DataFrame",
        *,
        alternatives: Iterable[Id] | None = None,
        weights: Row | None = None,
        counts: Mapping[Any, int] | Iterable[int] | None = None,
        model: str = "leontief",
        budget: Number | None = None,
        costs: Mapping[Any, Number] | None = None,
        agent_column: Id | None = None,
        alternative_column: Id | None = None,
        value_column: Id | None = None,
        weight_column: Id | None = None,
        caps: Mapping[Any, Number] | None = None,
        elasticity: int | None = None,
        models: Mapping[Any, str | None] | Iterable[str | None] | None = None,
        elasticities: Mapping[Any, int | None] | Iterable[int | None] | None = None,
    ) -> None:
        """Makes a group of agents from each row of `values`.

        The rows are those of a list, an array, a sparse matrix or a DataFrame, or the values of a
        dict from names.
        A row is a dict from ids to numbers, a set of approved ids, or a number for each
        alternative. A row with no positive value abstains, and is left out with a warning.
        `weights` and `counts` go by position, or by label if they are a dict or a Series. So do
        `models` and `elasticities`, which give rows their own. `caps` are parts of the budget of 1.

        A long DataFrame has a row for each agent and alternative instead. Its columns are
        recognised as those of a file are, or named by the four `_column` arguments.
        """
        named = {
            "agent_column": agent_column,
            "alternative_column": alternative_column,
            "value_column": value_column,
            "weight_column": weight_column,
        }
        if long := long_frame_of(values, named):
            if long.weights is not None and weights is not None:
                raise InputError("both weights and a column of the DataFrame give the weights")
            values, weights = long.values, long.weights if weights is None else weights
            warn_of(warning for warning in long.warnings if "abstains" not in warning)
        if matrix := matrix_of(values):
            known, ballots = blank_ballots(matrix, alternatives, weights, counts)
        else:
            known, ballots = ballots_of(values, alternatives, weights, counts)
        with Located("costs"):
            priced = {} if costs is None else dict(Alternatives(known.ids()).entries(costs))
        projects = [(id_, "", priced.get(k)) for k, id_ in enumerate(known.ids())]
        money = exact_or_none(budget)
        tastes = tastes_of(values, len(ballots), models, elasticities)
        self._election = (
            _core.build_matrix(projects, ballots, matrix.rows, money, model, tastes)
            if matrix
            else _core.build(projects, ballots, False, False, money, "", "", model, tastes)
        )
        if caps is not None:
            with Located("caps"):
                capped = dict(Alternatives(known.ids()).entries(caps))
                self._election.set_caps([capped.get(k) for k in range(len(projects))])
        if elasticity is not None:
            self._election = self._election.under(None, exact(elasticity), None, [])[0]
        warn_of(self._election.warnings())

    @classmethod
    def _of(cls, election: _core.Election) -> Self:
        game = cls.__new__(cls)
        game._election = election
        return game

    @property
    def model(self) -> str:
        """The model that is used where a call names none."""
        return self._election.model()

    @cached_property
    def alternatives(self) -> tuple[str, ...]:
        """The ids."""
        return tuple(self._election.alternatives())

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        """The agents. Profiles, utilities and points list them in this order."""
        return tuple(Group(self._named(row[0]), *row[1:]) for row in self._election.groups())

    @property
    def agent_count(self) -> int:
        return self._election.agent_count()

    @property
    def budget(self) -> Fraction | None:
        return self._election.budget()

    @property
    def names(self) -> dict[str, str]:
        """For the alternatives that have one."""
        names = zip(self.alternatives, self._election.names(), strict=True)
        return {id_: name for id_, name in names if name}

    @property
    def costs(self) -> dict[str, Fraction]:
        """For the alternatives that have one. They cap funding only with `cap="cost"`."""
        costs = zip(self.alternatives, self._election.costs(), strict=True)
        return {id_: cost for id_, cost in costs if cost is not None}

    @property
    def caps(self) -> dict[str, Fraction]:
        """For the alternatives that have one, as parts of the budget of 1."""
        caps = zip(self.alternatives, self._election.caps(), strict=False)
        return {id_: cap for id_, cap in caps if cap is not None}

    @property
    def elasticity(self) -> int | None:
        """For the ces agents who have none of their own."""
        return self._election.elasticity()

    def info(self) -> dict[str, str]:
        """What was read, and how, in words for people."""
        return dict(self._election.facts())

    def to_json(self) -> str:
        """The game in the format that `read` and aliquot-check take."""
        return self._election.json()

    def write(self, path: StrPath) -> None:
        """Writes `to_json()` to a file, which appears whole or not at all."""
        _core.write_file(Roles(self._inputs).destination(path, "the game"), self.to_json())

    def cloned(self, *, max_values: int = MOST_CLONED_VALUES) -> "Game":
        """The game of Definition 8.1, with equal clones in place of weights."""
        game = Game._of(self._election.cloned(natural("max_values", max_values)))
        game._inputs = self._inputs
        return game

    def __eq__(self, other: object) -> bool:
        return self.to_json() == other.to_json() if isinstance(other, Game) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.alternatives, self.agent_count))

    def __getstate__(self) -> dict[str, object]:
        return {"_election": self._election, "_origin": self._origin, "_inputs": self._inputs}

    def _under(
        self, model: str | None, cap: Cap | None, elasticity: int | None, budget: Number | None
    ) -> "tuple[Game, str]":
        """The game and the model that a call with these arguments is about."""
        model = self._election.settled_model(self.model if model is None else model)
        if cap is None and elasticity is None:
            return self, model
        caps = cap_texts(cap)
        money = None if budget is None else positive("budget", budget)
        election, warnings = self._election.under(model, exact_or_none(elasticity), money, caps)
        warn_of(warning for warning in warnings if not warning.startswith("--model"))
        game = Game._of(election)
        words = words_of({"cap": caps, "elasticity": elasticity, "budget": money if caps else None})
        game._origin = self._origin[0], self._origin[1] + words
        game._inputs = self._inputs
        return game, model

    @cached_property
    def _positions(self) -> Alternatives:
        return Alternatives(self.alternatives)

    def _named(self, entries: Iterable[tuple[int, Fraction]]) -> dict[str, Fraction]:
        return {self.alternatives[position]: number for position, number in entries}

    def _size(self) -> str:
        agents = counted(self.agent_count, "agent")
        return f"{agents}, {counted(len(self.alternatives), 'alternative')}"

    def _heading(self) -> str:
        return f"A game in {self._election.kind(self.model)}: {self._size()}"

    def _columns(self) -> Columns:
        names, costs, caps = self.names, self.costs, self.caps
        return {
            "alternative": self.alternatives,
            "name": [names.get(id_) for id_ in self.alternatives],
            "cost": [costs.get(id_) for id_ in self.alternatives],
            **({"cap": [caps.get(id_) for id_ in self.alternatives]} if caps else {}),
        }


def cap_texts(cap: Cap | None) -> list[str]:
    """As --cap spells them."""
    if cap is None:
        return []
    caps = cap if isinstance(cap, Iterable) and not isinstance(cap, str) else [cap]
    if isinstance(caps, Mapping):
        raise TypeError("cap is the same for all alternatives; Game(caps=...) takes one for each")
    with Located("cap"):
        return [item if isinstance(item, str) else str(exact(item)) for item in caps]

"""Best responses, round after round."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from aliquot import _core
from aliquot._checker import Answer
from aliquot._display import Columns, counted
from aliquot._files import StrPath, inputs_among
from aliquot._game import Cap, Game, Row
from aliquot._numbers import Number, natural
from aliquot._questions import strategies_of


@dataclass(frozen=True)
class Round:
    """The state after a round, in which so many groups made `moves`.

    `bits` is the length of the longest number. `distance` is that from the equilibrium in the l1
    norm, in the models where its distribution is unique.
    """

    distribution: dict[str, Fraction]
    moves: int
    bits: int
    distance: Fraction | None


@dataclass(frozen=True, repr=False, kw_only=True)
class Dynamics(Answer):
    """A run of best responses, and its last `profile`. `to_dataframe` has a row for each round."""

    model: str
    outcome: Literal["equilibrium", "cycle", "running"]
    rounds: list[Round]
    profile: list[dict[str, Fraction]]
    cycle_length: int | None
    passed_max_bits: bool

    def _heading(self) -> str:
        state = {
            "equilibrium": "at an equilibrium",
            "cycle": f"in a cycle of {counted(self.cycle_length or 0, 'round')}",
            "running": "still running",
        }[self.outcome]
        remark = " The next round passes max_bits." if self.passed_max_bits else ""
        return (
            f"After {counted(len(self.rounds), 'round')}, best responses in the {self.model} model "
            f"are {state}.{remark}"
        )

    def _columns(self) -> Columns:
        columns: dict[str, list[object]] = {
            "round": [*range(1, len(self.rounds) + 1)],
            "moves": [state.moves for state in self.rounds],
            "bits": [state.bits for state in self.rounds],
            "distance": [state.distance for state in self.rounds],
        }
        for id_ in self.rounds[0].distribution if self.rounds else ():
            title = id_
            while title in columns:
                title += "_"
            columns[title] = [state.distribution[id_] for state in self.rounds]
        return columns


def dynamics(
    game: Game,
    rounds: int,
    model: str | None = None,
    *,
    profile: Iterable[Row] | StrPath | None = None,
    max_bits: int | None = None,
    time_limit: float | None = None,
    cap: Cap | None = None,
    elasticity: int | None = None,
    budget: Number | None = None,
) -> Dynamics:
    """Lets the groups respond in turn, until an equilibrium, a cycle, or the last of `rounds`.

    They start from `profile`, given as for `verify`, or else from equal splits over what they
    value. The run also ends before a round that makes a number longer than `max_bits`: by
    default 100,000, and less in a large game. The last three keywords are as in `solve`.
    """
    game, model = game._under(model, cap, elasticity, budget)
    certificate, outcome, path, strategies, cycle_length, passed_max_bits = _core.dynamics(
        game._election,
        model,
        natural("rounds", rounds),
        None if profile is None else strategies_of(game, profile),
        None if max_bits is None else natural("max_bits", max_bits),
        time_limit,
    )
    return Dynamics(
        model=model,
        outcome=outcome,
        rounds=[Round(game._named(enumerate(state[0])), *state[1:]) for state in path],
        profile=list(map(game._named, strategies)),
        cycle_length=cycle_length or None,
        passed_max_bits=passed_max_bits,
        _certificate=certificate,
        _inputs=game._inputs + inputs_among(profile),
    )

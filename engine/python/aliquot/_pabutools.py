"""Games from the objects of pabutools."""

from collections.abc import Mapping
from typing import Any, Literal

from aliquot import _core
from aliquot._ballots import Alternatives, count_of
from aliquot._errors import InputError, Located, warn_of
from aliquot._game import Game
from aliquot._numbers import exact


def from_pabutools(
    instance: Any, profile: Any, *, values: Literal["ballot", "cost"] = "ballot"
) -> Game:
    """The game of a pabutools Instance and Profile or MultiProfile, by the rules of `read`.

    Projects keep the order of their file. Those that came from none follow, by name.
    """
    if values not in ("ballot", "cost"):
        raise InputError(f'values is "ballot" or "cost", not {values!r}')
    places = {project: place for place, project in enumerate(instance.project_meta)}
    projects = sorted(instance, key=lambda each: (places.get(each, len(places)), str(each.name)))
    alternatives = Alternatives(project.name for project in projects)
    default = exact(instance.meta.get("default_score") or 0)
    unlisted = {project.name: default for project in projects} if default else {}

    ballots = []
    for row, ballot in enumerate(profile):
        with Located(f"row {row}"):
            voter = str((ballot.meta or {}).get("voter_id", row + 1))
            entries = alternatives.entries(_values_of(ballot, unlisted))
            ballots.append((voter, count_of(profile.multiplicity(ballot)), 1, entries))

    election = _core.build(
        [
            (id_, str(instance.project_meta.get(project, {}).get("name", "")), exact(project.cost))
            for id_, project in zip(alternatives.ids(), projects, strict=True)
        ],
        ballots,
        True,
        values == "cost",
        exact(instance.budget_limit) or None,  # pabutools has 0 for no budget.
        str(instance.meta.get("description", "")),
        str(instance.meta.get("currency", "")),
        "leontief",
        [],
    )
    warn_of(election.warnings())
    return Game._of(election)


def _values_of(ballot: Any, unlisted: Mapping[str, object]) -> Mapping[str, object]:
    from pabutools.election import AbstractCardinalBallot, AbstractOrdinalBallot

    if isinstance(ballot, AbstractCardinalBallot):
        return {**unlisted, **{project.name: points for project, points in ballot.items()}}
    if isinstance(ballot, AbstractOrdinalBallot):
        return {project.name: len(ballot) - place for place, project in enumerate(ballot)}
    return {project.name: 1 for project in ballot}

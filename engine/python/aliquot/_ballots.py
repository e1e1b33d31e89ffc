"""Turns lists, dicts, arrays and DataFrames into the ballots that the extension takes."""

import sys
from collections.abc import Iterable, Mapping, Sequence, Set
from typing import Any, TypeAlias

from aliquot import _core
from aliquot._arrays import Matrix
from aliquot._errors import InputError, LimitError, Located
from aliquot._numbers import Exact, exact, id_text, natural

Entries: TypeAlias = list[tuple[int, Exact]]
Ballot: TypeAlias = tuple[str, int, Exact, Entries]


class Alternatives:
    """The position of each id. Unless ids are given, they are learnt in order of appearance."""

    def __init__(self, ids: Iterable[object] | None) -> None:
        self._is_open = ids is None
        self._positions: dict[str, int] = {}
        for text in map(id_text, () if ids is None else ids):
            if text in self._positions:
                raise InputError(f"the alternative {_core.quote(text)} is listed twice")
            self._positions[text] = len(self._positions)

    def ids(self) -> list[str]:
        return list(self._positions)

    def position(self, key: object) -> int:
        text = id_text(key)
        if self._is_open:
            return self._positions.setdefault(text, len(self._positions))
        if text not in self._positions:
            raise InputError(f"{_core.quote(text)} is not among the alternatives")
        return self._positions[text]

    def entries(self, row: object) -> Entries:
        """From a number for some ids, a set of ids that get 1, or a number for each position."""
        if hasattr(row, "items"):  # A pandas Series is no Mapping.
            return [(self.position(key), exact(number)) for key, number in row.items()]
        if isinstance(row, Set):
            return [(self.position(key), 1) for key in sorted(map(id_text, row))]
        if isinstance(row, str | bytes) or not isinstance(row, Iterable):
            raise TypeError(f"expected a dict, a set or a list, not {type(row).__name__}")
        numbers = [exact(number) for number in row]
        if self._is_open and not self._positions:
            self._positions = {str(position): position for position in range(len(numbers))}
            self._is_open = False
        if len(numbers) != len(self._positions):
            raise InputError(
                f"expected a number for each of {len(self._positions)} alternatives, "
                f"not {len(numbers)}"
            )
        return [(position, number) for position, number in enumerate(numbers) if number]

    def dense(self, row: object) -> list[Exact]:
        """The same with a number for each alternative."""
        entries = self.entries(row)
        numbers: list[Exact] = [0] * len(self._positions)
        for position, number in entries:
            numbers[position] += number
        return numbers


def ballots_of(
    values: Any, ids: Iterable[object] | None, weights: Any, counts: Any
) -> tuple[Alternatives, list[Ballot]]:
    """For the arguments of Game()."""
    if (pandas := sys.modules.get("pandas")) and isinstance(values, pandas.DataFrame):
        columns = Alternatives(values.columns).ids()
        ids = columns if ids is None else ids
        labels, rows = list(values.index), _frame_rows(values)
    elif hasattr(values, "items"):
        labels, rows = list(values.keys()), [row for _, row in values.items()]
    else:
        labels, rows = None, list(values)

    alternatives = Alternatives(ids)
    keys = range(len(rows)) if labels is None else labels
    weights, counts = _for_each(keys, weights, "weights"), _for_each(keys, counts, "counts")
    ballots = []
    for k, row in enumerate(rows):
        with Located(f"row {k}"):
            name = "" if labels is None else str(labels[k])
            entries = alternatives.entries(row)
            ballots.append((name, count_of(counts[k]), exact(weights[k]), entries))
    return alternatives, ballots


def blank_ballots(
    matrix: Matrix, ids: Iterable[object] | None, weights: Any, counts: Any
) -> tuple[Alternatives, list[Ballot]]:
    """The same for a matrix, whose values the extension reads by itself."""
    alternatives = Alternatives(range(matrix.width) if ids is None else ids)
    if (count := len(alternatives.ids())) != matrix.width:
        raise InputError(
            f"row 0: expected a number for each of {count} alternatives, not {matrix.width}"
        )
    if weights is None and counts is None:
        return alternatives, [("", 1, 1, [])] * matrix.height
    return alternatives, ballots_of([{}] * matrix.height, (), weights, counts)[1]


def tastes_of(
    values: Any, row_count: int, models: Any, elasticities: Any
) -> list[tuple[str | None, Exact | None]]:
    """Each row's own model and elasticity. A dict of them may leave rows out."""
    if models is None and elasticities is None:
        return []
    if (pandas := sys.modules.get("pandas")) and isinstance(values, pandas.DataFrame):
        keys = list(values.index)
    else:
        keys = list(values.keys() if isinstance(values, Mapping) else range(row_count))

    def for_each(given: Any, what: str) -> list[Any]:
        if given is None or isinstance(given, Mapping):
            given = dict.fromkeys(keys) | dict(given or {})
        elif isinstance(given, str):
            raise TypeError(f"{what} takes one for each row, not str")
        return _for_each(keys, given, what)

    pairs = zip(for_each(models, "models"), for_each(elasticities, "elasticities"), strict=True)
    return [(model, None if k is None else exact(k)) for model, k in pairs]


def count_of(count: Any) -> int:
    whole = natural("the count", count)
    if whole >= 2**63:
        raise LimitError("the counts add up to 2^63 agents or more; use weights instead")
    return whole


def _frame_rows(frame: Any) -> list[dict[object, object]]:
    """Goes by columns, since a row of mixed types would round its integers to floats."""
    rows: list[dict[object, object]] = [{} for _ in range(len(frame))]
    for title, column in frame.items():
        for row, cell, is_missing in zip(rows, column.array, column.isna(), strict=True):
            if not is_missing:
                row[title] = cell
    return rows


def _for_each(keys: Sequence[object], given: Any, what: str) -> list[Any]:
    """One item for each row: 1, the one at its position, or the one under its label."""
    if given is None:
        return [1] * len(keys)
    if hasattr(given, "items"):
        by_label = dict(given.items())
        if len(by_label) != len(given) or by_label.keys() != set(keys):
            raise InputError(f"the labels of {what} are not those of the rows, each once")
        return [by_label[key] for key in keys]
    items = list(given)
    if len(items) != len(keys):
        raise InputError(f"expected {what} for each of {len(keys)} rows, not {len(items)}")
    return items

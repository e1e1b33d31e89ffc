"""NumPy arrays, SciPy sparse matrices and long DataFrames, none of which we import."""

import sys
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from aliquot import _core
from aliquot._errors import InputError, Located
from aliquot._numbers import Exact, exact


@dataclass(frozen=True)
class Matrix:
    """`rows` is what the extension reads without making an object of each number."""

    height: int
    width: int
    rows: tuple[bytes, bytes, bytes, str]


def matrix_of(values: Any) -> Matrix | None:
    """None unless `values` is a sparse matrix, or a plain array of machine numbers."""
    numpy, sparse = sys.modules.get("numpy"), sys.modules.get("scipy.sparse")
    if numpy is None:
        return None
    is_sparse = sparse is not None and sparse.issparse(values)
    if not is_sparse and type(values) is not numpy.ndarray:
        return None
    kind = values.dtype.name if values.dtype.name in ("float32", "float64") else "int64"
    fits = numpy.can_cast(values.dtype, kind) or (
        values.dtype.kind == "u" and values.size > 0 and values.max() < 2**63
    )
    if values.ndim != 2 or not fits:
        if is_sparse:
            raise TypeError("a sparse matrix needs two dimensions, and floats or 63-bit integers")
        return None
    height, width = values.shape
    if is_sparse:
        compressed = values.tocsr(copy=True)
        compressed.sum_duplicates()
        starts, columns, numbers = compressed.indptr, compressed.indices, compressed.data
    else:
        starts = numpy.arange(height + 1) * width
        columns, numbers = numpy.arange(0), values

    def packed(array: Any, dtype: str) -> bytes:
        return bytes(array.astype(dtype, copy=False).tobytes())

    rows = packed(starts, "int64"), packed(columns, "int64"), packed(numbers, kind), kind
    return Matrix(height, width, rows)


@dataclass(frozen=True)
class LongFrame:
    values: dict[object, dict[object, Exact]]
    weights: dict[object, Exact] | None
    warnings: list[str]


_ROLES = {
    "agent_column": "agents from",
    "alternative_column": "alternatives from",
    "value_column": "values",
    "weight_column": "weighted by",
}


def long_frame_of(values: Any, named: Mapping[str, object]) -> LongFrame | None:
    """None unless `values` is a DataFrame with a row for each agent and alternative.

    The reader of tables finds the roles of the columns, as it does for a file.
    """
    pandas = sys.modules.get("pandas")
    named = {option: title for option, title in named.items() if title is not None}
    if pandas is None or not isinstance(values, pandas.DataFrame):
        if named:
            raise TypeError(f"{next(iter(named))} applies only to a DataFrame")
        return None
    if not named and not _may_be_long(values):
        return None
    options: dict[str, object] = {option: str(title) for option, title in named.items()}
    if named:
        options["layout"] = "long"
    options |= {"delimiter": ",", "header_line": 1, "decimal_mark": "point"}
    try:
        table = _core.parse(values.to_csv(index=False).encode(), "the DataFrame", options, False)
    except InputError:
        if named or _has_words(values):
            raise
        return None
    facts = dict(table.facts())
    if not facts["format"].startswith("table, long"):
        return None
    columns = {
        f"column {_core.quote(str(title).strip())}": cells for title, cells in values.items()
    }
    agents, alternatives, amounts, weights = (
        columns.get(facts.get(role, "")) for role in _ROLES.values()
    )
    if agents is None or alternatives is None or len(columns) < values.shape[1]:
        raise InputError("the columns of a long DataFrame need distinct titles")
    ballots: dict[object, dict[object, Exact]] = {agent: {} for agent in agents}
    stakes: dict[object, Exact] = dict.fromkeys(ballots, 1)
    cells = zip(
        agents, alternatives, _numbers(amounts, values), _numbers(weights, values), strict=True
    )
    for (agent, alternative, amount, weight), is_blank in zip(
        cells, alternatives.isna(), strict=True
    ):
        if not is_blank and weight:
            ballots[agent][alternative] = ballots[agent].get(alternative, 0) + amount
            stakes[agent] = weight if amount else stakes[agent]
    return LongFrame(ballots, None if weights is None else stakes, table.warnings())


def _numbers(column: Any, frame: Any) -> list[Exact]:
    """0 for a missing cell, and all 1 if there is no such column."""
    if column is None:
        return [1] * len(frame)
    with Located(f"column {_core.quote(str(column.name))}"):
        cells = zip(column.array, column.isna(), strict=True)
        return [0 if is_missing else exact(cell) for cell, is_missing in cells]


def _may_be_long(frame: Any) -> bool:
    """A long frame of nothing but numbers has few columns."""
    return _has_words(frame) or 2 <= frame.shape[1] <= 6


def _has_words(frame: Any) -> bool:
    for _, column in frame.select_dtypes(exclude=["number", "bool"]).items():
        try:
            for cell in column.dropna().array[:8]:
                exact(cell)
        except (InputError, TypeError):
            return True
    return False

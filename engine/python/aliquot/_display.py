"""How results show themselves: as text, in a notebook, and as a DataFrame."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction
from html import escape
from typing import TYPE_CHECKING, TypeAlias

from aliquot import _core

if TYPE_CHECKING:
    import pandas

Columns: TypeAlias = Mapping[str, Sequence[object]]

_MOST_ROWS_SHOWN = 60


class Tabular(ABC):
    """A sentence above a table."""

    @abstractmethod
    def _heading(self) -> str: ...

    @abstractmethod
    def _columns(self) -> Columns:
        """All of the table, with exact values. None is an empty cell."""

    def _shown_columns(self) -> Columns:
        return self._columns()

    def to_dataframe(self) -> "pandas.DataFrame":
        """The whole table. Fractions stay exact; `astype(float)` rounds a column."""
        try:
            import pandas
        except ImportError as error:
            raise ImportError("to_dataframe needs pandas: pip install pandas") from error
        return pandas.DataFrame(dict(self._columns()))

    def __repr__(self) -> str:
        columns, rows, remark = _excerpt(self._shown_columns())
        table = _core.table_text(columns, rows, False).rstrip("\n") if rows else ""
        return "\n\n".join(filter(None, [_core.printable(self._heading()), table, remark]))

    def _repr_html_(self) -> str:
        columns, rows, remark = _excerpt(self._shown_columns())
        head = "".join(f"<th>{_markup(title)}</th>" for title, _ in columns)
        body = "".join(
            "<tr>" + "".join(f"<td>{_markup(cell)}</td>" for cell in row) + "</tr>" for row in rows
        )
        parts = [
            f"<p>{_markup(self._heading())}</p>",
            f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>" if rows else "",
            f"<p>{remark}</p>" if remark else "",
        ]
        return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def _excerpt(table: Columns) -> tuple[list[tuple[str, bool]], list[list[str]], str]:
    """The first rows as text, without the empty columns, and a remark on the other rows."""
    shown = {
        title: cells[:_MOST_ROWS_SHOWN]
        for title, cells in table.items()
        if any(cell is not None for cell in cells)
    }
    columns = [
        (title, not any(isinstance(cell, str) for cell in cells)) for title, cells in shown.items()
    ]
    rows = [list(map(_cell_text, row)) for row in zip(*shown.values(), strict=True)]
    left_out = max(map(len, table.values()), default=0) - len(rows)
    remark = f"And {counted(left_out, 'more row')}; to_dataframe() has all." if left_out else ""
    return columns, rows, remark


def _cell_text(cell: object) -> str:
    if isinstance(cell, Fraction):
        return _core.readable(cell)
    if isinstance(cell, float):
        return f"{cell:.4g}"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return "" if cell is None else str(cell)


def _markup(text: str) -> str:
    """Text that stays text. An element around each dollar keeps notebooks from seeing formulas."""
    return escape(_core.printable(text)).replace("$", "<span>$</span>")

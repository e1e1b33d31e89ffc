"""The table that a sweep returns and writes."""

from collections import Counter
from dataclasses import dataclass, field, fields
from pathlib import Path

from aliquot import _core
from aliquot._display import Columns, Tabular, counted
from aliquot._errors import InputError
from aliquot._files import Roles, StrPath, name_of
from aliquot._sweep.child import Row
from aliquot._sweep.tasks import Generated

_INPUT = ["file", *(size.name for size in fields(Generated)), "model", "method", "guess"]
_OUTCOME = ["status", "error", "warnings", "certified", "digest", "funded"]
_SIZE = ["agent_count", "group_count", "alternative_count"]
_COST = ["seconds", "check_seconds", "solve_peak_bytes", "peak_bytes"]
_LENGTHS = [
    "input_length",
    "answer_length",
    "answer_length_bound",
    "denominator_bits",
    "denominator_bits_bound",
]
_TERMS = ["cap", "spend_all", "elasticity", "unspent", "full"]
_AUDIT = ["audit", "efficient", "gainers", "welfare", "greatest_welfare", "price_of_anarchy"]
_SOLVING = [*_OUTCOME, *_SIZE, *_COST, *_core.no_work, *_LENGTHS]

COLUMNS = (*_INPUT, *_SOLVING, "certificate", *_TERMS, *_AUDIT)
_BEGINNING = b"file,family,agents,alternatives,"


def could_be_table(path: Path) -> bool:
    """Whether the file is absent, or empty, or begins as the table of every release does."""
    try:
        with path.open("rb") as file:
            return file.read(len(_BEGINNING)) in (b"", _BEGINNING)
    except FileNotFoundError:
        return True
    except OSError as error:
        raise InputError(f"{name_of(path)}: {error.strerror}") from error


@dataclass(frozen=True, repr=False)
class SweepTable(Tabular):
    """A row for each task, in the order asked for. Each has every column; None is no value."""

    rows: list[Row]
    _files: Roles | None = field(default=None, compare=False, kw_only=True)

    def write_csv(self, path: StrPath) -> None:
        """The file appears whole or not at all, and text stays text for a spreadsheet."""
        columns = [(title, False) for title in COLUMNS]
        rows = [["" if row[key] is None else str(row[key]) for key in COLUMNS] for row in self.rows]
        file = (self._files or Roles()).destination(path, "the table")
        _core.write_file(file, _core.table_text(columns, rows, True))

    def _heading(self) -> str:
        statuses = Counter(row["status"] for row in self.rows).most_common()
        tally = ", ".join(f"{count} {status}" for status, count in statuses)
        return f"{counted(len(self.rows), 'task')}: {tally or 'none'}"

    def _columns(self) -> Columns:
        return {title: [row[title] for row in self.rows] for title in COLUMNS}

    def _shown_columns(self) -> Columns:
        columns = self._columns()
        return {title: columns[title] for title in [*_INPUT, "status", "seconds", "error"]}

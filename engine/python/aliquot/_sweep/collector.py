"""Gets a row for each task: from the journal if it has one, and otherwise from the pool."""

import re
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from pathlib import Path

from aliquot import _core
from aliquot._sweep.journal import Journal
from aliquot._sweep.pools import Pool
from aliquot._sweep.table import COLUMNS
from aliquot._sweep.tasks import Generated, Report, Row, Task


class Collector:
    """Keeps the rows in order while tasks end in any."""

    def __init__(
        self, pool: Pool, journal: Journal, folder: Path | None, advance: Callable[[], object]
    ) -> None:
        self._pool = pool
        self._journal = journal
        self._folder = folder
        self._advance = advance
        self._rows: list[Row] = []
        self._pending: dict[Future[Report], tuple[Task, Row]] = {}

    def add_row(self, cells: Row) -> None:
        self._new_row().update(cells)
        self._advance()

    def add_task(self, task: Task) -> None:
        known = self._journal.recall(task)
        if known is not None:
            path = self._certificate_path(task) if known.get("certified") is not None else None
            if path is None or path.exists():
                self.add_row(known | {"certificate": path and path.name})
                return
        # Enough tasks wait to keep every worker busy, and so few that not all files are in memory.
        while len(self._pending) >= 2 * self._pool.width():
            self._collect()
        self._pending[self._pool.submit(task)] = task, self._new_row()

    def finish(self) -> list[Row]:
        while self._pending:
            self._collect()
        return self._rows

    def _new_row(self) -> Row:
        self._rows.append(dict.fromkeys(COLUMNS))
        return self._rows[-1]

    def _collect(self) -> None:
        """Takes in what ends within a second. By then a cluster may have room for more."""
        for future in wait(self._pending, timeout=1, return_when=FIRST_COMPLETED).done:
            task, row = self._pending.pop(future)
            try:
                report = future.result()
            except self._pool.task_failures as error:
                report = Report(task.cells() | {"status": "crash", "error": str(error)})
            row.update(report.cells)
            path = self._certificate_path(task)
            if path and report.certificate is not None and row["certified"] is not None:
                _core.write_file(path, report.certificate)
                row["certificate"] = path.name
            self._journal.record(task, report.cells)
            self._advance()

    def _certificate_path(self, task: Task) -> Path | None:
        if self._folder is None:
            return None
        source = task.source
        stem = source.family if isinstance(source, Generated) else Path(source.name).stem
        words = [re.sub(r"\W", "_", stem, flags=re.ASCII)[:80], task.variant.model, task.key()[:16]]
        return self._folder / ("-".join(filter(None, words)) + ".json")

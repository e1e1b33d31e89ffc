"""Gets a row for each task: from the journal if it has one, and otherwise from the pool."""

from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait

from aliquot import _core
from aliquot._sweep.child import Row
from aliquot._sweep.journal import Journal
from aliquot._sweep.outputs import Outputs
from aliquot._sweep.pools import Pool
from aliquot._sweep.table import COLUMNS
from aliquot._sweep.tasks import Report, Task


class Collector:
    """Keeps the rows in order while tasks end in any."""

    def __init__(
        self, pool: Pool, journal: Journal, outputs: Outputs, advance: Callable[[], object]
    ) -> None:
        self._pool = pool
        self._journal = journal
        self._outputs = outputs
        self._advance = advance
        self._rows: list[Row] = []
        self._pending: dict[Future[Report], tuple[Task, Row]] = {}
        self._suspects: list[tuple[Task, Row]] = []

    def add_row(self, cells: Row) -> None:
        self._new_row().update(cells)
        self._advance()

    def add_task(self, task: Task) -> None:
        certificate = self._outputs.certificate_of(task)
        known = self._journal.recall(task)
        if known is not None:
            path = certificate if known.get("certified") is not None else None
            if path is None or path.exists():
                self.add_row(known | {"certificate": path and path.name})
                return
        # Enough tasks wait to keep every worker busy, and so few that not all files are in memory.
        while len(self._pending) >= 2 * self._pool.width():
            self._collect()
        self._pending[self._pool.submit(task)] = task, self._new_row()

    def finish(self) -> list[Row]:
        """A dying worker takes all its tasks along, so each is blamed only if it fails alone."""
        while self._pending:
            self._collect()
        for task, row in self._suspects:
            try:
                report = self._pool.submit(task).result()
            except self._pool.task_failures as error:
                report = Report(task.cells() | {"status": "crash", "error": str(error)})
            self._keep(task, row, report)
        return self._rows

    def _new_row(self) -> Row:
        self._rows.append(dict.fromkeys(COLUMNS))
        return self._rows[-1]

    def _collect(self) -> None:
        """Takes in what ends within a second. By then a cluster may have room for more."""
        for future in wait(self._pending, timeout=1, return_when=FIRST_COMPLETED).done:
            task, row = self._pending.pop(future)
            if isinstance(future.exception(), self._pool.task_failures):
                self._suspects.append((task, row))
            else:
                self._keep(task, row, future.result())

    def _keep(self, task: Task, row: Row, report: Report) -> None:
        row.update(report.cells)
        path = self._outputs.certificate_of(task)
        if path and report.certificate is not None and row["certified"] is not None:
            _core.write_file(str(path), report.certificate)
            row["certificate"] = path.name
        self._journal.record(task, report.cells)
        self._advance()

"""The record of finished tasks, from which an interrupted sweep resumes."""

import fcntl
import json
from collections.abc import Iterator
from contextlib import contextmanager
from io import FileIO
from math import inf
from pathlib import Path
from typing import Any

from aliquot._errors import InputError, OutputError
from aliquot._files import name_of
from aliquot._sweep.child import Row
from aliquot._sweep.tasks import OUT_OF_MEMORY, Task

_FIRST_LINE = b'{"format": "aliquot-sweep-journal", "version": 1}\n'


class Journal:
    """A line of JSON for each task, appended as it ends. With no file, it keeps nothing."""

    def __init__(self, file: FileIO | None = None) -> None:
        self._file = file
        self._entries: dict[str, dict[str, Any]] = {}
        if file is not None:
            self._load(file)

    def recall(self, task: Task) -> Row | None:
        """The task's row, unless it should run again, because the machine may now do better."""
        entry = self._entries.get(task.key)
        if entry is None or entry["row"]["status"] == "crash":
            return None
        if OUT_OF_MEMORY.items() <= entry["row"].items():
            return None
        if entry["row"]["status"] == "timeout" and (task.time_limit or inf) > entry["time_limit"]:
            return None
        return dict(entry["row"])

    def record(self, task: Task, row: Row) -> None:
        entry = {"key": task.key, "time_limit": task.time_limit, "row": row}
        self._append(json.dumps(entry).encode() + b"\n")

    def _load(self, file: FileIO) -> None:
        file.seek(0)
        content = file.readall()
        if not _FIRST_LINE.startswith(content[: len(_FIRST_LINE)]):
            raise InputError(f"{name_of(file.name)}: this is not the journal of a sweep")
        whole = content[: content.rfind(b"\n") + 1]  # A killed sweep may leave half a line.
        for number, line in enumerate(whole.splitlines()[1:], start=2):
            try:
                entry = json.loads(line)
                self._entries[entry["key"]] = entry
            except (ValueError, KeyError, TypeError) as error:
                place = f"{name_of(file.name)}: line {number}"
                raise InputError(f"{place} is damaged; remove it to run its task again") from error
        file.truncate(len(whole))
        if not whole:
            self._append(_FIRST_LINE)

    def _append(self, line: bytes) -> None:
        if self._file is None:
            return
        try:
            while line:
                line = line[self._file.write(line) :]
        except OSError as error:
            raise OutputError(f"{name_of(self._file.name)}: {error.strerror}") from error


@contextmanager
def open_journal(path: Path | None) -> Iterator[Journal]:
    """No other sweep can use the journal meanwhile."""
    if path is None:
        yield Journal()
        return
    try:
        file = FileIO(path, "a+")
    except OSError as error:
        raise InputError(f"{name_of(path)}: {error.strerror}") from error
    with file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"{name_of(path)}: another sweep is writing it") from None
        yield Journal(file)

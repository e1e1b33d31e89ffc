"""Runs a task in a process of its own.

That is what makes a time limit firm, a crash harmless, and the peak memory the task's alone. It is
the same on this machine and on a Dask worker.
"""

import json
import os
import pickle
import signal
import subprocess
import sys
from typing import Self

from aliquot._sweep.tasks import OUT_OF_MEMORY, OUT_OF_MEMORY_STATUS, Report, Row, Task


class Lifeline:
    """A pipe that carries nothing. Tasks end when it is cut, or when its owner dies."""

    def __init__(self) -> None:
        self.descriptor, held = os.pipe()
        self._held = os.fdopen(held, "wb")

    def cut(self) -> None:
        self._held.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.cut()
        os.close(self.descriptor)


def run_task(task: Task, lifeline: Lifeline, memory_limit: int | None = None) -> Report:
    start = "from aliquot._sweep.child import main; main()"
    ended = subprocess.run(
        [sys.executable, "-P", "-c", start, str(lifeline.descriptor), str(memory_limit or 0)],
        input=pickle.dumps(task),
        capture_output=True,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, map(str, sys.path)))},
        pass_fds=[lifeline.descriptor],
        start_new_session=True,  # Ctrl-C is for the sweep. Here it would look like a crash.
        check=False,
    )
    cells = task.cells()
    *whole_lines, _ = ended.stdout.split(b"\n")
    for line in whole_lines:
        if line.startswith(b"{"):  # FLINT prints its last words to standard output.
            cells |= json.loads(line)
    if "status" not in cells:
        cells |= _cause_of_end(ended, "checking" if "seconds" in cells else "solving")
    return Report(cells, cells.pop("certificate", None))


def _cause_of_end(ended: subprocess.CompletedProcess[bytes], stage: str) -> Row:
    if ended.returncode == -signal.SIGALRM:
        return {"status": "timeout", "error": f"the time limit has passed while {stage}"}
    if ended.returncode == OUT_OF_MEMORY_STATUS:
        return OUT_OF_MEMORY
    if ended.returncode < 0:
        cause = signal.strsignal(-ended.returncode)
    else:
        last_line = ended.stderr.decode(errors="backslashreplace").strip().rpartition("\n")[2]
        cause = last_line or f"exit status {ended.returncode}"
    return {"status": "crash", "error": f"the process ended while {stage}: {cause}"}

"""Runs each task in a process of its own, which a fork server makes.

That is what makes a time limit firm, a crash harmless, and the peak memory the task's alone. It is
the same on this machine and on a Dask worker.
"""

import hashlib
import json
import os
import pickle
import signal
import subprocess
import sys
from collections import deque
from contextlib import suppress
from pathlib import Path

from aliquot import _core
from aliquot._sweep.child import OUT_OF_MEMORY_STATUS, Order, Row
from aliquot._sweep.server import SIGNAL_STATUS
from aliquot._sweep.tasks import OUT_OF_MEMORY, Report, Task

# A bare package stands in for ours, whose __init__.py imports far more than a server should.
_START = """\
import sys
sys.modules["aliquot"] = package = type(sys)("aliquot")
package.__path__ = sys.argv[3:]
from aliquot._sweep.server import main
main(int(sys.argv[1]), int(sys.argv[2]))
"""


class Servers:
    """A fork server for each thread that runs tasks, started when it is needed. Or, `in_pairs`, two
    that take turns: while one's task runs, the other clears away its last and forks for the next.

    They hold one end of a lifeline, a pipe that nobody reads. When it becomes readable, because it
    is cut or its owner has died, they end, and so do their tasks.
    """

    def __init__(self, memory_limit: int | None = None, *, in_pairs: bool = False) -> None:
        self._memory_limit = memory_limit or 0
        self._in_pairs = in_pairs
        self._lifeline, self._held = os.pipe()
        self._idle: deque[_Server] = deque()

    def run(self, task: Task) -> Report:
        server = self._live_server()
        cells = task.cells()
        if server.fill_in(cells, task.order()):
            self._idle.append(server)
        else:
            status, said = server.end()
            if "status" not in cells:
                stage = "checking" if "seconds" in cells else "solving"
                cells |= _cause_of_end(status, said, stage)
        if "shares" in cells:
            cells["digest"] = _digest_of(cells.pop("shares"))
        return Report(cells, cells.pop("certificate", None))

    def cut(self) -> None:
        """Closing would not do, if the caller has forked a process that holds our end too."""
        os.write(self._held, b"\n")

    def close(self) -> None:
        """Once no thread is in `run`. No process outlives this call."""
        self.cut()
        os.close(self._held)
        os.close(self._lifeline)
        while self._idle:
            self._idle.pop().end()

    def _live_server(self) -> "_Server":
        with suppress(IndexError):
            while (server := self._idle.popleft()).has_ended():
                server.end()
            return server
        if self._in_pairs:
            self._idle.append(_Server(self._lifeline, self._memory_limit))
        return _Server(self._lifeline, self._memory_limit)


class _Server:
    def __init__(self, lifeline: int, memory_limit: int) -> None:
        folders = [Path(__file__).parents[1], Path(_core.__file__).parent]
        self._process = subprocess.Popen(
            [sys.executable, "-PSc", _START, str(lifeline), str(memory_limit), *folders],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, map(str, sys.path)))},
            pass_fds=[lifeline],
            start_new_session=True,  # Ctrl-C is for the sweep. Here it would look like a crash.
        )

    def fill_in(self, cells: Row, order: Order) -> bool:
        """Adds what the task tells, and says whether it came to its end."""
        orders, replies = self._process.stdin, self._process.stdout
        assert orders and replies
        try:
            pickle.dump(order, orders)
            orders.flush()
            while (more := pickle.load(replies)) is not None:
                cells |= more
        except (BrokenPipeError, EOFError, pickle.UnpicklingError):
            return False
        return True

    def has_ended(self) -> bool:
        return self._process.poll() is not None

    def end(self) -> tuple[int, bytes]:
        """Its exit status, negative for a signal to it or its task, and their standard error."""
        _, said = self._process.communicate()
        status = self._process.returncode
        return SIGNAL_STATUS - status if status > SIGNAL_STATUS else status, said


def _cause_of_end(status: int, said: bytes, stage: str) -> Row:
    if status == -signal.SIGALRM:
        return {"status": "timeout", "error": f"the time limit has passed while {stage}"}
    if status == OUT_OF_MEMORY_STATUS:
        return OUT_OF_MEMORY
    if status < 0:
        cause = signal.strsignal(-status)
    else:
        last_line = said.decode(errors="backslashreplace").strip().rpartition("\n")[2]
        cause = last_line or f"exit status {status}"
    return {"status": "crash", "error": f"the process ended while {stage}: {cause}"}


def _digest_of(shares: list[tuple[str, int, int]]) -> str:
    """Of the funded alternatives in any order. Hexadecimal takes linear time at any length."""
    funded = sorted((id_, f"{above:x}/{below:x}") for id_, above, below in shares)
    return "sha256:" + hashlib.sha256(json.dumps(funded).encode()).hexdigest()[:32]

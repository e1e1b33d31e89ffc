"""The process that runs one task.

It reads the task from standard input, and writes a line of JSON whenever it has learnt some cells.
So what is known before a time-out or a crash is kept.
"""

import hashlib
import json
import os
import pickle
import resource
import signal
import sys
import threading
import time
import warnings
from collections.abc import Iterator
from pathlib import Path

from aliquot import _core
from aliquot._checker import Verdict, check
from aliquot._errors import InputError, LimitError
from aliquot._solve import Equilibrium, solve
from aliquot._sweep.tasks import OUT_OF_MEMORY, OUT_OF_MEMORY_STATUS, Row, Task

# The certificate is our own, and the game in it has passed the limits on input.
_UNLIMITED = dict.fromkeys(["file-bytes", "agents", "alternatives", "digits"], 2**62)


def main() -> None:
    lifeline, memory_limit = map(int, sys.argv[1:])
    threading.Thread(target=_end_with_lifeline, args=[lifeline], daemon=True).start()
    _core.exit_when_out_of_memory(OUT_OF_MEMORY_STATUS)
    if memory_limit:
        _limit_memory(memory_limit)
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    try:
        for cells in _work_on(pickle.load(sys.stdin.buffer)):
            _tell(cells)
    except InputError as error:
        _tell({"status": "bad-input", "error": str(error)})
    except LimitError as error:
        _tell({"status": "limit", "error": str(error)})
    except MemoryError:
        _tell(OUT_OF_MEMORY)
    _tell({"peak_bytes": _peak_bytes()})


def _work_on(task: Task) -> Iterator[Row]:
    _start_alarm(task.time_limit)
    game = task.source._load()
    variant = task.variant
    model = game._election.settled_model(variant.model or game.model)
    yield {
        "model": model,
        "warnings": "; ".join(game._election.warnings()) or None,
        "agent_count": game.agent_count,
        "group_count": game._election.group_count(),
        "alternative_count": len(game.alternatives),
    }

    start = time.perf_counter()
    with warnings.catch_warnings(record=True, action="always") as caught:
        result = solve(
            game,
            model,
            method=variant.method,
            guess=variant.guess,
            cap=variant.cap.split() if variant.cap else None,
            spend_all=variant.spend_all,
            elasticity=variant.elasticity,
        )
    yield {"seconds": time.perf_counter() - start, "solve_peak_bytes": _peak_bytes(), **result.work}
    if caught:
        yield {
            "warnings": "; ".join([*game._election.warnings(), *(str(w.message) for w in caught)])
        }

    _start_alarm(task.time_limit)
    yield {"digest": _digest_of(result), "funded": sum(map(bool, result.distribution.values()))}
    if result.game.caps:
        yield {"unspent": float(1 - sum(result.distribution.values())), "full": len(result.full)}
    if model == "leontief" and result.game._election.is_in_paper(model):
        yield dict(result._solution.lengths(game._election))
    certificate = result.certificate()
    if task.wants_certificate:
        yield {"certificate": certificate}
    start = time.perf_counter()
    try:
        verdict = check(certificate.encode(), limits=_UNLIMITED)
    except InputError as error:
        verdict = Verdict(proved=False, message=str(error))
    _start_alarm(None)
    yield {
        "status": "ok" if verdict else "rejected",
        "error": None if verdict else verdict.message,
        "certified": verdict.proved,
        "check_seconds": time.perf_counter() - start,
    }


def _digest_of(result: Equilibrium) -> str:
    """Of the funded alternatives in any order. Hexadecimal takes linear time at any length."""
    funded = sorted(
        (id_, f"{share.numerator:x}/{share.denominator:x}")
        for id_, share in result.distribution.items()
        if share
    )
    return "sha256:" + hashlib.sha256(json.dumps(funded).encode()).hexdigest()[:32]


def _tell(cells: Row) -> None:
    print(json.dumps(cells), flush=True)


def _start_alarm(seconds: float | None) -> None:
    """The signal ends the process wherever it is, even inside one long multiplication."""
    signal.setitimer(signal.ITIMER_REAL, min(seconds or 0, 1e8))


def _limit_memory(most_bytes: int) -> None:
    current, ceiling = resource.getrlimit(resource.RLIMIT_DATA)
    if current == resource.RLIM_INFINITY or most_bytes < current:
        resource.setrlimit(resource.RLIMIT_DATA, (most_bytes, ceiling))


def _end_with_lifeline(descriptor: int) -> None:
    os.read(descriptor, 1)
    os._exit(1)


def _peak_bytes() -> int | None:
    """From Linux's own record. The figure of getrusage() would start at our parent's peak."""
    status = Path("/proc/self/status")
    for line in status.read_text().splitlines() if status.exists() else []:
        if line.startswith("VmHWM:"):
            return int(line.split()[1]) * 1024
    return None

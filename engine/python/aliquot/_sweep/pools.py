"""Where tasks run. Both places hand out the futures of concurrent.futures."""

import logging
import os
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from aliquot._errors import Error, InputError
from aliquot._sweep.process import Servers
from aliquot._sweep.tasks import Report, Task

if TYPE_CHECKING:
    from distributed import Client


@dataclass(frozen=True)
class Pool:
    submit: Callable[[Task], Future[Report]]
    #: How many tasks can run at once. A cluster may grow and shrink.
    width: Callable[[], int]
    #: Failures that may be the fault of one task. Any other ends the sweep.
    task_failures: tuple[type[Exception], ...] = ()


@contextmanager
def local_pool(jobs: int | None) -> Iterator[Pool]:
    """Each thread only waits for the process of its task."""
    width = jobs or _usable_cores()
    servers = Servers(in_pairs=2 * width <= _usable_cores())
    with closing(servers), ThreadPoolExecutor(width) as threads:
        try:
            yield Pool(lambda task: threads.submit(servers.run, task), lambda: width)
        finally:
            threads.shutdown(wait=False, cancel_futures=True)
            servers.cut()


@contextmanager
def dask_pool(cluster: "Client | str") -> Iterator[Pool]:
    """Dask reruns the tasks of a worker that it loses. A client of the caller's stays open."""
    try:
        from distributed import Client, KilledWorker
        from distributed.comm.core import CommClosedError
    except ImportError as error:
        raise ImportError("a cluster needs Dask: pip install 'dask[distributed]'") from error

    try:
        client = Client(cluster, set_as_default=False) if isinstance(cluster, str) else cluster
    except ValueError as error:
        raise InputError(f"{cluster!r} is no scheduler's address: {error}") from error
    executor = client.get_executor(pure=False)
    with _without_dask_tracebacks():
        try:
            yield Pool(
                lambda task: executor.submit(_run_on_worker, task),
                lambda: max(1, sum(client.nthreads().values())),
                (KilledWorker,),
            )
        except Error:
            raise
        except Exception as error:
            # What Dask raises depends on the call that meets the loss.
            if isinstance(error, CancelledError | CommClosedError) or client.status != "running":
                raise ConnectionError("the cluster is lost, or has cancelled a task") from error
            raise
        finally:
            if client.status == "running":
                executor.shutdown(wait=False)  # Cancels what has not begun.
            if client is not cluster:
                client.close()


@contextmanager
def _without_dask_tracebacks() -> Iterator[None]:
    """Dask logs one for each attempt to reach a lost scheduler, and then raises the loss too."""

    def has_none(record: logging.LogRecord) -> bool:
        return not record.exc_info

    logs = [logging.getLogger(f"distributed.{part}") for part in ("batched", "client", "core")]
    for log in logs:
        log.addFilter(has_none)
    try:
        yield
    finally:
        for log in logs:
            log.removeFilter(has_none)


def _run_on_worker(task: Task) -> Report:
    """Dask watches the memory of the worker's own process only, so the task's gets a limit."""
    from distributed import get_worker

    return _servers_of_worker(get_worker().memory_manager.memory_limit).run(task)


@cache
def _servers_of_worker(memory_limit: int | None) -> Servers:
    """A worker does not learn when a sweep is over, so these end with its process."""
    return Servers(memory_limit)


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1

"""Where tasks run. Both places hand out the futures of concurrent.futures."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

from aliquot._errors import InputError
from aliquot._sweep.process import Lifeline, run_task
from aliquot._sweep.tasks import Report, Task

if TYPE_CHECKING:
    from distributed import Client


@dataclass(frozen=True)
class Pool:
    submit: Callable[[Task], Future[Report]]
    #: How many tasks can run at once. A cluster may grow and shrink.
    width: Callable[[], int]
    #: Failures that belong to one task. Any other ends the sweep.
    task_failures: tuple[type[Exception], ...] = ()


@contextmanager
def local_pool(jobs: int | None) -> Iterator[Pool]:
    """Each thread only waits for the process of its task."""
    width = jobs or _usable_cores()
    with Lifeline() as lifeline, ThreadPoolExecutor(width) as threads:
        try:
            yield Pool(lambda task: threads.submit(run_task, task, lifeline), lambda: width)
        finally:
            threads.shutdown(wait=False, cancel_futures=True)
            lifeline.cut()


@contextmanager
def dask_pool(cluster: "Client | str") -> Iterator[Pool]:
    """Dask reruns the tasks of a worker that it loses. A client of the caller's stays open."""
    try:
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise ImportError("a cluster needs Dask: pip install 'dask[distributed]'") from error

    with ExitStack() as stack:
        if isinstance(cluster, str):
            try:
                client: Client = stack.enter_context(Client(cluster, set_as_default=False))
            except ValueError as error:
                raise InputError(f"{cluster!r} is no scheduler's address: {error}") from error
        else:
            client = cluster
        executor = client.get_executor(pure=False)
        stack.callback(executor.shutdown, wait=False)  # Cancels what has not begun.
        try:
            yield Pool(
                lambda task: executor.submit(run_task, task),
                lambda: max(1, sum(client.nthreads().values())),
                (KilledWorker,),
            )
        except CancelledError as error:
            raise ConnectionError("the cluster is lost, or has cancelled a task") from error


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1

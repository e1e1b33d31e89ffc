"""The sweep itself: its arguments, and the tasks that they stand for."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, replace
from itertools import product
from typing import TYPE_CHECKING, TypeVar

from aliquot import _core
from aliquot._errors import InputError
from aliquot._files import StrPath, content_of, name_of
from aliquot._game import Cap, cap_texts
from aliquot._numbers import natural
from aliquot._sources import ReadOptions
from aliquot._sweep.collector import Collector
from aliquot._sweep.journal import open_journal
from aliquot._sweep.outputs import Outputs
from aliquot._sweep.pools import dask_pool, local_pool
from aliquot._sweep.table import SweepTable
from aliquot._sweep.tasks import File, Generated, Task, Variant

if TYPE_CHECKING:
    from distributed import Client

T = TypeVar("T")


def sweep(
    inputs: Iterable[StrPath | Generated],
    *,
    models: Iterable[str] | None = None,
    methods: Iterable[str] = ("market",),
    guesses: Iterable[bool] = (True,),
    read_options: ReadOptions | None = None,
    time_limit: float | None = None,
    out: StrPath | None = None,
    certificates: StrPath | None = None,
    jobs: int | None = None,
    cluster: "Client | str | None" = None,
    progress: bool = True,
    cap: Cap | None = None,
    spend_all: bool = False,
    elasticity: int | None = None,
    audit: bool = False,
) -> SweepTable:
    """Solves each input in each model, by each method, and checks each certificate.

    A bad file, a time-out or a crash is a row like any other, and the sweep goes on.

    Args:
        inputs: paths of files, and games to generate.
        models: by default each game's own.
        guesses: (True, False) solves both with and without the floating-point guess.
        read_options: the keywords of `read`, for every file.
        time_limit: seconds for a task to read and solve, and as many again to check.
        out: a CSV file for the table. A later call with it runs only what is left to do.
            It replaces no file but an earlier table.
        certificates: a folder to keep the certificates in.
        jobs: how many tasks run at once on this machine; by default one for each core.
        cluster: a dask.distributed Client, or a scheduler's address, to run on instead.
        progress: whether to show a bar on standard error.
        cap, spend_all: as in `solve`, for every task.
        elasticity: as in `solve`, for the tasks whose model is ces or the game's own.
        audit: whether to audit each equilibrium too, where its model allows that.
    """
    sources = _listed("inputs", inputs)
    if elasticity is not None:
        elasticity = natural("elasticity", elasticity)
    variants = [
        replace(
            variant,
            cap=" ".join(cap_texts(cap)) or None,
            spend_all=bool(spend_all),
            elasticity=elasticity if variant.model in ("ces", None) else None,
            audit=bool(audit),
        )
        for variant in _variants(models, methods, guesses)
    ]
    if elasticity is not None and not any(variant.elasticity for variant in variants):
        raise InputError("an elasticity needs the ces model")
    _core.require_read_options(read_options or {})
    if time_limit is not None and not time_limit > 0:
        raise InputError("the time limit is not positive")
    if jobs is not None and (jobs < 1 or cluster is not None):
        raise InputError("jobs is not positive" if jobs < 1 else "jobs does not apply to a cluster")
    seconds = None if time_limit is None else float(time_limit)
    files = [source for source in sources if not isinstance(source, Generated)]
    if weights_file := (read_options or {}).get("weights_file"):
        files.append(weights_file)
    outputs = Outputs(files, out, certificates)

    with (
        open_journal(outputs.journal) as journal,
        local_pool(jobs) if cluster is None else dask_pool(cluster) as pool,
        _progress_bar(len(sources) * len(variants), progress) as advance,
    ):
        collector = Collector(pool, journal, outputs, advance)
        for source in sources:
            try:
                loaded = _loaded(source, read_options or {})
            except InputError as error:
                assert not isinstance(source, Generated)
                failure = {"file": name_of(source), "status": "bad-input", "error": str(error)}
                for variant in variants:
                    collector.add_row(failure | asdict(variant))
            else:
                for variant in variants:
                    collector.add_task(Task(loaded, variant, seconds, certificates is not None))
        table = SweepTable(collector.finish(), _files=outputs.roles)
        if outputs.table is not None:
            table.write_csv(outputs.table)
    return table


@contextmanager
def _progress_bar(tasks: int, is_shown: bool) -> Iterator[Callable[[], object]]:
    """Gives the call that counts a task. Importing tqdm takes as long as a dozen small tasks."""
    if not is_shown:
        yield lambda: None
        return
    from tqdm import tqdm

    with tqdm(total=tasks, unit="task") as bar:
        yield bar.update


def _listed(name: str, items: Iterable[T]) -> list[T]:
    if isinstance(items, str | os.PathLike):
        raise TypeError(f"{name} takes a list, even of one")
    return list(items)


def _variants(
    models: Iterable[str] | None, methods: Iterable[str], guesses: Iterable[bool]
) -> list[Variant]:
    named: Sequence[str | None] = [None] if models is None else _listed("models", models)
    variants = [
        Variant(model, method, bool(guess))
        for model, method, guess in product(named, _listed("methods", methods), guesses)
    ]
    for variant in variants:
        _core.require_method(variant.method)
        if variant.model is not None:
            _core.require_model(variant.model)
    return variants


def _loaded(source: StrPath | Generated, options: ReadOptions) -> File | Generated:
    if isinstance(source, Generated):
        return source
    return File(name_of(source), content_of(source), options)

"""A real scheduler and worker processes, on loopback."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import dask
import pytest
from distributed import Client, LocalCluster, WorkerPlugin

import aliquot
from support import EXAMPLES, PROGRAMS, results_of, wait_until


@pytest.fixture
def client():
    with (
        LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address="127.0.0.1:0") as scheduler,
        Client(scheduler) as client,
    ):
        yield client


@pytest.fixture
def workers(client, tmp_path_factory):
    """They start in a folder of their own, so they cannot open the sweep's relative paths."""
    folder = tmp_path_factory.mktemp("workers")
    command = [sys.executable, "-m", "distributed.cli.dask_worker", client.scheduler.address]
    command += ["--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0", "--no-dashboard"]
    command += ["--nthreads", "1", "--no-nanny", "--local-directory", folder]
    processes = [subprocess.Popen(command, cwd=folder) for _ in range(2)]
    try:
        client.wait_for_workers(2, timeout=300)
        yield processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_a_cluster_that_loses_a_worker_gives_the_local_results(
    client, workers, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "town.pb").write_bytes((EXAMPLES / "town.pb").read_bytes())
    (tmp_path / "bad.pb").write_text("META\n")
    inputs = [*(aliquot.Generated("sparse", seed=seed) for seed in range(6)), "bad.pb", "town.pb"]

    def sweep(name, **options):
        return aliquot.sweep(
            inputs, models=["leontief", "l1"], out=f"{name}.csv", certificates=name, **options
        ).rows

    [victim] = (worker for worker, pid in client.run(os.getpid).items() if pid == workers[0].pid)
    workers[0].send_signal(signal.SIGSTOP)  # So it dies with tasks in hand.
    with ThreadPoolExecutor() as background:
        running = background.submit(sweep, "cluster", cluster=client.scheduler.address)
        wait_until(lambda: running.done() or client.processing()[victim])
        workers[0].kill()
        assert not running.done()
        rows = running.result()

    assert len(client.nthreads()) == 1
    assert [row["status"] for row in rows] == ["ok"] * 12 + ["bad-input"] * 2 + ["ok"] * 2
    assert results_of(rows) == results_of(sweep("local"))
    for path in (tmp_path / "local").iterdir():
        assert (tmp_path / "cluster" / path.name).read_bytes() == path.read_bytes()

    [row] = aliquot.sweep(["town.pb"], cluster=client).rows
    assert (row["digest"], client.status) == (rows[-2]["digest"], "running")


def one_worker(**options):
    """By default it has a nanny, which starts it again when it dies."""
    return LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        **options,
    )


def test_only_the_task_that_kills_a_worker_is_blamed():
    class DiesOfOneTask(WorkerPlugin):
        def setup(self, worker):
            self.tasks = worker.state.tasks

        def transition(self, key, start, finish, **_):
            if finish == "executing" and "chain" in repr(self.tasks[key].run_spec.args):
                os.kill(os.getpid(), signal.SIGKILL)

    games = [aliquot.Generated("chain"), aliquot.Generated("sparse")]
    with (
        dask.config.set({"distributed.scheduler.allowed-failures": 0}),
        # Or the cluster gives up a worker that a busy machine is slow to start again.
        dask.config.set({"distributed.deploy.lost-worker-timeout": "10m"}),
        one_worker() as cluster,
        Client(cluster) as client,
    ):
        client.register_plugin(DiesOfOneTask())
        rows = aliquot.sweep(games, cluster=client, progress=False).rows
    assert [row["status"] for row in rows] == ["crash", "ok"]


def test_a_task_keeps_to_the_memory_limit_of_its_worker():
    """If the large game were made, the method would refuse it before it took still more."""
    large = aliquot.Generated("chain", agents=20_000_000)
    with one_worker(memory_limit="300MB") as cluster:
        games = [large, aliquot.Generated("approvals")]
        rows = aliquot.sweep(games, methods=["lp"], cluster=cluster.scheduler_address).rows
    assert [(row["status"], row["error"]) for row in rows] == [
        ("limit", "out of memory"),
        ("ok", None),
    ]


CALL_FROM_PYTHON = """
import aliquot, sys
games = [aliquot.Generated("sparse", seed=seed) for seed in range(1000)]
try:
    aliquot.sweep(games, out="t", cluster=sys.argv[1], progress=False)
except OSError as error:
    print("aliquot: error:", error, file=sys.stderr)
    sys.exit(3)
"""


@pytest.mark.parametrize(
    "call",
    [
        [
            PROGRAMS / "aliquot",
            "sweep",
            "--family=sparse",
            "--seed=1..999",
            "--out=t",
            "--scheduler",
        ],
        [sys.executable, "-c", CALL_FROM_PYTHON],
    ],
    ids=["command", "function"],
)
def test_a_lost_scheduler_is_one_line(tmp_path, monkeypatch, call):
    monkeypatch.setenv("ALIQUOT_PYTHON", sys.executable)
    monkeypatch.setenv("DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT", "10s")
    journal = tmp_path / "t.journal"
    with one_worker(processes=False, protocol="tcp") as cluster:
        process = subprocess.Popen(
            [*call, cluster.scheduler_address], cwd=tmp_path, stderr=subprocess.PIPE, text=True
        )
        wait_until(lambda: journal.exists() and journal.read_text().count("\n") > 1)
        cluster.sync(cluster.scheduler.close)
        _, said = process.communicate()
        # Closing calls the lost scheduler, by default for half a minute.
        with dask.config.set({"distributed.comm.timeouts.connect": "100ms"}):
            cluster.close()
    *logged, last = said.splitlines()
    assert last == "aliquot: error: the cluster is lost, or has cancelled a task"
    # A function leaves the caller's log on, so Dask may add lines of its own there.
    assert not logged or call[0] == sys.executable
    assert "Traceback" not in said
    assert process.returncode == 3

"""A real scheduler and two worker processes, on loopback."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from distributed import Client, LocalCluster

import aliquot
from support import EXAMPLES, results_of, wait_until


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

    def finished():
        return len(list(tmp_path.glob("cluster/*.json")))

    victim = psutil.Process(workers[0].pid)
    with ThreadPoolExecutor() as background:
        running = background.submit(sweep, "cluster", cluster=client.scheduler.address)
        wait_until(lambda: running.done() or (finished() >= 2 and victim.children()))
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

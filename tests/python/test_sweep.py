import csv
import json
import os
import resource
import signal
import subprocess
import sys
from contextlib import closing

import psutil
import pytest

import aliquot
from aliquot import Generated
from aliquot._sweep.process import Servers
from aliquot._sweep.tasks import Task, Variant
from support import EXAMPLES, PROGRAMS, results_of, run, wait_until

TOWN = EXAMPLES / "town.pb"
ENDLESS = Generated("dense", agents=14, alternatives=12)  # For the ellipsoid method.


@pytest.fixture(autouse=True)
def this_python(monkeypatch):
    monkeypatch.setenv("ALIQUOT_PYTHON", sys.executable)


def sweep(inputs, **options):
    return aliquot.sweep(inputs, progress=False, **options).rows


def table_in(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def start(*words):
    """The command, in the background, with Ctrl-C working even if ours is ignored."""
    return subprocess.Popen(
        [PROGRAMS / "aliquot", "sweep", *map(str, words)],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def task_of(process):
    """The process in which a sweep that we started runs an endless task, once that has begun."""

    def at_work():
        forks = [fork for server in sweep.children() for fork in server.children()]
        return [fork for fork in forks if fork.cpu_times().user > 0.05]

    sweep = psutil.Process(process.pid)
    wait_until(at_work)
    return at_work()[0]


def test_rows_hold_what_direct_calls_give(tmp_path):
    weighted = Generated("sparse", agents=4, weight_bits=2, cloned=True)
    rows = sweep([TOWN, weighted], models=["leontief", "l1"], certificates=tmp_path)
    games = [aliquot.read(TOWN), aliquot.generate("sparse", agents=4, weight_bits=2).cloned()]
    asked = [(game, model) for game in games for model in ["leontief", "l1"]]
    for row, (game, model) in zip(rows, asked, strict=True):
        result = aliquot.solve(game, model)
        lengths = aliquot.lengths(game)
        expected = {"status": "ok", "certified": True, "model": model, **result.work}
        expected |= lengths if model == "leontief" else dict.fromkeys(lengths)
        assert {key: row[key] for key in expected} == expected
        assert row["agent_count"] == game.agent_count
        assert 0 < row["solve_peak_bytes"] <= row["peak_bytes"]
        assert (tmp_path / row["certificate"]).read_text() == result.certificate()
    assert len({row["digest"] for row in rows}) == 4


def test_methods_agree_by_digest():
    rows = sweep(
        [Generated("approvals", agents=5)], methods=["market", "lp"], guesses=[True, False]
    )
    assert [row["status"] for row in rows] == ["ok"] * 4
    assert len({row["digest"] for row in rows}) == 1


def test_failures_are_rows_and_names_stay_text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "=1+1.pb").write_text("META\n")
    inputs = ["=1+1.pb", "absent", Generated("dense", agents=99), Generated("chain", agents=2)]
    rows = sweep(inputs, methods=["ellipsoid"], out="table.csv")
    assert [row["status"] for row in rows] == ["bad-input", "bad-input", "limit", "ok"]
    assert run("aliquot", "solve", "=1+1.pb").stderr == f"aliquot: error: {rows[0]['error']}\n"
    first = table_in(tmp_path / "table.csv")[0]
    assert (first["file"], first["error"][:2]) == ("'=1+1.pb", "'=")


def test_a_time_out_is_a_row_and_runs_again_only_with_more_time(tmp_path):
    for limit, entries in [(0.02, 1), (0.01, 1), (0.03, 2)]:
        [row] = sweep([ENDLESS], methods=["ellipsoid"], time_limit=limit, out=tmp_path / "t")
        assert (row["status"], row["family"]) == ("timeout", "dense")
        assert len((tmp_path / "t.journal").read_text().splitlines()) == 1 + entries


ENDLESS_CALL = ["--family", "dense", "--agents", 14, "--alternatives", 12, "--jobs", 1]


@pytest.mark.parametrize("victim", ["task", "server"])
def test_a_crash_is_a_row_and_the_sweep_goes_on(tmp_path, victim):
    with start(*ENDLESS_CALL, "--method", "ellipsoid,market", "--out", tmp_path / "t") as process:
        task = task_of(process)
        (task if victim == "task" else task.parent()).kill()
    assert (process.returncode, has_ended(task)) == (0, True)
    assert [(row["status"], row["error"]) for row in table_in(tmp_path / "t")] == [
        ("crash", "the process ended while solving: Killed"),
        ("ok", ""),
    ]


def test_a_task_inherits_no_memory_and_leaves_no_process():
    before = psutil.Process().children(recursive=True)
    small, large = Generated("sparse"), Generated("approvals", agents=30_000, alternatives=50)
    peaks = [row["peak_bytes"] for row in sweep([small, large, small, small], jobs=1)]
    assert peaks[1] > 2 * peaks[0]
    assert max(peaks[2:]) < 1.2 * peaks[0]
    assert psutil.Process().children(recursive=True) == before


def test_a_server_that_dies_between_tasks_costs_no_task():
    task = Task(Generated("sparse"), Variant(None, "market", True), None, False)
    before = set(psutil.Process().children())
    with closing(Servers()) as servers:
        servers.run(task)
        [server] = set(psutil.Process().children()) - before
        wait_until(server.children)
        server.kill()
        wait_until(lambda: has_ended(server))
        assert servers.run(task).cells["status"] == "ok"


def test_a_time_limit_holds_for_its_own_task_only():
    limits = [(Variant(None, "ellipsoid", True), 0.01), (Variant(None, "market", True), None)]
    with closing(Servers()) as servers:
        reports = [servers.run(Task(ENDLESS, *limit, False)) for limit in limits * 2]
    assert [report.cells["status"] for report in reports] == ["timeout", "ok"] * 2


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_a_stopped_sweep_leaves_no_process_and_no_table(tmp_path, stop):
    with start(*ENDLESS_CALL, "--method", "ellipsoid", "--out", tmp_path / "t") as process:
        task_of(process)
        helpers = psutil.Process(process.pid).children(recursive=True)
        try:
            with pytest.raises(aliquot.InputError, match="another sweep"):
                sweep([TOWN], out=tmp_path / "t")
        finally:
            process.send_signal(stop)
    assert process.returncode == -stop
    wait_until(lambda: all(map(has_ended, helpers)))
    assert not (tmp_path / "t").exists()


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_an_interrupted_sweep_resumes_to_the_same_table(tmp_path):
    late = tmp_path / "late.pb"
    late.write_bytes(TOWN.read_bytes())
    call = [TOWN, EXAMPLES / "town.cat", late, "--family", "sparse"]
    call += ["--model", "leontief,convex", "--jobs", 1]
    assert run("aliquot", "sweep", *call, "--out", tmp_path / "whole").stdout == "8 tasks: 8 ok\n"

    journal = tmp_path / "parts.journal"
    late.rename(tmp_path / "aside")
    os.mkfifo(late)  # The sweep gets no further than this.
    with start(*call, "--out", tmp_path / "parts") as process:
        wait_until(lambda: journal.exists() and journal.read_text().count("\n") > 2)
        process.kill()
    (tmp_path / "aside").rename(late)
    done = [json.loads(line)["row"] for line in journal.read_text().splitlines()[1:]]
    assert 0 < len(done) < 8
    with journal.open("a") as file:
        file.write('{"key": "half a li')

    assert run("aliquot", "sweep", *call, "--out", tmp_path / "parts").returncode == 0
    rows = table_in(tmp_path / "parts")
    assert results_of(rows) == results_of(table_in(tmp_path / "whole"))
    assert {str(row["seconds"]) for row in done} < {row["seconds"] for row in rows}
    assert len(journal.read_text().splitlines()) == 1 + 8


def test_a_changed_file_or_a_missing_certificate_runs_again(tmp_path):
    path = tmp_path / "ballots.csv"
    options = {"out": tmp_path / "t", "certificates": tmp_path / "proofs"}
    path.write_text("voter,a,b\nx,1,2\n")
    [first] = sweep([path], **options)
    assert sweep([path], **options) == [first]
    (tmp_path / "proofs" / first["certificate"]).unlink()
    sweep([path], **options)
    assert aliquot.check(tmp_path / "proofs" / first["certificate"])
    path.write_text("voter,a,b\nx,1,3\n")
    assert sweep([path], **options)[0]["digest"] != first["digest"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "name some files"),
        ([TOWN, "--model", "leontiev"], "leontief"),
        ([TOWN, "--agents", "3"], "needs --family"),
        (["--family", "sparse", "--seed", "5..1"], "range"),
        ([TOWN, "--jobs", "0"], "not positive"),
        ([TOWN, "--limit", "patience=1"], "patience"),
        (["t"], "would replace an input"),
    ],
)
def test_a_wrong_call_is_refused_before_any_work(tmp_path, words, message):
    ran = run("aliquot", "sweep", *words, "--out", "t", cwd=tmp_path)
    assert (ran.returncode, list(tmp_path.iterdir())) == (2, [])
    assert message in ran.stderr


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("sweep --out *.pb", "no sweep's table"),
        ("ln a.pb t; sweep a.pb --out t", "the table would replace an input"),
        ("sweep /dev/stdin --out a.pb < a.pb", "the table would replace an input"),
        ("sweep a.pb --out t >> a.pb", "standard output is one of the inputs"),
        (": > t; sweep a.pb --out t >> t", "the table would replace standard output"),
        (": > t.journal; sweep a.pb --out t >> t.journal", "journal would replace standard output"),
        ("ln -s t t.journal; sweep a.pb --out t", "the journal would replace the table"),
        (": > t.journal; sweep t.journal --out t", "the journal would replace an input"),
        ("mkfifo t.journal; sweep a.pb --out t", "the journal needs a plain file"),
        ("sweep a.pb --out t --certificates t/proofs", "certificates would replace the table"),
    ],
)
def test_no_output_takes_the_place_of_another_file(tmp_path, call, message):
    for name in ["a.pb", "b.pb"]:
        (tmp_path / name).write_bytes(TOWN.read_bytes())
    script = call.replace("sweep", 'exec "$0" sweep')
    ran = subprocess.run(
        ["sh", "-c", script, PROGRAMS / "aliquot"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert (ran.returncode, message in ran.stderr) == (2, True)
    assert set(files_in(tmp_path).values()) - {b""} == {TOWN.read_bytes()}


@pytest.mark.parametrize("victim", ["a.pb", "t", "t.journal"])
def test_a_certificate_follows_no_link_to_another_file_of_the_sweep(tmp_path, victim):
    town = tmp_path / "a.pb"
    town.write_bytes(TOWN.read_bytes())
    [row] = sweep([town], certificates=tmp_path)
    sweep([], out=tmp_path / "t")
    (tmp_path / row["certificate"]).unlink()
    (tmp_path / row["certificate"]).symlink_to(victim)
    before = files_in(tmp_path)
    with pytest.raises(aliquot.InputError, match=r"the certificate .* would replace"):
        sweep([town], certificates=tmp_path, out=tmp_path / "t")
    assert files_in(tmp_path) == before


def test_a_reader_may_leave_early(tmp_path):
    gone, pipe = os.pipe()
    os.close(gone)
    call = [PROGRAMS / "aliquot", "sweep", TOWN, "--out"]
    quiet = subprocess.run([*call, tmp_path / "a"], stdout=pipe, stderr=subprocess.PIPE)
    both = subprocess.run([*call, tmp_path / "b", "--progress"], stdout=pipe, stderr=pipe)
    os.close(pipe)
    assert (quiet.returncode, quiet.stderr, both.returncode) == (0, b"", 0)
    assert [row["status"] for name in "ab" for row in table_in(tmp_path / name)] == ["ok", "ok"]


@pytest.mark.parametrize(
    "game",
    [
        "--family chain --agents 2000 --alternatives 2000 --value-bits 2000",  # Fails in GMP.
        "--family chain --agents 50000000",  # Fails in C++.
    ],
)
def test_a_task_that_ran_out_of_memory_says_so_and_runs_again(tmp_path, game):
    def limit():
        resource.setrlimit(resource.RLIMIT_DATA, (80 << 20, 80 << 20))

    for entries in (1, 2):
        run("aliquot", "sweep", *game.split(), "--out", tmp_path / "t", preexec_fn=limit)
        [row] = table_in(tmp_path / "t")
        assert (row["status"], row["error"]) == ("limit", "out of memory")
        assert len((tmp_path / "t.journal").read_text().splitlines()) == 1 + entries


def test_the_program_says_when_the_package_is_missing(tmp_path):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path], check=True)
    for python in [tmp_path / "bin" / "python", tmp_path / "absent"]:
        bare = os.environ | {"ALIQUOT_PYTHON": str(python), "PYTHONPATH": ""}
        ran = run("aliquot", "sweep", "--help", env=bare)
        assert ran.returncode == 2
        assert "sweep needs the Python package aliquot" in ran.stderr

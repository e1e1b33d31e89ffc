"""Threads that end, threads that outlive the interpreter, and signals during a call."""

import linecache
import signal
import subprocess
import sys
from fractions import Fraction

import pytest

import aliquot


def run_script(script):
    return subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)


def test_reading_on_threads_gives_the_same_game_and_report(tmp_path):
    rows = (f"v{k % 9001},p{k % 7},{1 + k % 5}\n" for k in range(20_000))
    table = tmp_path / "ballots.csv"
    table.write_text("voter,project,points\n" + "".join(rows))
    alone, shared = aliquot.read(table), aliquot.read(table, threads=3)
    assert shared.to_json() == alone.to_json()
    assert shared._origin == alone._origin
    assert aliquot.solve(shared, threads=2) == aliquot.solve(alone)
    with pytest.raises(aliquot.InputError, match="threads must be positive"):
        aliquot.read(table, threads=0)


def test_a_finished_thread_leaves_nothing_but_its_results():
    ran = run_script("""
import aliquot, psutil, threading
def work():
    game = aliquot.Game([[2**200, 3], [1, 2**100]])
    aliquot.utilities(game, model="cobb-douglas")
    kept[:] = [aliquot.solve(game)]
def memory_after(threads):
    for _ in range(threads):
        thread = threading.Thread(target=work)
        thread.start()
        thread.join()
    return psutil.Process().memory_info().rss
kept = []
before = memory_after(20)
print((memory_after(300) - before) // 300)
assert aliquot.check(kept[0])
""")
    assert (ran.returncode, ran.stderr) == (0, "")
    assert int(ran.stdout) < 20_000


@pytest.mark.parametrize(
    "call",
    [
        "aliquot.solve(hard, method='ellipsoid')",
        "aliquot.solve(hard)",
        "aliquot.check(proof)",
        "aliquot.find_point(busy, [0], [1], denominator=2)",
        "many._election.groups()",
    ],
)
def test_the_interpreter_exits_while_a_daemon_thread_works(call):
    ran = run_script(f"""
import aliquot, sys, threading, time
hard = aliquot.generate("dense", agents=14, alternatives=12)
many = aliquot.generate("dense", agents=2000, alternatives=50)
proof = aliquot.solve(hard).certificate().encode()
def busy(point):
    while True:
        pass
def work():
    while True:
        {call}
class SlowToGo:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)  # The thread meets an interpreter that is exiting.
sys.modules["slow to go"] = SlowToGo()
threading.Thread(target=work, daemon=True).start()
time.sleep(0.1)
""")
    assert (ran.returncode, ran.stderr) == (0, "")


class Interrupted(Exception):
    pass


def assert_signals_reach(function, call):
    """A call that is deaf lets the handler run once, as it returns. This one must do so thrice."""
    heard = 0

    def handle(_, frame):
        nonlocal heard
        heard += f"_core.{function}(" in linecache.getline(frame.f_code.co_filename, frame.f_lineno)
        if heard == 3:
            heard += 1
            raise Interrupted

    previous = signal.signal(signal.SIGALRM, handle)
    signal.setitimer(signal.ITIMER_REAL, 0.05, 0.05)
    try:
        with pytest.raises(Interrupted):
            call()
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)


PARTS = [Fraction(1, 2**30_000 + k) for k in range(150)]  # Their sum takes seconds.


def test_signals_reach_verify():
    game = aliquot.Game([[1, 1]] * len(PARTS))
    profile = [[part, Fraction(1, len(PARTS)) - part] for part in PARTS]
    assert_signals_reach("verify", lambda: aliquot.verify(game, profile))


def test_signals_reach_separate():
    game = aliquot.Game([[1] * len(PARTS)])
    assert_signals_reach("separate", lambda: aliquot.separate(game, 1, ([1], PARTS)))


def test_signals_reach_read():
    with subprocess.Popen(["sleep", "30"], stdout=subprocess.PIPE) as silent:
        try:
            assert_signals_reach("read", lambda: aliquot.read(f"/dev/fd/{silent.stdout.fileno()}"))
        finally:
            silent.kill()

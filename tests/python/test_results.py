"""What all results can do, and how long calls behave."""

import os
import pickle
import signal
import subprocess
import sys
import threading
from fractions import Fraction

import pytest

import aliquot
from support import EXAMPLES, run

TOWN = aliquot.read(EXAMPLES / "town.pb")
SOLVED = aliquot.solve(TOWN)

RESULTS = [
    TOWN,
    SOLVED,
    aliquot.verify(TOWN, SOLVED.profile),
    aliquot.verify(TOWN, SOLVED.profile, "concave"),
    aliquot.decompose(TOWN, SOLVED.distribution),
    aliquot.decompose(TOWN, {"bikes": 1}),
    aliquot.enumerate_convex(TOWN),
    aliquot.utilities(TOWN, model="cobb-douglas"),
    aliquot.is_empty(TOWN, 1),
    aliquot.is_empty(TOWN, 0.001),
    aliquot.separate(TOWN, 1, ([1] * 7, {"park": 1})),
    aliquot.solve_lp(aliquot.klee_minty(3)),
    aliquot.find_point(lambda point: None, [0], [1], denominator=2),
]


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: type(result).__name__)
def test_a_result_survives_pickling(result):
    shown = repr(result), result._repr_html_()
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result
    assert (repr(copy), copy._repr_html_()) == shown
    assert copy.to_dataframe().equals(result.to_dataframe())


def test_a_pickled_game_keeps_how_it_was_read():
    assert pickle.loads(pickle.dumps(TOWN)).info() == TOWN.info()


def test_an_equilibrium_shows_as_on_the_command_line(tmp_path):
    assert repr(SOLVED) + "\n" == run("aliquot", "solve", EXAMPLES / "town.pb").stdout
    SOLVED.write_csv(tmp_path / "table.csv")
    printed = run("aliquot", "solve", EXAMPLES / "town.pb", "--format", "csv").stdout
    assert (tmp_path / "table.csv").read_text() == printed
    frame = SOLVED.to_dataframe().set_index("alternative")
    assert frame["share"].to_dict() == SOLVED.distribution
    assert type(frame["share"]["park"]) is Fraction
    assert frame["amount"].sum() == TOWN.budget
    assert list(frame.index[frame["exceeds_cost"]]) == ["bikes"]


def test_advice_and_the_report_are_those_of_the_command_line(tmp_path):
    town = EXAMPLES / "town.pb"
    words = ["--model", "l1", "--order", "pool", "--budget", 100, "--unit", 5]
    run(
        "aliquot",
        "solve",
        town,
        "--values",
        "cost",
        *words,
        "--advice",
        "a",
        "--report",
        "r",
        cwd=tmp_path,
    )
    result = aliquot.solve(
        aliquot.read(town, values="cost"), "l1", order=["pool"], budget=100, unit=5
    )
    result = pickle.loads(pickle.dumps(result))
    result.write_advice(tmp_path / "advice")
    result.write_report(tmp_path / "report")
    assert (tmp_path / "advice").read_text() == (tmp_path / "a").read_text()
    page = (tmp_path / "report").read_text()
    assert "aliquot solve town.pb --values cost --model l1 --order pool --certificate" in page
    assert page == (tmp_path / "r").read_text().replace(
        "--model l1 --values cost", "--values cost --model l1"
    )


def test_money_that_is_left_over_is_warned_of():
    result = aliquot.solve(TOWN, budget=10, unit=3)
    with pytest.warns(aliquot.InputWarning, match="1 is left over"):
        assert sum(result.amounts.values()) == 9


def test_names_stay_text_in_a_notebook():
    html = aliquot.solve(aliquot.Game([{"<script>", "$x$", "\x1b[2J"}]))._repr_html_()
    assert "&lt;script&gt;" in html
    assert not any(raw in html for raw in ["<script>", "$x$", "\x1b"])


def test_a_long_table_says_what_it_leaves_out():
    result = aliquot.solve(aliquot.Game([[1] * 100]))
    assert "40 more rows" in result._repr_html_()
    assert len(result.to_dataframe()) == 100


def test_a_failed_write_is_an_error(tmp_path):
    with pytest.raises(aliquot.OutputError):
        SOLVED.write_certificate("/dev/full")
    with pytest.raises(aliquot.InputError, match="absent"):
        SOLVED.write_certificate(tmp_path / "absent" / "proof.json")


@pytest.mark.parametrize("name", ["town.pb", "link", "hard link"])
def test_no_write_replaces_an_input(tmp_path, monkeypatch, name):
    content = (EXAMPLES / "town.pb").read_bytes()
    monkeypatch.chdir(tmp_path)
    (tmp_path / "town.pb").write_bytes(content)
    (tmp_path / "link").symlink_to("town.pb")
    (tmp_path / "hard link").hardlink_to("town.pb")
    game = aliquot.read("town.pb")
    result = aliquot.solve(game)
    answers = [
        result,
        pickle.loads(pickle.dumps(result)),
        aliquot.verify(game, result.profile),
        aliquot.decompose(game, result.distribution),
        aliquot.enumerate_convex(game),
        aliquot.is_empty(game, 1),
    ]
    writes = [game.write, game.cloned().write, aliquot.sweep(["town.pb"], progress=False).write_csv]
    writes += [result.write_csv, result.write_advice, result.write_report]
    monkeypatch.chdir(EXAMPLES)
    for write in writes + [answer.write_certificate for answer in answers]:
        with pytest.raises(aliquot.InputError, match="would replace an input"):
            write(tmp_path / name)
    assert (tmp_path / name).read_bytes() == content


def test_no_certificate_replaces_what_was_asked_about(tmp_path):
    path = tmp_path / "asked"
    game = aliquot.Game([{"a": 1}])
    for content, ask in [
        ('{"distribution": {"a": 1}}', lambda: aliquot.decompose(game, path)),
        ('{"profile": [{"a": 1}]}', lambda: aliquot.verify(game, path)),
        (
            '{"point": {"utilities": [1], "distribution": {"a": 1}}}',
            lambda: aliquot.separate(game, 1, path),
        ),
        (
            "NAME\nROWS\n N c\nCOLUMNS\n x c 1\nENDATA\n",
            lambda: aliquot.solve_lp(aliquot.read_mps(path)),
        ),
    ]:
        path.write_text(content)
        with pytest.raises(aliquot.InputError, match="would replace an input"):
            ask().write_certificate(path)
        assert path.read_text() == content


def test_an_output_replaces_its_like_but_no_other_of_the_same_result(tmp_path):
    result = aliquot.solve(SOLVED.game)
    (tmp_path / "link").symlink_to("proof")
    result.write_certificate(tmp_path / "link")
    result.write_certificate(tmp_path / "proof")
    with pytest.raises(aliquot.InputError, match="the report would replace the certificate"):
        result.write_report(tmp_path / "proof")
    assert aliquot.check(tmp_path / "proof")
    result.write_certificate("/dev/null")
    result.write_report("/dev/null")


def test_no_write_reaches_an_input_through_a_redirection(tmp_path):
    path = tmp_path / "town.pb"
    path.write_bytes((EXAMPLES / "town.pb").read_bytes())
    script = "import aliquot; aliquot.solve(aliquot.read('-')).write_certificate('/dev/stdout')"
    with path.open() as given, path.open("a") as taken:
        ran = subprocess.run([sys.executable, "-c", script], stdin=given, stdout=taken)
    assert (ran.returncode, path.read_bytes()) == (1, (EXAMPLES / "town.pb").read_bytes())


def endless(**options):
    """Hours of work, in little memory."""
    aliquot.solve(
        aliquot.generate("dense", agents=14, alternatives=12), method="ellipsoid", **options
    )


def test_the_time_limit_stops_a_call():
    with pytest.raises(aliquot.TimeLimitError, match="the time limit has passed"):
        endless(time_limit=0.05)


def test_another_thread_runs_during_a_call_and_can_interrupt_it():
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT])
    try:
        with pytest.raises(KeyboardInterrupt) as caught:
            timer.start()
            endless(time_limit=300)
    finally:
        timer.join()
        signal.signal(signal.SIGINT, previous)
    assert caught.value.__context__ is None  # It did not first run into the time limit.


def test_the_extras_are_not_imported_until_they_are_used():
    script = (
        "import aliquot, sys; print(*{'numpy', 'pandas', 'dask', 'pabutools'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script]).strip() == b""

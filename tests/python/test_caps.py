"""Caps and the models past the paper, from the command line and from Python."""

import contextlib
import csv
import html
import io
import json
import pickle
import random
import shlex
from collections import Counter
from fractions import Fraction

import pytest

import aliquot
from support import EXAMPLES, ROOT, answer, fractions, real_elections, run

TOWN = EXAMPLES / "town.pb"
SAVED = ROOT / "tests" / "saved"
RIVALS = aliquot.Game([{"x", "y"}, {"x", "z"}], caps={"x": "1/10"})


def verdict_on(certificate, **changes):
    changed = {k: v for k, v in (json.loads(certificate) | changes).items() if v is not None}
    return aliquot.check(json.dumps(changed).encode())


@pytest.mark.parametrize(
    ("words", "keywords"),
    [
        ("--cap cost", {"cap": "cost"}),
        ("--cap 9000 --model l1", {"cap": 9000, "model": "l1"}),
        ("--cap 9000 --budget 30000", {"cap": "9000", "budget": 30000}),
        ("--cap cost --cap 35% --spend-all", {"cap": ["cost", "35%"], "spend_all": True}),
        ("--cap 5% --spend-all --no-guess", {"cap": "5%", "spend_all": True, "guess": False}),
        ("--model ces --elasticity 3 --cap cost", {"model": "ces", "elasticity": 3, "cap": "cost"}),
        ("--model l2", {"model": "l2"}),
        ("--model l1 --order-free", {"model": "l1", "order_free": True}),
    ],
)
def test_python_agrees_with_the_program(words, keywords, tmp_path):
    files = {name: tmp_path / name for name in ["certificate", "advice"]}
    said = answer("solve", TOWN, *words.split(), *(f"--{k}={v}" for k, v in files.items()))
    result = pickle.loads(pickle.dumps(aliquot.solve(aliquot.read(TOWN), **keywords)))
    assert result.certificate() == files["certificate"].read_text()
    assert result.distribution == fractions(said["distribution"])
    assert (
        result.unspent == Fraction(said.get("unspent", 0)) == 1 - sum(result.distribution.values())
    )
    assert (result.full, result.factor) == (said.get("full", []), Fraction(said.get("factor", 1)))
    assert aliquot.check(result, game=result.game if "cap" in keywords else None, amounts=result)
    result.write_advice(tmp_path / "ours")
    assert (tmp_path / "ours").read_text() == files["advice"].read_text()

    result.write_report(tmp_path / "report")
    commands = (tmp_path / "report").read_text().partition("<pre>")[2].partition("</pre>")[0]
    (tmp_path / "town.pb").write_bytes(TOWN.read_bytes())
    solve, convert, check = (shlex.split(line) for line in html.unescape(commands).splitlines())
    run(*solve, cwd=tmp_path)
    (tmp_path / "game.json").write_text(run(*convert[:-2], cwd=tmp_path).stdout)
    assert (tmp_path / "proof.json").read_text() == result.certificate()
    assert run(*check, cwd=tmp_path).returncode == 0


@pytest.mark.parametrize("seed", range(60))
def test_advice_adds_up_and_passes_no_cap(seed, tmp_path):
    draw = random.Random(seed)
    rows = [
        {x: draw.randint(1, 3) for x in draw.sample("abcd", draw.randint(1, 3))} for _ in "1234"
    ]
    caps = {x: Fraction(draw.randint(0, 9), 23) for x in draw.sample("abcd", draw.randint(3, 4))}
    counts = [draw.randint(1, 3) for _ in rows]
    game = aliquot.Game(rows, alternatives="abcd", caps=caps, counts=counts)
    model, spend_all = draw.choice([("leontief", False), ("leontief", True), ("linear", False)])
    budget = Fraction(draw.randint(1, 200), 2)
    with pytest.warns() if budget.denominator > 1 else contextlib.nullcontext():
        result = aliquot.solve(game, model, spend_all=spend_all, budget=budget, unit=1)
        result.write_advice(tmp_path / "advice")
        assert aliquot.check(result, amounts=result)
    assert sum(result.amounts.values()) + result.unspent_amount == int(budget)

    received, directed = Counter(), Counter()
    for row in csv.DictReader(io.StringIO((tmp_path / "advice").read_text())):
        assert int(row["amount"]) >= 0
        assert bool(row["alternative"]) != bool(row["note"])
        received[row["alternative"]] += int(row["count"]) * int(row["amount"])
        directed[row["ballot"], row["part"]] += int(row["amount"])
    assert received.total() == int(budget)
    for x, share in result.distribution.items():
        assert abs(received[x] - share * int(budget)) < 1
        assert max(received[x], int(result.amounts[x])) <= caps.get(x, 1) * budget
    if not spend_all:
        assert all(
            abs(total - Fraction(int(budget), sum(counts))) < 1 for total in directed.values()
        )


def test_a_refund_without_a_budget_is_a_share():
    game = aliquot.Game([{"a"}, {"b"}], caps={"a": "1/8"}).to_json()
    advice = run("aliquot", "solve", "-", "--advice", "-", input=game).stdout
    assert advice.splitlines()[1:] == ["1,1,1,1,a,1/8,", "1,1,1,1,,3/8,refund", "2,2,1,1,b,1/2,"]


def test_only_the_priced_equilibrium_is_proved_to_be_it():
    certificate = aliquot.solve(RIVALS).certificate()
    assert "only one that has prices" in verdict_on(certificate).message
    other = {
        "distribution": {"x": "1/10", "y": "2/5", "z": "1/2"},
        "profile": [{"x": "1/10", "y": "2/5"}, {"z": "1/2"}],
    }
    plain = verdict_on(certificate, prices=None, **other)
    assert plain
    assert "prices" not in plain.message
    for price in ["1/20", "1/10", "2/5", "9/20", "1/2", "infinite"]:
        assert not verdict_on(certificate, prices={"x": price}, **other)
    assert not verdict_on(certificate, prices={"x": "1/2", "y": "1/2"}, **other)


@pytest.mark.parametrize("model", ["linear", "leontief", "cobb-douglas", "concave", "ces", "l1"])
def test_false_claims_under_caps_are_refused(model):
    game = aliquot.Game([{"a": 1}], alternatives="ab", caps={"a": "1/2"}, model=model)
    certificate = aliquot.solve(game, elasticity=2 if model == "ces" else None).certificate()
    for amount, cause in [("1/2", "Proved"), ("3/4", "its cap is 1/2"), ("1/4", "would gain")]:
        paid = {"a": amount}
        assert (
            cause in verdict_on(certificate, prices=None, distribution=paid, profile=[paid]).message
        )
    assert verdict_on(certificate, factor="2")
    assert "more than the real budget" in verdict_on(certificate, factor="3").message
    assert not aliquot.check(
        certificate.encode(), game=aliquot.Game([{"a": 1}], alternatives="ab", model=model)
    )


def test_a_factor_that_leaves_money_is_refused():
    game = aliquot.Game([{"a"}, {"b"}], caps={"a": "1/4"})
    assert "is not full" in verdict_on(aliquot.solve(game).certificate(), factor="1").message


def test_each_agent_is_judged_by_her_own_model():
    game = aliquot.Game({"first": [1, 2], "second": [1, 2]}, models={"second": "linear"})
    assert [group.model for group in game.groups] == [None, "linear"]
    assert pickle.loads(pickle.dumps(game)).groups == game.groups
    certificate = json.loads(aliquot.solve(game).certificate())
    first, second = certificate["game"]["agents"]
    first["model"] = second.pop("model")
    assert "would gain" in aliquot.check(json.dumps(certificate).encode()).message
    assert not aliquot.verify(game, certificate["profile"], "linear")
    other = aliquot.Game([[1, 2], [1, 2]], models=["l1", "linear"])
    assert "the model of agents[0]" in aliquot.check(aliquot.solve(game), game=other).message


def test_an_amount_past_a_cap_is_refused():
    game = aliquot.Game([{"a"}, {"b"}], caps={"a": "1/4"}, budget=10)
    result = aliquot.solve(game, unit=1)
    said = json.loads(result.to_json())
    assert (said["amounts"], said["unspent_amount"]) == ({"a": "2", "b": "5"}, "3")
    for change, cause in [
        ({"amounts": {"a": "3", "b": "5"}, "unspent_amount": "2"}, "more than its cap"),
        ({"unspent_amount": "2"}, "add up to 9"),
        ({"unspent": "0"}, "what is unspent"),
    ]:
        assert cause in aliquot.check(result, amounts=json.dumps(said | change).encode()).message


def test_version_1_is_written_where_it_can_be():
    def version(game):
        return json.loads(game.to_json())["version"]

    assert version(aliquot.Game([[1, 2]], models=["l1"], caps={})) == 1
    assert version(aliquot.Game([[1, 2]], model="l2")) == version(RIVALS) == 2
    old = json.loads(RIVALS.to_json()) | {"version": 1}
    with pytest.warns(aliquot.InputWarning, match='needs "version": 2'):
        assert not aliquot.read(json.dumps(old).encode()).caps
    with pytest.raises(aliquot.InputError, match="needs version 2"):
        verdict_on(aliquot.solve(RIVALS).certificate(), game=old, prices=None)


def test_saved_files_of_version_2_open_and_check():
    game = aliquot.read(SAVED / "game-2.json")
    assert game.caps and game.elasticity == 2
    proof, result = SAVED / "equilibrium-2.json", SAVED / "result-2.json"
    assert aliquot.check(proof, game=SAVED / "game-2.json", amounts=result)
    assert aliquot.solve(game, spend_all=True).distribution == fractions(
        json.loads(result.read_text())["distribution"]
    )
    assert aliquot.check(SAVED / "not-equilibrium-2.json")
    assert aliquot.check(SAVED / "not-decomposable-2.json")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("solve town.pb --cap lots", '--cap: "lots" is not cost, an amount'),
        ("solve town.pb --cap=-1%", "cannot be negative"),
        ("solve ballots.csv --cap 100", "needs a budget"),
        ("solve ballots.csv --cap cost --budget 5", "no alternative has a cost"),
        ("solve town.pb --elasticity 2", "does not apply to the leontief model"),
        ("solve town.pb --model ces --elasticity 1.5", "from 2 to 1000"),
        ("solve town.pb --model ces", "needs an elasticity"),
        ("utilities town.pb --cap cost", "cannot use caps"),
        ("utilities mixed.json", "cannot use agents with models of their own"),
        ("enumerate town.pb --model convex --cap cost", "cannot use caps"),
        ("lengths town.pb --cap cost", "cannot use caps"),
        ("is-empty town.pb --z0 1 --cap cost", "cannot use caps"),
    ],
)
def test_refusals_name_their_cause(words, cause):
    ran = run("aliquot", *words.split(), cwd=EXAMPLES)
    assert (ran.returncode, ran.stdout) == (2, "")
    assert cause in ran.stderr


def test_questions_take_caps():
    town = aliquot.read(TOWN)
    result = aliquot.solve(town, cap="20%")
    assert aliquot.verify(town, result.profile, cap="20%")
    assert not aliquot.verify(town, result.profile, cap="30%")
    assert aliquot.decompose(town, result.distribution, cap="20%")
    idle = aliquot.decompose(town, {}, cap="20%")
    assert idle.with_unspent
    assert aliquot.check(idle)


def test_the_report_shows_what_is_fully_funded():
    page = run("aliquot", "solve", TOWN, "--cap", "cost", "--report", "-").stdout
    assert "<b>5,000.00</b><em class='full'>fully funded</em>" in page
    assert page.count("<em class='full'>") == 1
    assert "divisible" in page
    page = run("aliquot", "solve", TOWN, "--cap", "10%", "--report", "-").stdout
    assert "36,000.00&nbsp;<bdi>EUR</bdi> is not spent" in page
    assert (
        "own</b> model" in run("aliquot", "solve", EXAMPLES / "mixed.json", "--report", "-").stdout
    )


def test_a_sweep_takes_caps(tmp_path):
    out = tmp_path / "table.csv"
    for cap, unspent in [("10%", "0.6"), ("20%", "0.2")]:  # The journal must tell them apart.
        models = "leontief,ces,convex"
        run(
            "aliquot",
            "sweep",
            TOWN,
            "--model",
            models,
            "--elasticity=2",
            "--cap",
            cap,
            "--out",
            out,
        )
        rows = list(csv.DictReader(io.StringIO(out.read_text())))
        assert [(row["status"], row["unspent"], row["elasticity"]) for row in rows] == [
            ("ok", unspent, ""),
            ("ok", unspent, "2"),
            ("bad-input", "", ""),
        ]


@pytest.mark.data
@pytest.mark.filterwarnings("ignore::aliquot.InputWarning")
@pytest.mark.parametrize("file", real_elections("pabulib", "benchmark"))
def test_no_real_project_gets_more_than_its_cost(file):
    game = aliquot.read(file)
    for spend_all in [False, True]:
        result = aliquot.solve(game, cap="cost", spend_all=spend_all)
        assert all(result.amounts[x] <= cost for x, cost in game.costs.items())
        assert aliquot.check(result, amounts=result)
        unguessed = aliquot.solve(game, cap="cost", spend_all=spend_all, guess=False)
        assert unguessed.distribution == result.distribution

"""Audits and dynamics: from Python, on the command line, and in sweeps."""

import json
import pickle
from fractions import Fraction

import pytest

import aliquot
from support import EXAMPLES, answer, fractions, real_elections, run

COMPROMISE = EXAMPLES / "compromise.json"
CHASE = EXAMPLES / "chase.json"
TOWN = EXAMPLES / "town.pb"


def test_a_dominated_equilibrium():
    game = aliquot.read(COMPROMISE)
    found = aliquot.audit(game)
    assert not found.efficient
    assert found.dominated_by == found.optimum == {"north": 0, "south": 0, "bridge": 1}
    assert (found.gainers, found.welfare, found.greatest_welfare) == ([0, 1], 6, 8)
    assert found.price_of_anarchy == Fraction(4, 3)
    assert aliquot.check(found, game=game)
    assert pickle.loads(pickle.dumps(found)) == found
    assert found.to_dataframe()["dominated_by"].tolist() == [0, 0, 1]
    assert "Dominated in the linear model, for 2 groups" in repr(found)
    assert aliquot.audit(game, found.dominated_by).efficient


@pytest.mark.parametrize("model", ["linear", "leontief", "l1"])
@pytest.mark.parametrize("cap", [None, "cost", "20%"])
def test_python_and_the_command_audit_alike(model, cap, tmp_path):
    found = aliquot.audit(aliquot.read(TOWN), model=model, cap=cap)
    words = ["--model", model, *(["--cap", cap] if cap else []), "--certificate", tmp_path / "c"]
    said = answer("audit", TOWN, *words)
    assert said["efficient"] is found.efficient
    assert fractions(said.get("dominated_by", {})) == (found.dominated_by or {})
    for key in ["welfare", "greatest_welfare", "price_of_anarchy"]:
        assert (Fraction(said[key]) if key in said else None) == getattr(found, key)
    assert (tmp_path / "c").read_text() == found.certificate()
    assert aliquot.check(found)


def test_the_choice_of_equilibrium_is_audited():
    game = aliquot.Game([{"a", "b"}, {"b"}], model="linear")
    assert aliquot.audit(game).welfare == Fraction(7, 4)
    assert aliquot.audit(game, welfare=True).welfare == 2
    assert aliquot.audit(game, welfare=True).price_of_anarchy == Fraction(4, 3)
    with pytest.raises(aliquot.InputError, match="none to choose"):
        aliquot.audit(game, {"a": 1}, welfare=True)
    with pytest.raises(aliquot.InputError, match="concave"):
        aliquot.audit(game, model="concave")
    with pytest.raises(aliquot.LimitError, match="too large to audit"):
        aliquot.audit(game, max_size=1)


def test_a_cycle_is_the_same_in_python_and_on_the_command_line():
    found = aliquot.dynamics(aliquot.read(CHASE), rounds=10)
    said = answer("dynamics", CHASE, "--rounds", 10)
    assert found.outcome == said["outcome"] == "cycle"
    assert found.cycle_length == said["cycle_length"] == 2
    assert [state.distribution for state in found.rounds] == [
        fractions(state["distribution"]) for state in said["rounds"]
    ]
    assert found.profile == list(map(fractions, said["profile"]))
    assert json.loads(found.certificate())["claim"] == "cycle"
    assert aliquot.check(found)
    assert pickle.loads(pickle.dumps(found)) == found


def test_a_run_goes_on_from_its_own_result(tmp_path):
    game = aliquot.generate("sparse", agents=12, alternatives=6, seed=3)
    (tmp_path / "g").write_text(game.to_json())
    first = run("aliquot", "dynamics", tmp_path / "g", "--rounds", 1, "--format", "json")
    (tmp_path / "p").write_text(first.stdout)
    whole = aliquot.dynamics(game, 3)
    assert len(whole.rounds) == 3
    assert aliquot.dynamics(game, 2, profile=tmp_path / "p").rounds == whole.rounds[1:]
    cut = aliquot.dynamics(game, 3, max_bits=whole.rounds[-1].bits - 1)
    assert cut.passed_max_bits
    assert cut.rounds == whole.rounds[: len(cut.rounds)]


def test_an_id_takes_no_column_from_the_path():
    game = aliquot.Game([{"round": 1, "round_": 3}])
    frame = aliquot.dynamics(game, 5).to_dataframe()
    assert list(frame) == ["round", "moves", "bits", "distance", "round_", "round__"]
    assert frame.iloc[0].tolist() == [1, 1, 3, 0, Fraction(1, 4), Fraction(3, 4)]


def test_a_sweep_records_audits(tmp_path):
    options = {"models": ["linear", "concave"], "out": tmp_path / "t.csv", "progress": False}
    assert aliquot.sweep([COMPROMISE], **options).rows[0]["efficient"] is None
    linear, concave = aliquot.sweep(
        [COMPROMISE], audit=True, certificates=tmp_path / "proofs", **options
    ).rows
    keys = ["certified", "efficient", "gainers", "welfare", "greatest_welfare", "price_of_anarchy"]
    assert [linear[key] for key in keys] == [True, False, 4, 6, 8, 4 / 3]
    assert "dominated" in aliquot.check(tmp_path / "proofs" / linear["certificate"]).message
    assert (concave["status"], concave["efficient"]) == ("ok", None)
    assert "not the concave model" in concave["warnings"]


@pytest.mark.data
@pytest.mark.filterwarnings("ignore::aliquot.InputWarning")
@pytest.mark.parametrize("file", real_elections("pabulib", "benchmark"))
def test_real_elections_are_audited(file):
    game = aliquot.read(file)
    for cap in [None] if file.parent.name == "benchmark" else [None, "cost"]:
        for model in ["linear", "leontief", "l1"]:
            assert aliquot.check(aliquot.audit(game, model=model, cap=cap))

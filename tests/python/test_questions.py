import json
import re
from fractions import Fraction

import pytest

import aliquot
from support import EXAMPLES, MODELS, answer, fractions, run

TOWN = EXAMPLES / "town.json"


@pytest.fixture
def town():
    return aliquot.read(TOWN)


def proves(result, claim):
    return json.loads(result.certificate())["claim"] == claim and aliquot.check(result).proved


def test_every_command_has_a_counterpart():
    listing = run("aliquot", "--help").stdout.partition("Commands:\n")[2].partition("\n\n")[0]
    commands = re.findall(r"^  (\S+)", listing, re.M)
    others = {
        "enumerate": aliquot.enumerate_convex,
        "lp": aliquot.solve_lp,
        "info": aliquot.Game.info,
        "convert": aliquot.Game.to_json,
        "clone": aliquot.Game.cloned,
    }
    assert "solve" in commands
    assert not [
        c for c in commands if c not in others and c.replace("-", "_") not in aliquot.__all__
    ]


@pytest.mark.parametrize("model", MODELS)
def test_solve_agrees_with_the_program_to_the_byte(town, model, tmp_path):
    said = answer("solve", TOWN, "--model", model, "--certificate", tmp_path / "theirs", "--stats")
    result = aliquot.solve(town, model=model)
    result.write_certificate(tmp_path / "ours")
    assert result.distribution == fractions(said["distribution"])
    assert {key: str(amount) for key, amount in result.amounts.items()} == said["amounts"]
    assert result.work == said["stats"]
    assert (tmp_path / "ours").read_bytes() == (tmp_path / "theirs").read_bytes()
    assert run("aliquot-check", tmp_path / "ours").returncode == 0
    assert aliquot.verify(town, result.profile, model)
    assert aliquot.verify(town, tmp_path / "ours", model)
    assert aliquot.decompose(town, tmp_path / "ours", model)


def test_the_options_of_solve_take_effect(town):
    market = aliquot.solve(town)
    exact = aliquot.solve(town, guess=False)
    ellipsoid = aliquot.solve(town, method="ellipsoid")
    assert market.distribution == exact.distribution == ellipsoid.distribution
    large = aliquot.generate("sparse", agents=200, alternatives=30)
    assert aliquot.solve(large).work["newton_steps"] > 0
    assert aliquot.solve(large, guess=False).work["newton_steps"] == 0
    assert sum(step.cuts for step in ellipsoid.steps) == ellipsoid.work["cuts"] > 0
    assert sum(aliquot.solve(town, budget=7, unit=1).amounts.values()) == 7
    torn = aliquot.Game([{"a", "b"}])
    assert aliquot.solve(torn, "convex", order=["b"]).distribution == {"a": 0, "b": 1}
    assert aliquot.solve(torn).amounts is None


@pytest.mark.parametrize(
    "options",
    [
        {"model": "none"},
        {"method": "lp"},
        {"welfare": True},
        {"model": "l1", "order": ["nowhere"]},
        {"model": "l1", "agent_order": [-1]},
        {"budget": 0},
        {"unit": "1/3"},
        {"time_limit": float("nan")},
    ],
)
def test_a_wrong_option_is_refused(town, options):
    with pytest.raises(aliquot.InputError):
        aliquot.solve(town, **options)


def test_verify_names_who_gains(town):
    no = aliquot.verify(town, aliquot.solve(town, "linear").profile)
    assert not no
    assert sum(no.best_response.values()) == town.groups[no.agent].share
    assert no.gain.lower > 0
    assert proves(no, "not-equilibrium")
    with pytest.raises(aliquot.InputError):
        aliquot.verify(town, [{"park": 1}])


@pytest.mark.parametrize("method", ["flow", "lp"])
def test_decompose_proves_both_answers(town, method):
    yes = aliquot.decompose(town, aliquot.solve(town).distribution, method=method)
    assert aliquot.verify(town, yes.profile)
    assert proves(yes, "equilibrium")
    no = aliquot.decompose(town, {"park": 0.9, "pool": 0.1}, "linear", method=method)
    assert not no
    assert no.needed > no.available
    assert proves(no, "not-decomposable")


def test_only_a_complete_enumeration_has_a_certificate(town):
    said = answer("enumerate", TOWN, "--model", "convex")
    every = aliquot.enumerate_convex(town)
    assert every.distributions == list(map(fractions, said["distributions"]))
    assert proves(every, "all-equilibria")
    some = aliquot.enumerate_convex(town, max_count=1)
    assert (some.complete, some.distributions) == (False, every.distributions[:1])
    with pytest.raises(aliquot.LimitError):
        some.certificate()


def test_utilities_enclose_what_is_irrational():
    found = aliquot.utilities(aliquot.Game([{"a"}, {"b"}]), model="concave", power="1/3")
    bounds = found.utilities[0]
    assert bounds.lower**3 < Fraction(1, 2) < bounds.upper**3
    given = aliquot.utilities(aliquot.Game([[3, 1]]), [0.5, 0.5], "linear")
    assert (float(given.utilities[0]), float(given.fair_shares[0])) == (2, 3)


def test_the_level_set(town):
    assert proves(aliquot.is_empty(town, "1/4"), "level-set-empty")
    member = aliquot.is_empty(town, 0.1)
    assert not member
    assert not aliquot.separate(town, 0.1, member.point)
    assert proves(aliquot.separate(town, "1/4", member.point), "level-set-cut")
    with pytest.raises(aliquot.InputError, match="utilities"):
        aliquot.separate(town, 1, ([1], {"park": 1}))


def test_lengths_agree_with_the_program(town):
    assert aliquot.lengths(town) == answer("lengths", TOWN)


def test_the_checker_tells_false_from_malformed(town, tmp_path):
    result = aliquot.solve(town)
    assert aliquot.check(result, game=town)
    assert not aliquot.check(result, game=aliquot.Game([[1]]))
    forged = json.loads(result.certificate())
    forged["game"]["model"] = "linear"
    path = tmp_path / "forged.json"
    path.write_text(json.dumps(forged))
    verdict = aliquot.check(path)
    assert not verdict
    assert verdict.message + "\n" == run("aliquot-check", path).stdout
    for malformed in [b"{", tmp_path / "absent"]:
        with pytest.raises(aliquot.InputError):
            aliquot.check(malformed)
    with pytest.raises(aliquot.LimitError):
        aliquot.check(result, limits={"agents": 1})

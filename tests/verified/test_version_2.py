"""Caps, mixed games, prices and factors, on made-up games that can be checked on paper."""

import json

import pytest
from checkers import VERIFIED, encode, feed, verdict
from samples import distribution_of

# Two agents share x, which can take 1/4, and each has an alternative to herself.
GAME = {
    "format": "aliquot-game",
    "version": 2,
    "model": "concave",
    "alternatives": ["x", "y", "z"],
    "caps": {"x": "1/4"},
    "agents": [{"values": {"x": 1, "y": 1}}, {"values": {"x": 1, "z": 1}}],
}
EVEN = [{"x": "1/8", "y": "3/8"}, {"x": "1/8", "z": "3/8"}]
UNEVEN = [{"x": "1/4", "y": "1/4"}, {"z": "1/2"}]
ALL_CAPPED = {"caps": {"x": "1/4", "y": "1/8", "z": "1/8"}}
ALL_FULL = [{"x": "1/8", "y": "1/8"}, {"x": "1/8", "z": "1/8"}]
# The second agent's alternatives are full, and she keeps 1/4.
ONE_OPEN = {"caps": {"x": "1/4", "z": 0}}
ONE_SATED = [{"y": "1/2"}, {"x": "1/4"}]


def certificate(claim, game=None, **members):
    header = {"format": "aliquot-certificate", "version": 2, "claim": claim}
    return encode(header | {"game": GAME | (game or {})} | members)


def equilibrium(profile, game=None, **members):
    distribution = distribution_of(GAME, profile)
    return certificate("equilibrium", game, profile=profile, distribution=distribution, **members)


def first_with(**members):
    first, second = GAME["agents"]
    return {"agents": [first | members, second]}


def move(profile, better, game=None):
    return certificate("not-equilibrium", game, profile=profile, agent=0, better_strategy=better)


def shortage(distribution, listed, game=None, **members):
    witness = {"distribution": distribution, "unaffordable": listed}
    return certificate("not-decomposable", game, **witness, **members)


INFINITE = dict.fromkeys("xyz", "infinite")
KEEPS = [{"x": "1/8", "y": "1/4"}, EVEN[1]]
SHORT = {"x": "1/4", "y": "1/8", "z": "1/8"}
PROVED = {
    "with prices": equilibrium(EVEN, prices={"x": "3/8"}),
    "an equilibrium that has no prices": equilibrium(UNEVEN),
    "infinite prices": equilibrium(ALL_FULL, ALL_CAPPED, prices=INFINITE),
    "a factor that spends all": equilibrium(ONE_SATED, ONE_OPEN, factor="4/3"),
    "a factor that fills all": equilibrium(ALL_FULL, ALL_CAPPED, factor="3/2"),
    "leontief, held down by a cap": equilibrium(KEEPS, first_with(model="leontief")),
    "spending what she kept": move(KEEPS, EVEN[0]),
    "too much is left": shortage(SHORT, [], with_unspent=True),
}
NOT_PROVED = {
    '"x" gets more than its cap': equilibrium([{"x": "1/4", "y": "1/4"}, EVEN[1]]),
    "sum to more than her share": equilibrium([{"x": "1/8", "y": "1/2"}, EVEN[1]]),
    "[0]: she would gain by spending money that she keeps": equilibrium(KEEPS),
    '[0]: she would gain by moving money away from "x"': equilibrium(
        EVEN, first_with(model="linear", values={"x": 1, "y": 2})
    ),
    '[0]: she would gain by moving money away from "y"': equilibrium(
        EVEN, first_with(model="l1", values={"x": 3, "y": 1})
    ),
    'at the prices, she would gain by moving money away from "x"': equilibrium(
        EVEN, prices={"x": "1/2"}
    ),
    '[1]: at the prices, she would gain by moving money away from "z"': equilibrium(
        UNEVEN, prices={}
    ),
    "at the prices, she would gain by spending": equilibrium(
        ALL_FULL, ALL_CAPPED, prices=dict.fromkeys("xyz", 1)
    ),
    '"x" has a price below its amount': equilibrium(EVEN, prices={"x": "1/8"}),
    '"y" has a price below its amount, or above': equilibrium(EVEN, prices=INFINITE),
    "models have prices": equilibrium(EVEN, first_with(model="linear"), prices={"x": "3/8"}),
    "more than the real budget is spent": equilibrium(ONE_SATED, ONE_OPEN, factor="3/2"),
    "money is left": equilibrium(ONE_SATED, ONE_OPEN, factor="5/4"),
    '$.better_strategy: "x" gets more than its cap': move(KEEPS, {"x": "1/4", "y": "1/4"}),
    "not shown to be better": move(KEEPS, EVEN[0], first_with(model="leontief")),
    "hold enough": shortage(SHORT, [], ALL_CAPPED, with_unspent=True),
    '$.distribution: "x" gets more than its cap': shortage({"x": 1}, ["x"]),
}


@pytest.mark.parametrize("name", PROVED)
def test_true_claims_are_proved_and_printed(name):
    assert verdict(PROVED[name]) == 0
    said = feed(VERIFIED, PROVED[name]).stdout
    assert (b"prices" in said) == ("prices" in json.loads(PROVED[name]))
    assert (b"multiplied" in said) == ("factor" in json.loads(PROVED[name]))
    assert feed(VERIFIED, feed(VERIFIED, PROVED[name], "--print").stdout).stdout == said


@pytest.mark.parametrize("cause", NOT_PROVED)
def test_false_claims(cause):
    assert verdict(NOT_PROVED[cause]) == 1
    assert cause in feed(VERIFIED, NOT_PROVED[cause]).stdout.decode()


@pytest.mark.parametrize(
    ("game", "members", "status"),
    [
        ({"version": 1}, {}, 2),
        ({"version": 3}, {}, 2),
        ({}, {"version": 1}, 0),
        ({}, {"version": 1, "prices": {}}, 2),
        ({}, {"version": 1, "factor": "1e100001"}, 2),
        ({}, {"factor": "1/2"}, 2),
        ({}, {"prices": {"w": 1}}, 2),
        ({}, {"prices": {"x": "Infinite"}}, 2),
        ({}, {"with_unspent": True}, 2),
        ({"caps": {"x": -1}}, {}, 2),
        ({"caps": {"x": "infinite"}}, {}, 2),
        ({"caps": {"w": "1e100001"}}, {}, 3),
        ({"caps": {}}, {}, 1),
        ({"model": "l2"}, {}, 2),
        ({"model": "ces"}, {}, 2),
        ({"model": "ces", "elasticity": "2000/2"}, {}, 0),
        *(({"elasticity": k}, {}, 2) for k in [1, 1001, "5/2", None]),
        (first_with(model="convex"), {}, 2),
        (first_with(elasticity=2), {}, 0),
        (first_with(model="concave", elasticity=2), {}, 2),
        (first_with(model="ces", elasticity=2), {}, 0),
    ],
    ids=str,
)
def test_reading(game, members, status):
    assert verdict(equilibrium(EVEN, game, **members)) == status


@pytest.mark.parametrize(
    ("value", "status"),
    [(2**4000 - 1, 0), (2**4000, 3), (f"1/{2**4000}", 3), (f"{2**9000}/{2**9000}", 0)],
    ids=["longest", "too long", "too long below", "short in lowest terms"],
)
def test_the_limit_on_powers(value, status):
    entry = first_with(model="ces", elasticity=1000, values=dict.fromkeys("xy", str(value)))
    assert verdict(equilibrium(EVEN, entry)) == status

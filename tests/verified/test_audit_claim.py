"""The claim "audit", on made-up games that can be checked on paper."""

import pytest
from checkers import VERIFIED, encode, feed, verdict


def game(model, *values, **members):
    header = {"format": "aliquot-game", "version": 2, "model": model}
    agents = [{"values": own} for own in values]
    return header | {"alternatives": ["a", "b", "c"], "agents": agents} | members


def optimal(game, distribution, welfare, slopes=({}, {})):
    """Says that the distribution is efficient, and has the greatest welfare."""
    header = {"format": "aliquot-certificate", "version": 2, "claim": "audit", "game": game}
    efficient = {"distribution": distribution, "welfare": welfare, "weights": [1, 1]}
    greatest = {"optimum": distribution, "greatest_welfare": welfare, "optimum_slopes": slopes}
    return header | efficient | {"slopes": slopes} | greatest


def without(key, certificate):
    return {other: member for other, member in certificate.items() if other != key}


HALVES = {"a": "1/2", "b": "1/2"}
APART = [{"a": "1/2"}, {"b": "1/2"}]
ON_C = [{"c": "1/2"}] * 2

# Each pays for her favourite, though both would gain by the compromise c.
RIVALS = game("linear", {"a": 3, "c": 2}, {"b": 3, "c": 2})
COMPROMISE = optimal(RIVALS, {"c": 1}, 4)
DOMINATED = COMPROMISE | {"distribution": HALVES, "welfare": 3, "dominated_by": {"c": 1}}
ANARCHY = DOMINATED | {"profile": APART, "worst_profile": APART, "price_of_anarchy": "4/3"}
LOPSIDED = COMPROMISE | {"distribution": {"a": 1}, "welfare": 3, "weights": [2, 1]}
PART_WAY = {"a": "1/4", "b": "1/4", "c": "1/2"}
CAPPED = RIVALS | {"caps": {"c": "1/2"}}
QUARTERS = dict.fromkeys("abc", "1/4")

# The first agent is indifferent. She can help the second, or not.
TIED = optimal(game("linear", {"a": 1, "b": 1}, {"b": 1}), {"b": 1}, 2)

# The first agent needs both a and b.
NEEDS = game("leontief", {"a": 1, "b": 1}, {"a": 1})
LEONTIEF = optimal(NEEDS, HALVES, 1, [{"b": 1}, {"a": 1}])
L1 = optimal(NEEDS | {"model": "l1"}, HALVES, "3/2", [{"b": 1}, {}])
MIXED = NEEDS | {"agents": [NEEDS["agents"][0], {"model": "linear", "values": {"a": 1}}]}
SPLIT = {"worst_profile": APART[::-1], "price_of_anarchy": 1}

PROVED = {
    "the greatest welfare": (COMPROMISE, "is efficient; the greatest welfare is 4."),
    "efficient by other weights": (LOPSIDED, "has the welfare 3"),
    "dominated": (DOMINATED, "); an efficient one dominates it"),
    "a dominated equilibrium": (ANARCHY, "it is that of a Nash equilibrium"),
    "a tie": (TIED | {"worst_profile": APART, "price_of_anarchy": "4/3"}, "anarchy is 4/3."),
    "leontief": (LEONTIEF | SPLIT, "the price of anarchy is 1."),
    "l1": (L1, "the greatest welfare is 3/2."),
    "mixed": (optimal(MIXED, HALVES, 1, [{"b": 1}, {}]), "mixed game"),
    "the best is full": (optimal(CAPPED, PART_WAY, "7/2"), "capped"),
    "all is full": (optimal(RIVALS | {"caps": QUARTERS}, QUARTERS, "5/2"), "is efficient"),
}
NOT_PROVED = {
    "not efficient": (without("dominated_by", DOMINATED), "$.slopes: money would do more"),
    "no weight": (without("dominated_by", DOMINATED) | {"weights": [0, 0]}, "is not positive"),
    "one loses": (LOPSIDED | {"dominated_by": {"c": 1}}, "agents[0] is worse off"),
    "none gains": (COMPROMISE | {"dominated_by": {"c": 1}}, "nobody is better off"),
    "better, but not efficient": (DOMINATED | {"dominated_by": PART_WAY}, "$.slopes: money would"),
    "better by overspending": (DOMINATED | {"dominated_by": {"c": 2}}, "do not sum to 1"),
    "a wrong welfare": (DOMINATED | {"welfare": 4}, "$.welfare: "),
    "a wrong greatest welfare": (DOMINATED | {"greatest_welfare": 5}, "$.greatest_welfare: "),
    "not the greatest": (
        LOPSIDED | {"optimum": {"a": 1}, "greatest_welfare": 3},
        "$.optimum_slopes: money would do more",
    ),
    "no equilibrium": (COMPROMISE | {"profile": ON_C}, "$.profile[0]: she would gain"),
    "another's profile": (COMPROMISE | {"profile": APART}, "gets another amount"),
    "the worst is no equilibrium": (
        COMPROMISE | {"worst_profile": ON_C, "price_of_anarchy": 1},
        "$.worst_profile[0]: she would gain",
    ),
    "not the worst": (
        TIED | {"worst_profile": [{"b": "1/2"}] * 2, "price_of_anarchy": 1},
        "$.worst_profile[0]: one who wants the least welfare",
    ),
    "a wrong price": (ANARCHY | {"price_of_anarchy": "3/2"}, "$.price_of_anarchy: "),
    "a price under caps": (ANARCHY | {"game": RIVALS | {"caps": {"c": 1}}}, "must have no caps"),
    "a price in l1": (L1 | SPLIT, "all linear or all leontief"),
    "a price in a mixed game": (PROVED["mixed"][0] | SPLIT, "all linear or all leontief"),
    "a cap passed": (DOMINATED | {"game": CAPPED}, '$.dominated_by: "c" gets more than its cap'),
    "the optimum passes a cap": (
        optimal(CAPPED, PART_WAY, "7/2") | {"optimum": {"c": 1}, "greatest_welfare": 4},
        '$.optimum: "c" gets more than its cap',
    ),
    "money left": (optimal(CAPPED, {"c": "1/2"}, 2), "money that is left could do good"),
    "another model": (COMPROMISE | {"game": RIVALS | {"model": "concave"}}, "can be audited"),
    "a linear slope": (COMPROMISE | {"slopes": [{"c": 1}, {}]}, "all slopes must be 0"),
    "a negative slope": (LEONTIEF | {"slopes": [{"b": 1, "c": -1}, {"a": 1}]}, "is negative"),
    "not critical": (optimal(NEEDS, {"b": 1}, 0, [{"b": 1}, {"a": 1}]), "ratio is not least"),
    "no leontief slope": (optimal(NEEDS, {"b": 1}, 0), "do not sum to 1"),
    "past the peak": (optimal(L1["game"], {"b": 1}, "1/2", [{"b": 1}] * 2), "not at her peak"),
    "too steep": (L1 | {"slopes": [{"a": 1, "b": 2}, {}]}, "a slope is above 1"),
}
MALFORMED = {
    "a price alone": without("worst_profile", ANARCHY),
    "a worst profile alone": without("price_of_anarchy", ANARCHY),
    "no slopes": without("slopes", ANARCHY),
    "too few weights": ANARCHY | {"weights": [1]},
    "too many slopes": ANARCHY | {"optimum_slopes": [{}] * 3},
    "an unknown alternative": ANARCHY | {"slopes": [{"d": 0}, {}]},
    "a key of another claim": ANARCHY | {"prices": {}},
}


@pytest.mark.parametrize("name", PROVED)
def test_true_claims(name):
    certificate, words = PROVED[name]
    assert verdict(encode(certificate)) == 0
    assert words in feed(VERIFIED, encode(certificate)).stdout.decode()


@pytest.mark.parametrize("name", NOT_PROVED)
def test_false_claims(name):
    certificate, cause = NOT_PROVED[name]
    assert verdict(encode(certificate)) == 1
    assert cause in feed(VERIFIED, encode(certificate)).stdout.decode()


@pytest.mark.parametrize("name", MALFORMED)
def test_malformed_claims(name):
    assert verdict(encode(MALFORMED[name])) == 2

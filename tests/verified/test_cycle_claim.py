"""The claim "cycle", on Example 6.1 and made-up games like it."""

import pytest
from checkers import VERIFIED, encode, feed, verdict

BOTH = {"values": {"a": 1, "b": 1}}
CHASE = [BOTH, BOTH | {"model": "convex"}]
WITH_BYSTANDER = [*CHASE, {"model": "linear", "values": {"c": 1, "d": 1}}]


def cycle(agents, *choices, **members):
    """In each profile, every agent puts her whole share on the alternative of her letter."""
    share = f"1/{sum(entry.get('count', 1) for entry in agents)}"
    game = {"format": "aliquot-game", "version": 2, "model": "concave", "agents": agents}
    return {
        "format": "aliquot-certificate",
        "version": 2,
        "claim": "cycle",
        "game": game | {"alternatives": ["a", "b", "c", "d"]} | members,
        "profiles": [[{name: share} for name in choice] for choice in choices],
    }


PROVED = {
    "Example 6.1": cycle(CHASE, "bb", "aa"),
    "twice around": cycle(CHASE, "bb", "aa", "bb", "aa"),
    "groups": cycle([entry | {"count": 2} for entry in CHASE], "bb", "aa"),
    "one who stays": cycle(WITH_BYSTANDER, "bbc", "aac"),
}
NOT_PROVED = {
    "[1][2]: she moves, though she could not gain": cycle(WITH_BYSTANDER, "bbc", "aad"),
    "[1][0]: she can still gain": cycle(CHASE, "bb", "ca"),
    "[1][1]: she can still gain": cycle(CHASE, "bb", "ab"),
    "[0][0]: she can still gain": cycle(CHASE, "bb", "aa", "bb"),
    "[0]: nobody moves": cycle([BOTH, BOTH], "ab"),
    # Both profiles are within the cap, but the one between them is not.
    '[1][0]: "a" gets more than its cap': cycle([BOTH, BOTH], "ca", "ab", caps={"a": "1/2"}),
    "[1][0]: the amounts do not sum to her share": cycle(CHASE)
    | {"profiles": [[{"b": "1/2"}] * 2, [{"a": 1}, {"a": "1/2"}]]},
}


@pytest.mark.parametrize("name", PROVED)
def test_true_claims(name):
    assert verdict(encode(PROVED[name])) == 0


@pytest.mark.parametrize("cause", NOT_PROVED)
def test_false_claims(cause):
    assert verdict(encode(NOT_PROVED[cause])) == 1
    assert "$.profiles" + cause in feed(VERIFIED, encode(NOT_PROVED[cause])).stdout.decode()


@pytest.mark.parametrize("choices", [[], ["bb", "a"], ["bb", "ae"]], ids=str)
def test_malformed_claims(choices):
    assert verdict(encode(cycle(CHASE, *choices))) == 2

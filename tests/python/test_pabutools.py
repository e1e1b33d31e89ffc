import pytest
from pabutools import election as pb
from pabutools.election.pabulib import parse_pabulib_from_string

import aliquot
from support import EXAMPLES, MODELS, real_elections

pytestmark = pytest.mark.filterwarnings("ignore::aliquot.InputWarning")


def made_up(vote_type, header, *votes, meta=""):
    return (
        f"META\nkey;value\nbudget;10\nvote_type;{vote_type}\n{meta}"
        "PROJECTS\nproject_id;cost\nc;3\na;1\nb;2\n"
        f"VOTES\nvoter_id;{header}\n" + "".join(f"{k};{vote}\n" for k, vote in enumerate(votes))
    )


def both(text, **options):
    theirs = aliquot.from_pabutools(*parse_pabulib_from_string(text), **options)
    return aliquot.read(text.encode(), **options), theirs


@pytest.mark.parametrize("values", ["ballot", "cost"])
@pytest.mark.parametrize(
    "text",
    [
        (EXAMPLES / "town.pb").read_text(),
        made_up("approval", "vote", "a,b", "b,a,a", "", "c"),
        made_up("ordinal", "vote", "b,a,c", "c,a,c"),
        made_up("scoring", "vote;points", "a,b;0.1,0", "c;3", meta="default_score;2\n"),
    ],
    ids=["cumulative", "approval", "ordinal", "scoring"],
)
def test_both_routes_give_the_same_game(text, values):
    ours, theirs = both(text, values=values)
    assert theirs == ours


@pytest.mark.parametrize(
    ("text", "by_read", "by_pabutools"),
    [
        (made_up("cumulative", "vote;points", "a,b,a;1,2,4"), {"a": 5, "b": 2}, {"a": 4, "b": 2}),
        (made_up("ordinal", "vote;points", "a,b;9,4"), {"a": 9, "b": 4}, {"a": 2, "b": 1}),
    ],
    ids=["repeated project", "ordinal points"],
)
def test_the_documented_differences(text, by_read, by_pabutools):
    assert [game.groups[0].values for game in both(text)] == [by_read, by_pabutools]


def test_a_multiprofile_and_an_instance_from_no_file():
    a, b = pb.Project("a", 1), pb.Project("b", 2)
    ballots = pb.ApprovalProfile([pb.ApprovalBallot(each) for each in ([a], [a], [a, b])])
    game = aliquot.from_pabutools(pb.Instance([b, a]), ballots.as_multiprofile())
    assert (game.alternatives, game.budget) == (("a", "b"), None)
    assert game == aliquot.from_pabutools(pb.Instance([a, b]), ballots)
    with pytest.raises(aliquot.InputError, match="row 2"):
        aliquot.from_pabutools(pb.Instance([a]), ballots)


@pytest.mark.data
@pytest.mark.parametrize("path", real_elections("pabulib"))
def test_real_elections_give_the_same_distributions(path):
    ours, theirs = aliquot.read(path), aliquot.from_pabutools(*pb.parse_pabulib(str(path)))
    for model in MODELS:
        assert aliquot.solve(theirs, model).distribution == aliquot.solve(ours, model).distribution

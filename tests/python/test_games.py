import json
import re
from fractions import Fraction

import numpy
import pandas
import pytest

import aliquot
from support import EXAMPLES, answer, run


def values_of(game):
    return [group.values for group in game.groups]


@pytest.mark.parametrize(
    "values",
    [
        [[2, 1, 0], [0, 1, 1]],
        (row for row in [(2, 1, 0), (0, 1, 1)]),
        [{"a": 2, "b": 1}, {"c", "b"}],
        {"first": {"a": "2", "b": 1.0}, "second": [0, 1, 1]},
        numpy.array([[2, 1, 0], [0, 1, 1]], dtype=numpy.float32),
        pandas.DataFrame({"c": [None, 1], "a": [2, 0], "b": [True, True]}),
    ],
)
def test_every_container_gives_the_same_values(values):
    game = aliquot.Game(values, alternatives=["a", "b", "c"])
    assert game.alternatives == ("a", "b", "c")
    assert values_of(game) == [{"a": 2, "b": 1}, {"b": 1, "c": 1}]


def test_a_frame_keeps_long_integers_beside_floats_and_gaps():
    long = 2**60 + 1
    frame = pandas.DataFrame({7: [long, 1], 8: [0.1, None], 9: pandas.array([None, long], "Int64")})
    assert values_of(aliquot.Game(frame)) == [
        {"7": long, "8": Fraction(1, 10)},
        {"7": 1, "9": long},
    ]


def test_weights_and_counts_go_by_label_if_they_have_labels():
    frame = pandas.DataFrame([[1, 0], [0, 1]], index=["x", "y"])
    game = aliquot.Game(frame, weights=pandas.Series({"y": 0.5, "x": 1}), counts=[1, 2])
    assert [(g.name, g.count, g.share) for g in game.groups] == [("x", 1, 0.5), ("y", 2, 0.25)]


def test_an_abstainer_is_left_out_with_a_warning_at_the_callers_line():
    with pytest.warns(aliquot.InputWarning, match="row 1: .* abstains") as caught:
        game = aliquot.Game([[1, 0], [0, 0]])
    assert game.agent_count == 1
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("values", "options", "message"),
    [
        ([], {}, "nobody"),
        ([[1, 2], [1]], {}, "row 1: expected a number for each of 2"),
        ([{"z": 1}], {"alternatives": ["a"]}, "not among the alternatives"),
        ([[1, 1]], {"alternatives": [1, "1"]}, "listed twice"),
        (pandas.DataFrame([[1, 2]], columns=["a", "a"]), {}, "listed twice"),
        ([[1]], {"weights": [1, 2]}, "weights for each of 1"),
        ([[1]], {"weights": {"x": 1}}, "labels of weights"),
        ([[1]], {"weights": [0]}, "row 0: .*weight"),
        ([[1]], {"counts": [0]}, "row 0: .*count"),
        ([[1]], {"counts": [-1]}, "row 0: .*count"),
        ([[1]], {"model": "leontiev"}, "leontief"),
        ([{"a": 1}], {"costs": {"z": 1}}, "costs: .* not among"),
        ([[1]], {"budget": -1}, "negative"),
    ],
)
def test_a_malformed_game_is_refused(values, options, message):
    with pytest.raises(aliquot.InputError, match=message):
        aliquot.Game(values, **options)


@pytest.mark.parametrize("name", ["town.pb", "town.json", "town.cat", "town.toi", "ballots.csv"])
@pytest.mark.filterwarnings("ignore::aliquot.InputWarning")
def test_read_gives_what_convert_and_info_print(name):
    path = EXAMPLES / name
    game = aliquot.read(path)
    assert game.to_json() == run("aliquot", "convert", path).stdout
    assert game.cloned().to_json() == run("aliquot", "clone", path).stdout
    facts = {subject.replace(" ", "_"): finding for subject, finding in game.info().items()}
    assert facts.items() < answer("info", path).items()
    assert aliquot.read(path.read_bytes()) == game
    with pytest.raises(TypeError, match="as bytes"):
        aliquot.read(game.to_json())


def test_options_for_reading_take_effect():
    game = aliquot.read(EXAMPLES / "town.pb", values="cost")
    assert game.groups[0].values == {"park": 7 * 30000, "pool": 3 * 40000}
    table = b"voter|note|a|b\nAda|hello|1,5|-1\n"
    game = aliquot.read(
        table, delimiter="|", decimal_mark="comma", ignore_columns=["note"], negatives="zero"
    )
    assert values_of(game) == [{"a": Fraction(3, 2)}]
    with pytest.raises(aliquot.LimitError, match="agents"):
        aliquot.read(EXAMPLES / "town.pb", limits={"agents": 2})
    with pytest.raises(TypeError, match="colour"):
        aliquot.read(table, colour="red")
    with pytest.raises(TypeError, match="header_line"):
        aliquot.read(table, header_line="1")


def test_every_option_for_reading_has_a_keyword():
    flags = set(re.findall(r"^  --([a-z-]+)", run("aliquot", "info", "--help").stdout, re.M))
    not_for_reading = {"model", "elasticity", "cap", "budget", "format", "time-limit"}
    plurals = {"ignore-column": "ignore_columns", "limit": "limits"}
    keywords = {plurals.get(f, f.replace("-", "_")) for f in flags - not_for_reading}
    assert keywords == aliquot.ReadOptions.__optional_keys__
    assert aliquot.read(EXAMPLES / "town.pb", **dict.fromkeys(keywords)).agent_count == 8


@pytest.mark.parametrize("content", [None, "", "META\nkey;value\n", '{"format": 1}'])
def test_errors_have_the_command_lines_message(tmp_path, content):
    path = tmp_path / "bad"
    if content is not None:
        path.write_text(content)
    with pytest.raises(aliquot.InputError) as caught:
        aliquot.read(path)
    assert run("aliquot", "solve", path).stderr == f"aliquot: error: {caught.value}\n"


def test_generate_gives_what_the_command_prints():
    printed = run("aliquot", "generate", "long-weights", "--agents", 7, "--seed", 3).stdout
    assert json.loads(aliquot.generate("long-weights", agents=7, seed=3).to_json()) == json.loads(
        printed
    )

"""The edges of JSON, of numbers and of the limits, and what --print shows of them."""

import json
from fractions import Fraction

import pytest
from checkers import FORMS, VERIFIED, encode, feed, saved, verdict
from test_audit_claim import ANARCHY, HALVES, MIXED, optimal
from test_cycle_claim import CHASE, cycle

from support import MODELS

FLOAT_OVERFLOW = 2**16384 - 2**16319  # From here on, an 80-bit float rounds to infinity.


def digits_of(number):
    """Python's own conversion refuses so many digits."""
    high, low = divmod(number, 10**4000)
    return b"%d%04000d" % (high, low)


def game_with(description=b"0", name=b'"b"', entry=b'"values": {"a": 1}'):
    """A true certificate, unless the arguments spoil it."""
    return b"""{"format": "aliquot-certificate", "version": 1, "claim": "equilibrium",
      "game": {"format": "aliquot-game", "version": 1, "model": "linear", "description": %s,
               "alternatives": ["a", %s], "agents": [{%s}]},
      "distribution": {"a": 1}, "profile": [{"a": 1}]}""" % (description, name, entry)


def program_with(offset):
    return (
        b"""{"format": "aliquot-certificate", "version": 1, "claim": "lp-infeasible", "dual": [],
        "program": {"sense": "min", "offset": %s, "constraints": [],
                    "variables": [{"cost": 0, "lower": 1, "upper": 0}]}}"""
        % offset
    )


def printed(text):
    ran = feed(VERIFIED, text, "--print")
    assert (ran.returncode, ran.stderr) == (0, b"")
    assert all(32 <= byte < 127 for byte in ran.stdout.replace(b"\n", b""))
    return ran.stdout


def short(value):
    return repr(value)[:40]


JSON_VALUES = {
    0: [
        *[b"true", b"false", b"null", b"[ ]", b"{ }", b"-0", b"0.0e-0", b"1E+2", b'"\x7f"'],
        *[b"[" * 62 + b"]" * 62, b'{"":' * 62 + b"0" + b"}" * 62, b'{"a": {"a": 1}, "A": 2}'],
        *[rb'"\"\\\/\b\f\n\r\t\u0000\uFFFF\ud83c\uDF33"', b'"\xc2\x80\xe0\xa0\x80\xed\x9f\xbf"'],
        *[b'"\xf0\x90\x80\x80\xf4\x8f\xbf\xbf"', b"0e" + b"9" * 30, b"1e-" + b"9" * 30],
        *[b"1e4932", b"0.0001e4936", digits_of(FLOAT_OVERFLOW - 1) + b".9"],
    ],
    2: [
        *[b"", b"tru", b"True", b"nulll", b"NaN", b"[1,]", b"[,1]", b"[1 2]", b"[}", b"{]"],
        *[b'{"a": 1,}', b'{"a" 1}', b"{1: 1}", b'{"a": }', b"/**/0", b"\x0c0", b"'a'"],
        *[b"01", b"-", b"+1", b"1.", b".5", b"1e", b"1e+", b"1/2", b"-01", b"1.e1", b"01e999999"],
        *[b'{"a": 1, "a": 1}', rb'[{"a": 1, "\u0061": 2}]', b'{"\xc3\xa9": 1, "\\u00e9": 2}'],
        *[b'"\t"', b'"\x00"', rb'"\a"', rb'"\u12"', rb'"\u12g4"', rb'"\ud800"', rb'"\udc00"'],
        *[rb'"\ud800\u0041"', rb'"\ud800\n"', rb'"\ud800\ud800"', b'"\x80"', b'"\xc1\xbf"'],
        *[b'"\xc2"', b'"\xe0\x9f\xbf"', b'"\xed\xa0\x80"', b'"\xf0\x8f\xbf\xbf"', b'"\xf5"'],
        *[b'"\xf4\x90\x80\x80"', b"\xef\xbb\xbf0", b"1e4933", b"-2e4932", b"1e100000"],
        *[digits_of(FLOAT_OVERFLOW), b"[" * 70 + b"\x00", b"1e100001\x00"],
    ],
    3: [
        *[b"[" * 63 + b"]" * 63, b'{"":' * 62 + b"{}" + b"}" * 62, b"[" * 10**6, b"1e100001"],
        *[b"1e" + b"9" * 30, b"1e100001x", b"1" * (10**6 + 1)],
        b'{"a": 1, "a": ' + b"[" * 70,
    ],
}


@pytest.mark.parametrize(
    ("value", "status"), [(v, s) for s, values in JSON_VALUES.items() for v in values], ids=short
)
def test_json_values(value, status):
    assert verdict(game_with(description=value)) == status


@pytest.mark.parametrize(
    ("before", "after", "status"),
    [
        (b"\xef\xbb\xbf \r\n", b" \t\r\n", 0),
        (b" \xef\xbb\xbf", b"", 2),
        (b"\xef\xbb", b"", 2),
        (b"\xef\xbb\xbf" * 2, b"", 2),
        (b"", b"\x00", 2),
        (b"", b"{}", 2),
        (b"[", b"]", 2),
    ],
)
def test_the_ends_of_a_file(before, after, status):
    assert verdict(before + game_with() + after) == status


def test_a_file_that_is_cut_short():
    text = b'\xef\xbb\xbf{"a": [-1.5e+3, true, "\\ud83c\\udf33\xc3\xa9"]}'
    assert {verdict(text[:end]) for end in range(len(text))} == {2}
    assert verdict(b"1e100001") == 3


@pytest.mark.parametrize(
    ("entry", "status"),
    [
        (b'"values": {"a": 1, "b": 0}, "name": ""', 0),
        (b'"values": {"a": 1}, "count": 9223372036854775807', 1),
        (b'"values": {"a": 1}, "count": 9223372036854775808', 2),
        (b'"values": {"a": 1}, "count": 1.0', 2),
        (b'"values": {"a": 1}, "count": "1"', 2),
        (b'"values": {"a": 1}, "weight": 0', 2),
        (b'"values": {"a": 1, "c": 0}', 2),
        (b'"values": {"a": 0}', 2),
        (b'"values": {"a": 1, "b": -1}', 2),
        (b'"values": {"a": 1}, "colour": 1', 2),
        (b'"values": {"b": "1e100001", "a": "x"}', 2),
        (b'"values": {"b": "x", "a": "1e100001"}', 3),
        (b'"values": {"a": "1e100001", "c": 1}', 2),
        (b'"values": {"a": -1}, "weight": "1e100001"', 3),
    ],
    ids=short,
)
def test_entries(entry, status):
    assert verdict(game_with(entry=entry)) == status


@pytest.mark.parametrize(
    ("number", "status"),
    [
        *((text, 0) for text in ["1e100000", "1e-100000", "1e" + "0" * 40, "0" * 10**6]),
        *((text, 2) for text in ["", "+", "+-1", ".", "e1", "1e+", "/2", "1/", "1/0", "1/+2"]),
        *((text, 2) for text in ["1.0/2", "1/2e1", " 1", "1_0", "1e1.0", "\u0661", "1e100001x"]),
        *((text, 3) for text in ["1e100001", "0e-100001", "1e" + "9" * 30, "1/0" + "0" * 10**6]),
        ("0." + "0" * 10**6, 3),
    ],
    ids=short,
)
def test_numbers(number, status):
    assert verdict(program_with(encode(number))) == status


def test_the_limit_on_alternatives():
    assert verdict(game_with(name=b",".join([b"0"] * (10**6 - 1)))) == 2
    assert verdict(game_with(name=b",".join([b"0"] * 10**6))) == 3


@pytest.mark.parametrize(
    "number",
    ["0.1", "-.5", "+007", "5.", "-6/04", "1.25E+1", "12e-3", "1234567890" * 300],
    ids=short,
)
def test_print_shows_the_value_of_a_number(number):
    shown = json.loads(printed(program_with(encode(number))))["program"]["offset"]
    assert Fraction(shown) == Fraction(number)


@pytest.mark.parametrize("escaped", [False, True])
def test_print_shows_the_content_of_a_string(escaped):
    name = '"\\/\b\f\n\r\t\x00\x1b\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\U00010000\U0010ffff'
    text = game_with(name=json.dumps(name, ensure_ascii=escaped).encode())
    assert json.loads(printed(text))["game"]["alternatives"] == ["a", name]


def with_own_models(game):
    """Each entry states its model, and in the ces model its elasticity."""
    usual = {"model": game["model"], "elasticity": game.get("elasticity")}
    entries = [{"count": 1, "weight": 1} | usual | entry for entry in game["agents"]]
    for entry in entries:
        if entry["model"] != "ces":
            del entry["elasticity"]
    return {key: game[key] for key in game.keys() - usual.keys()} | {"agents": entries}


def meaning(value):
    """With numbers as numbers, and without names and defaults."""
    if isinstance(value, list):
        return [meaning(element) for element in value]
    if isinstance(value, dict):
        full = with_own_models(value) if "agents" in value else value
        return {key: meaning(member) for key, member in full.items() if key != "name"}
    try:
        return Fraction(value)
    except ValueError:
        return value


PRINTED = {str(form): saved(*form) for form in FORMS if form[0] not in ["audit", "cycle"]} | {
    "audit": encode(ANARCHY | {"version": 1, "game": ANARCHY["game"] | {"version": 1}}),
    "audit with slopes": encode(optimal(MIXED, HALVES, 1, [{"b": 1}, {}])),
    "cycle": encode(cycle(CHASE, "bb", "aa")),
}


@pytest.mark.parametrize("text", PRINTED.values(), ids=PRINTED)
def test_print_round_trips(text):
    once = printed(text)
    assert meaning(json.loads(once)) == meaning(json.loads(text))
    assert printed(once) == once
    assert verdict(once) == 0


def test_print_uses_version_1_where_it_can():
    certificate = json.loads(saved("not-decomposable")) | {"version": 2, "with_unspent": False}
    certificate["game"] |= {"version": 2, "caps": {}, "elasticity": 3}
    assert printed(encode(certificate)) == printed(saved("not-decomposable"))


@pytest.mark.parametrize("model", MODELS)
def test_print_keeps_the_model_and_does_not_judge(model):
    certificate = json.loads(saved("equilibrium")) | {"distribution": {}}
    certificate["game"]["model"] = model
    assert meaning(json.loads(printed(encode(certificate)))) == meaning(certificate)

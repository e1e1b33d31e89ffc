"""The command line, the messages, and large inputs."""

import json
import os
import resource
import subprocess
from pathlib import Path

import pytest
from checkers import SAVED, VERIFIED, encode, feed, saved

from support import PROGRAMS, run

TRUE = SAVED / "equilibrium-1.json"


def test_help():
    ran = run(VERIFIED, "--help")
    assert (ran.returncode, ran.stderr) == (0, "")
    assert "--print" in ran.stdout


@pytest.mark.parametrize("words", [[], ["--print"], ["--game", TRUE, TRUE], [TRUE, TRUE], ["-x"]])
def test_wrong_calls(words):
    ran = run(VERIFIED, *words)
    assert (ran.returncode, ran.stdout) == (2, "")
    assert "--help" in ran.stderr


def test_files_that_cannot_be_read(tmp_path):
    for path, shown in [(tmp_path, str(tmp_path)), (tmp_path / "a\x1bb", "a\\x1bb")]:
        ran = run(VERIFIED, path)
        assert ran.returncode == 2
        assert f"{shown}: " in ran.stderr


def test_a_reader_that_leaves_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    ran = subprocess.run([PROGRAMS / VERIFIED, TRUE], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (ran.returncode, ran.stderr) == (0, b"")


def test_a_failed_write():
    with Path("/dev/full").open("w") as full:
        ran = subprocess.run([PROGRAMS / VERIFIED, TRUE], stdout=full, stderr=subprocess.PIPE)
    assert ran.returncode == 3
    assert b"cannot write the result" in ran.stderr


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b'"version": 1', b'"version": ?', "standard input: line 3, column 13: expected a value"),
        (b'"library":"3"', b'"library":"x"', '$.game.agents[1].values.library: "x" is not a'),
        (b'"library":"3"', rb'"\u001b":"3"', r'.values: unknown alternative "\x1b"'),
        (b'{"pool":"1/11"}', b'{"pool":"1"}', "Not proved: $.profile[2]: the amounts do not sum"),
    ],
)
def test_messages_name_the_place_and_the_cause(old, new, message):
    ran = feed(VERIFIED, saved("not-equilibrium").replace(old, new))
    assert message in (ran.stdout + ran.stderr).decode()


def run_in_stack(kilobytes, *words):
    def limit():
        resource.setrlimit(resource.RLIMIT_STACK, (kilobytes * 1024, kilobytes * 1024))

    ran = run(VERIFIED, *words, preexec_fn=limit)
    assert ran.returncode == 0, ran.stderr
    return ran.stdout


def test_a_million_voters(tmp_path):
    game, certificate = tmp_path / "game.json", tmp_path / "certificate.json"
    sizes = ["--agents=1000000", "--alternatives=100", "--ballot-length=2", "--model=linear"]
    game.write_text(run("aliquot", "generate", "sparse", *sizes).stdout)
    assert run("aliquot", "solve", game, "--certificate", certificate).returncode == 0
    assert certificate.read_bytes().count(b'"values"') > 990_000
    assert "(agents: 1000000," in run_in_stack(8192, certificate)


def long_lists(n):
    """Yields true certificates in which each kind of list has n members somewhere."""
    names = [f"x{k}" for k in range(n)]
    everywhere = dict.fromkeys(names, f"1/{n}")
    one = {"alternatives": names, "agents": [{"values": dict.fromkeys(names, 1)}]}
    many = {"alternatives": ["a" * n, "b"], "agents": [{"values": {"b": 1}}] * n}

    def about(game, model):
        header = {"format": "aliquot-game", "version": 2, "model": model, "elasticity": 2}
        return {"game": header | game}

    yield "equilibrium", about(one, "l1") | {"distribution": everywhere, "profile": [everywhere]}
    capped = one | {"caps": everywhere}
    priced = {"distribution": everywhere, "prices": dict.fromkeys(names, 1), "factor": 1}
    yield "equilibrium", about(capped, "ces") | priced | {"profile": [everywhere]}
    idle = {"distribution": {}, "prices": {"b": "infinite"}, "factor": 2, "profile": [{}] * n}
    yield "equilibrium", about(many | {"caps": {"b": 0}}, "leontief") | idle
    move = {"profile": [{"x0": 1}], "agent": 0, "better_strategy": everywhere}
    for model in ["concave", "cobb-douglas", "l1", "ces", "l2"]:
        yield "not-equilibrium", about(one, model) | move
    split = {"distribution": everywhere, "unaffordable": names}
    yield "not-decomposable", about(one, "convex") | split
    waste = {"distribution": {"a" * n: "1." + "0" * n}, "unaffordable": ["a" * n]}
    yield "not-decomposable", about(many, "linear") | waste
    top = {"distribution": everywhere, "welfare": 1, "weights": [1], "slopes": [{}]}
    top |= {"optimum": everywhere, "greatest_welfare": 1, "optimum_slopes": [{}]}
    yield "audit", about(one, "l1") | top
    yield (
        "audit",
        about(one, "linear") | top | {"worst_profile": [everywhere], "price_of_anarchy": 1},
    )
    gain = {"distribution": {"a" * n: 1}, "welfare": 0, "dominated_by": {"b": 1}}
    gain |= {"weights": [1] * n, "optimum": {"b": 1}, "greatest_welfare": n}
    gain |= dict.fromkeys(["slopes", "optimum_slopes"], [{"b": 1}] * n)
    yield "audit", about(many, "leontief") | gain
    both = {"values": {"a": 1, "b": 1}}
    chase = {"alternatives": ["a", "b", "c"], "agents": [both, both | {"model": "convex"}]}
    rounds = [[{name: "1/2"}] * 2 for name in "ba"] * (n // 2)
    yield "cycle", about(chase, "concave") | {"profiles": rounds}
    chase["agents"] = chase["agents"] + [{"values": {"c": 1}}] * (n - 2)
    rounds = [[{name: f"1/{n}"}] * 2 + [{"c": f"1/{n}"}] * (n - 2) for name in "ba"]
    yield "cycle", about(chase, "concave") | {"profiles": rounds}
    program = {
        "sense": "min",
        "offset": 0,
        "variables": [{"cost": 1, "lower": 0}] * n,
        "constraints": [{"terms": dict.fromkeys(range(n), 1), "lower": 0}] + [{"terms": {}}] * n,
    }
    witness = {"objective": 0, "primal": [0] * n, "dual": [1] + [0] * n}
    yield "lp-optimal", {"program": program} | witness


def test_no_list_takes_stack(tmp_path):
    """A call takes at least 16 bytes, so one for each member would overflow this stack."""
    file = tmp_path / "certificate.json"
    for claim, members in long_lists(10_000):
        header = {"format": "aliquot-certificate", "version": 2, "claim": claim}
        file.write_bytes(encode(header | members))
        assert run_in_stack(128, file).startswith("Proved")
        assert json.loads(run_in_stack(128, "--print", file))["claim"] == claim

"""The two checkers give the same exit status."""

import json
import os
import random
from collections import Counter
from pathlib import Path

import corruptions
import pytest
import samples
from checkers import (
    ALL_MODELS,
    AUDITED_MODELS,
    CAPPED_MODELS,
    FORMS,
    IS_LONG,
    KNOWN,
    PRICED_MODELS,
    SAVED,
    VERIFIED,
    encode,
    feed,
    verdict,
)

from support import MODELS, real_elections, run


def real_programs():
    if not os.environ.get("ALIQUOT_DATA"):
        return [pytest.param(None, marks=pytest.mark.skip(reason="ALIQUOT_DATA is not set"))]
    files = sorted((Path(os.environ["ALIQUOT_DATA"]) / "netlib").glob("*.mps"))
    assert files, "ALIQUOT_DATA has no files in netlib"
    return [pytest.param(file, id=file.stem) for file in files]


def is_spared(election):
    """Only the longer search solves the large elections in every way."""
    return election.parent.name == "benchmark" and not IS_LONG


def certified(folder, *words):
    ran = run("aliquot", *words, "--certificate", folder / "certificate.json")
    assert ran.returncode in (0, 1), ran.stderr
    return (folder / "certificate.json").read_bytes()


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    by_form = {form: [] for form in FORMS}
    for certificate in samples.certificates(random.Random(1), tmp_path_factory.mktemp("samples")):
        by_form[certificate["claim"], certificate["version"]].append(certificate)
    return by_form


@pytest.mark.parametrize("file", sorted(SAVED.glob("*.json")), ids=lambda file: file.name)
def test_saved_files(file):
    claim = json.loads(file.read_bytes()).get("claim")
    if claim is not None and claim not in KNOWN:
        ran = feed(VERIFIED, file.read_bytes())
        assert ran.returncode == 3
        assert f'does not know the claim "{claim}"' in ran.stderr.decode()
    else:
        assert verdict(file.read_bytes()) == (0 if claim in KNOWN else 2)


@pytest.mark.data
@pytest.mark.parametrize("election", real_elections("pabulib", "benchmark"))
def test_real_elections(election, tmp_path):
    for model in ["leontief"] if is_spared(election) else MODELS:
        assert verdict(certified(tmp_path, "solve", election, "--model", model)) == 0


@pytest.mark.data
@pytest.mark.parametrize("election", real_elections("pabulib", "benchmark"))
def test_real_elections_in_version_2(election, tmp_path):
    ways = [
        *([model, "--cap=cost"] for model in CAPPED_MODELS),
        *([model, "--cap=cost", "--spend-all"] for model in PRICED_MODELS),
        ["ces"],
        ["l2"],
    ]
    if is_spared(election):
        ways = [ways[-3]]
    for way in ways:
        elasticity = ["--elasticity=2"] if "ces" in way else []
        text = certified(tmp_path, "solve", election, "--model", *way, *elasticity)
        assert verdict(text) == 0, way


@pytest.mark.data
@pytest.mark.parametrize("election", real_elections("pabulib"))
def test_real_elections_with_the_result_of_another_model(election, tmp_path):
    """Most of the answers are no."""
    result = tmp_path / "result.json"
    result.write_bytes(certified(tmp_path, "solve", election, "--model", "linear"))
    for model in MODELS[1:]:
        for question, option in [("verify", "--profile"), ("decompose", "--distribution")]:
            text = certified(tmp_path, question, election, "--model", model, option, result)
            assert verdict(text) == 0


@pytest.mark.data
@pytest.mark.parametrize("election", real_elections("pabulib"))
def test_audits_of_real_elections(election, tmp_path):
    """Without the longer search, one way for each election."""
    ways = [[model, *caps] for model in AUDITED_MODELS for caps in [[], ["--cap=cost"]]]
    for way in ways if IS_LONG else [random.Random(election.name).choice(ways)]:
        assert verdict(certified(tmp_path, "audit", election, "--model", *way)) == 0, way


@pytest.mark.data
@pytest.mark.parametrize("program", real_programs())
def test_netlib(program, tmp_path):
    assert verdict(certified(tmp_path, "lp", program)) == 0


@pytest.mark.parametrize("family", ["long-weights", "near-ties", "chain"])
def test_long_numbers(family, tmp_path):
    game = tmp_path / "game.json"
    game.write_text(run("aliquot", "generate", family, "--agents=39", "--alternatives=40").stdout)
    for model in MODELS:
        assert verdict(certified(tmp_path, "solve", game, "--model", model)) == 0


@pytest.mark.parametrize("form", FORMS, ids=str)
def test_true_certificates(form, originals):
    assert len(originals[form]) >= 10
    assert all(verdict(encode(certificate)) == 0 for certificate in originals[form])


@pytest.mark.parametrize("form", FORMS, ids=str)
def test_corruptions(form, originals):
    """Set ALIQUOT_ROUNDS for a longer search."""
    rng = random.Random(str(form))
    outcomes = Counter()
    for _ in range(int(os.environ.get("ALIQUOT_ROUNDS", "150"))):
        for spoil in [
            corruptions.change_witness,
            corruptions.change_number,
            corruptions.change_structure,
            corruptions.change_bytes,
        ]:
            outcomes[verdict(spoil(rng, rng.choice(originals[form])))] += 1
    assert min(outcomes[0], outcomes[1], outcomes[2]) >= 50, outcomes
    assert outcomes[3] >= 10, outcomes


def kind_of(certificate):
    """The models of its game, and whether that has caps."""
    game = certificate["game"]
    return {entry.get("model", game["model"]) for entry in game["agents"]}, "caps" in game


@pytest.mark.parametrize("claim", KNOWN[:3])
@pytest.mark.parametrize(
    ("model", "capped"),
    [(model, False) for model in ALL_MODELS] + [(model, True) for model in CAPPED_MODELS],
)
def test_the_rule_of_each_model_decides_both_ways(claim, model, capped, originals):
    rng = random.Random(claim + model)
    own = [c for c in originals[claim, 1] + originals[claim, 2] if kind_of(c) == ({model}, capped)]
    outcomes = Counter()
    while outcomes.total() < 50:
        text = corruptions.change_witness(rng, rng.choice(own))
        if kind_of(json.loads(text)) == ({model}, capped):
            outcomes[verdict(text)] += 1
    assert outcomes.keys() == {0, 1}

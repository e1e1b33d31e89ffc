"""Runs the two checkers on the bytes of a certificate."""

import json
import os
import re
import subprocess

from support import MODELS, PROGRAMS, ROOT

VERIFIED = "aliquot-check-verified"
SAVED = ROOT / "tests" / "saved"
COQ = ROOT / "proofs" / "coq"
IS_LONG = "ALIQUOT_ROUNDS" in os.environ
KNOWN = [
    "equilibrium",
    "not-equilibrium",
    "not-decomposable",
    "lp-optimal",
    "lp-infeasible",
    "lp-unbounded",
    "audit",
    "cycle",
]
# Each claim with each version of the format that has something of its own for it.
FORMS = [(claim, 1) for claim in KNOWN[:-1]] + [(claim, 2) for claim in KNOWN[:3] + KNOWN[-2:]]
ALL_MODELS = [*MODELS, "ces", "l2"]
PRICED_MODELS = ["leontief", "cobb-douglas", "concave", "ces"]
CAPPED_MODELS = [*PRICED_MODELS, "linear", "l1"]
AUDITED_MODELS = ["linear", "leontief", "l1"]


def saved(claim, version=1):
    return (SAVED / f"{claim}-{version}.json").read_bytes()


def encode(certificate):
    return json.dumps(certificate).encode()


def feed(program, text, *words):
    return subprocess.run([PROGRAMS / program, *words, "-"], input=text, capture_output=True)


def verdict(text):
    """The exit status, on which both must agree. Ours must give one line of printable ASCII."""
    ours, theirs = feed(VERIFIED, text), feed("aliquot-check", text)
    said = ours.stdout + ours.stderr
    assert ours.returncode == theirs.returncode, (text[:2000], said, theirs.stdout + theirs.stderr)
    assert re.fullmatch(rb"[ -~]{1,2000}\n", ours.stdout if ours.returncode < 2 else ours.stderr)
    assert said.count(b"\n") == 1
    assert said.startswith(b"Proved: ") == (ours.returncode == 0)
    return ours.returncode

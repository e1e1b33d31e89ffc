"""What the tests share. All games written out in them are made up."""

import json
import os
import subprocess
import time
from fractions import Fraction
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "docs" / "examples"
PROGRAMS = Path(os.environ.get("ALIQUOT_PROGRAMS", ROOT / "build"))
MODELS = ["linear", "leontief", "cobb-douglas", "concave", "convex", "l1"]


def run(program, *words, **options):
    command = [PROGRAMS / program, *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True, **options)


def answer(*words):
    """What the program aliquot says, in JSON."""
    return json.loads(run("aliquot", *words, "--format", "json").stdout)


def fractions(amounts):
    return {key: Fraction(text) for key, text in amounts.items()}


def real_elections(*folders):
    """Parameters for a test, which is skipped without the data."""
    if not os.environ.get("ALIQUOT_DATA"):
        return [pytest.param(None, marks=pytest.mark.skip(reason="ALIQUOT_DATA is not set"))]
    root = Path(os.environ["ALIQUOT_DATA"])
    files = [file for folder in folders for file in sorted((root / folder).glob("*.pb"))]
    assert files, f"ALIQUOT_DATA has no files in {folders}"
    return [pytest.param(file, id=file.stem) for file in files]


def wait_until(condition):
    """The bound only keeps a broken test from hanging."""
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)


def results_of(rows):
    """Rows of a sweep, without the measurements that vary from run to run."""
    return [
        {key: cell for key, cell in row.items() if not key.endswith(("seconds", "peak_bytes"))}
        for row in rows
    ]

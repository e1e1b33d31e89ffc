"""The script that holds includes to the layout, on a small made-up tree."""

import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def run_on(tree, source, include):
    files = {
        "docs/building.md": (ROOT / "docs/building.md").read_text(),
        "engine/aliquot/flow/levels.hpp": "",
        "engine/aliquot/game/game.hpp": "",
        source: f"#include {include}\n",
    }
    for name, text in files.items():
        (tree / name).parent.mkdir(parents=True, exist_ok=True)
        (tree / name).write_text(text)
    return subprocess.run(
        [sys.executable, ROOT / ".ci/layout.py", tree], capture_output=True, text=True
    )


def test_an_include_may_point_down(tmp_path):
    assert (
        run_on(tmp_path, "engine/aliquot/game/a.cpp", '"aliquot/flow/levels.hpp"').returncode == 0
    )


@pytest.mark.parametrize(
    ("source", "include", "message"),
    [
        ("engine/aliquot/flow/a.cpp", '"aliquot/game/game.hpp"', "a.cpp:1: aliquot/game/game.hpp"),
        ("engine/aliquot/flow/a.cpp", "<aliquot/game/game.hpp>", "comes after"),
        ("engine/aliquot/flow/a.cpp", '"../game/game.hpp"', "is no path"),
        ("engine/cli/a.cpp", '"aliquot/io/election.hpp"', "is no path"),
        ("engine/aliquot/new/a.cpp", "<vector>", "not in the layout"),
        ("proofs/checker/claims/a.cpp", '"aliquot/game/game.hpp"', "shares nothing"),
        ("proofs/checker/a.cpp", "<gmp.h>", "shares nothing"),
    ],
)
def test_anything_else_fails(tmp_path, source, include, message):
    ran = run_on(tmp_path, source, include)
    assert ran.returncode == 1
    assert message in ran.stderr

"""The proofs have teeth: a weaker rule breaks them, and so does an assumption."""

import re
import shutil
import subprocess

import pytest
from checkers import COQ

from support import PROGRAMS

# For each file of checker/: the text of a rule, and a weaker one.
WEAKENINGS = {
    "strategies": [
        ("require nonnegative s", "require true"),
        ("add_up s =? whole", "add_up s <=? whole"),
        ("add_scaled (copies e) s d", "add_scaled 1 s d"),
    ],
    "payable": [
        ("(0 <? get v x) && passes x", "passes x"),
        ("Linear => is_lowest (fun x => - get v x) v", "Linear => fun _ => true"),
        ("(fun x => get d x / get v x) v", "(get d) v"),
        ("Concave => is_lowest (get d) v", "Concave => fun _ => true"),
        ("get d leader - w in", "get d leader in"),
        ("(0 <=? left_behind) &&", "true &&"),
        ("get d x <=? get v x / scale", "get d x <=? get v x"),
    ],
    "equilibrium": [
        ("get d x =? get claimed x", "get d x <=? get claimed x"),
        ("(support s) with", "(tl (support s)) with"),
        ("(zip (entries D) strategies).", "(tl (zip (entries D) strategies))."),
    ],
    "better": [
        ("weigh v (get before) <? weigh", "weigh v (get before) <=? weigh"),
        ("least_ratio v before <? least", "least_ratio v before <=? least"),
        ("0 <? approach", "0 <=? approach"),
        ("0 <? get after x", "0 <=? get after x"),
        ("negb (get before x =? get after x)", "true"),
        ("/ get after x))", "/ get before x))"),
        ("(0 <=? lead') &&", "true &&"),
        ("negb (a =? b) ||", "true ||"),
        ("Convex => majorises (fun a b => b <? a)", "Convex => majorises (fun a b => a <? b)"),
    ],
    "not_equilibrium": [
        ("check_divides (weight e / total_weight D)", "check_divides (add_up better)"),
        ("add_scaled (- (1))", "add_scaled 0"),
    ],
    "not_decomposable": [
        ("held <? needed", "held <=? needed"),
        ("copies e * most_paid", "1 * most_paid"),
        ("check_divides 1", "check_divides (add_up d)"),
    ],
    "lp": [
        ("(fun u => t <=? u)", "(fun u => true)"),
        ("(fun _ => 0 <=? slope)", "(fun _ => true)"),
        ("Some u => u <? l", "Some u => u <=? l"),
        ("then lower J else upper J", "then upper J else lower J"),
        ("(get primal) =? value", "(get primal) <=? value"),
        ("sign P * bound =? value", "sign P * bound <=? value"),
        ("0 <? bound", "0 <=? bound"),
        ("(get ray) <? 0", "(get ray) <=? 0"),
    ],
    "checker": [("=> check_infeasible P dual", "=> Ok tt")],
}


@pytest.mark.parametrize(
    ("name", "rule", "weaker"),
    [(name, *pair) for name, pairs in WEAKENINGS.items() for pair in pairs],
)
def test_a_weaker_rule_breaks_its_proof(name, rule, weaker, tmp_path):
    source = (COQ / "checker" / f"{name}.v").read_text()
    assert rule in source[: source.index("\nProof")], "the rules stand before the first proof"
    mutant = source.replace(rule, weaker, 1)
    (tmp_path / "mutant.v").write_text(mutant)
    command = ["coqc", "-q", "-Q", (PROGRAMS / "coq").resolve(), "Aliquot", "mutant.v"]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert ran.returncode != 0
    # Coq stops at the first error. If that is inside a proof, the weaker rule itself was accepted.
    line = int(re.search(r"line (\d+)", ran.stderr)[1])
    earlier = "\n".join(mutant.splitlines()[:line]).removesuffix("Qed.")
    assert earlier.rfind("Proof") > earlier.rfind("Qed."), ran.stderr


TRIVIAL = "Theorem {} : True. Proof. exact I. Qed.\n"


@pytest.fixture
def project(tmp_path):
    """Our build, on a few tiny proofs."""
    for folder in ["checker", "statements", "theory"]:
        (tmp_path / folder).mkdir()
    for name in ["Makefile", "check-assumptions", "axioms.txt"]:
        shutil.copy(COQ / name, tmp_path)
    (tmp_path / "checker" / "checker.v").write_text(TRIVIAL.format("sound"))
    (tmp_path / "pins.v").write_text(TRIVIAL.format("pin"))
    (tmp_path / "theory" / "base.v").write_text(
        "Require Import Classical_Prop.\nLemma base : True \\/ ~ True. Proof. apply classic. Qed.\n"
    )
    (tmp_path / "statements" / "first.v").write_text(
        "From Aliquot Require Import theory.base.\n"
        "Theorem first : True \\/ ~ True. Proof. exact base. Qed.\n"
    )
    assert build(tmp_path).returncode == 0
    assert proved(tmp_path).read_text() == "pin\nfirst\nsound\n"
    return tmp_path


def proved(project):
    return project / "out" / "coq" / "proved.txt"


def build(project):
    command = ["make", "-C", project, "OUT=out", proved(project)]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.mark.parametrize(
    "cheat",
    [
        "Axiom base : True \\/ ~ True.",
        "Lemma base : True \\/ ~ True. Admitted.",
        "Unset Guard Checking. Fixpoint wait (n : nat) : True := wait n.\n"
        "Definition base : True \\/ ~ True := or_introl (wait 0).",
    ],
)
def test_an_assumption_fails_the_build(cheat, project):
    (project / "theory" / "base.v").write_text(cheat)
    for _ in range(2):
        ran = build(project)
        assert ran.returncode != 0
        assert "statements/first.v: first assumes base." in ran.stderr
        assert not proved(project).exists()


def test_a_removed_file_is_not_used_again(project):
    (project / "theory" / "base.v").unlink()
    assert build(project).returncode != 0
    assert not proved(project).exists()
    (project / "statements" / "first.v").unlink()
    assert build(project).returncode == 0
    assert proved(project).read_text() == "pin\nsound\n"

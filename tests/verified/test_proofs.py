"""The proofs have teeth: a weaker rule breaks them, and so does an assumption."""

import re
import shutil
import subprocess

import pytest
from checkers import COQ, IS_LONG

from support import PROGRAMS

# For each file of checker/: the text of a rule, and a weaker one.
WEAKENINGS = {
    "caps": [
        ("Some cap => get d x <=? cap", "Some cap => true"),
        ("cap =? get d x | None => false", "cap =? get d x | None => true"),
    ],
    "strategies": [
        ("require nonnegative s", "require true"),
        ("add_up s =? whole", "add_up s <=? whole"),
        ("require add_up s <=? whole", "require true"),
        ("add_scaled (copies e) s d", "add_scaled 1 s d"),
        ("check_caps D d in", "check_caps D zeros in"),
        ("check_spends D 1", "check_spends D (add_up d)"),
        ("in check_caps D d.", "in Ok tt."),
    ],
    "levels": [
        ("fun x => - get v x", "fun x => 0"),
        ("amount x / get v x\n", "amount x\n"),
        ("get v x ^ k", "get v x"),
        ("amount x - get v x / scale", "amount x - get v x"),
        ("| _ => amount", "| _ => fun _ => 0"),
        ("rank x <=? least", "true"),
    ],
    "conduct": [
        ("(0 <? get v x) && payable x", "payable x"),
        ("(support s) in", "(tl (support s)) in"),
        ("(add_up s =? w)", "(add_up s <=? w)"),
        ("(zip (entries D) strategies).", "(tl (zip (entries D) strategies))."),
    ],
    "payable": [
        ("Leontief => is_lowest_open x", "Leontief => true"),
        ("CobbDouglas => get d x =? 0", "CobbDouglas => true"),
        ("Bound is_lowest_open false", "Bound is_lowest_open true"),
        ("get d leader - w in", "get d leader in"),
        ("(0 <=? left_behind) &&", "true &&"),
        ("get d x <=? get v x / scale", "get d x <=? get v x"),
        ("|| is_full D d x) (positions v)", "|| true) (positions v)"),
    ],
    "prices": [
        ("is_full D d x && (get d x <=? q)", "(get d x <=? q)"),
        ("is_full D d x && (get d x <=? q)", "is_full D d x"),
        ("None => is_full D d x", "None => true"),
        ("Ces _ => true | _ => false", "Ces _ => true | _ => true"),
        ("is_finite x && is_best_buy x", "is_best_buy x"),
        ("is_best_buy x) false", "is_best_buy x) true"),
        ("require spent <=? 1", "require true"),
        ("forallb (is_full D d)", "existsb (is_full D d)"),
    ],
    "equilibrium": [
        ("get sums x =? get d x", "get sums x <=? get d x"),
        ("if_present prices", "if_present None"),
        ("if_present factor", "if_present None"),
    ],
    "better": [
        ("weigh v (get before) <? weigh", "weigh v (get before) <=? weigh"),
        ("least_ratio v before <? least", "least_ratio v before <=? least"),
        ("0 <? approach Qabs", "0 <=? approach Qabs"),
        ("(fun gap => gap * gap)", "Qabs"),
        ("negb (is_empty raised)", "true"),
        ("(0 <=? total (fun x => get after x - get before x) (support v))", "true"),
        ("v (get after)) lowered", "v (get before)) lowered"),
        ("0 <? get after x", "0 <=? get after x"),
        ("negb (get before x =? get after x)", "true"),
        ("/ get after x))", "/ get before x))"),
        ("(0 <=? lead') &&", "true &&"),
        ("negb (a =? b) ||", "true ||"),
        ("Convex => majorises (fun a b => b <? a)", "Convex => majorises (fun a b => a <? b)"),
    ],
    "not_equilibrium": [
        ("check_spends D (weight e / total_weight D)", "check_spends D (add_up better)"),
        ("check_caps D after", "check_caps D before"),
        ("add_scaled (- (1))", "add_scaled 0"),
    ],
    "not_decomposable": [
        ("(entries D) <? needed", "(entries D) <=? needed"),
        ("copies e * most_supplied", "1 * most_supplied"),
        ("Free => true", "Free => false"),
        ("with_unspent && may_keep", "false"),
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
    "benefits": [
        ("then get d x else peak x", "then peak x else get d x"),
        ("require nonnegative s", "require true"),
        ("(0 <? get v x) && is_critical x", "(0 <? get v x) && true"),
        ("weigh s (get v) =? 1", "weigh s (get v) <=? 1"),
        ("(get d x =? peak x)", "(peak x <=? get d x)"),
        ("get s x <=? 1", "true"),
        ("get d x <? peak x then 1", "get d x <=? peak x then 1"),
        ("copies e * weight k", "weight k"),
        ("negb (is_full D d x)", "false"),
        ("worth <=? get sums x", "true"),
        ("|| (worth =? 0)", "|| true"),
    ],
    "anarchy": [
        ("add_scaled (copies e)", "add_scaled 1"),
        ("is_lowest (get totals) tops", "fun _ => true"),
        ("if forallb is_leontief", "if existsb is_leontief"),
        ("require negb (capped D)", "require true"),
        ("(latitude D d)", "(fun _ _ => Free)"),
        ("least =? greatest", "least <=? greatest"),
    ],
    "audit": [
        ("welfare_of D d =? stated", "welfare_of D d <=? stated"),
        ("require benefit_of d e <=? benefit_of better e", "require true"),
        ("benefit_of d e <? benefit_of", "benefit_of d e <=? benefit_of"),
        ("0 <? get (weights F) k", "0 <=? get (weights F) k"),
        ("check_efficient D F better", "Ok tt"),
        ("check_maximal D (fun _ => 1) (optimum F) (optimum_slopes F)", "Ok tt"),
        ("if_present (worst_and_price F)", "if_present None"),
    ],
    "cycle": [
        ("require_all (is_within D after)", "require_all (is_within D before)"),
        ("require same new old ||", "require true ||"),
        ("require is_content D e w new after", "require is_content D e w new before"),
        ("negb (same new old)", "true"),
        ("(rev' rest) (first :: nil)", "(rev' rest) nil"),
        ("(may_keep || (add_up s =? w))", "(add_up s =? w)"),
    ],
    "checker": [("=> check_infeasible P dual", "=> Ok tt")],
}


@pytest.mark.parametrize("name", list(WEAKENINGS)[:: 1 if IS_LONG else 3])
def test_a_weaker_rule_breaks_its_proof(name, tmp_path):
    """One run of Coq tries all of a file's, since to load the libraries takes it the longest."""
    imports, source = (COQ / "checker" / f"{name}.v").read_text().split("\nLocal Open Scope", 1)
    script, source = [imports], "Local Open Scope" + source

    def expect(outcome, text, remark):
        file = f"part{len(script)}.v"
        (tmp_path / file).write_text(text)
        script.append(f'{outcome} Load "./{file}". (* {remark!r} *)')

    expect("Succeed", source, "the file as it is")
    rules = re.split(r"\(\*\* \* Soundness|\(\*\* \* Meaning|\nLemma", source)[0]
    for rule, weaker in WEAKENINGS[name]:
        assert rule in rules
        # Coq accepts the weaker rule itself, so what fails is a proof.
        expect("Succeed", rules.replace(rule, weaker, 1), weaker)
        expect("Fail", source.replace(rule, weaker, 1), weaker)
    (tmp_path / "mutants.v").write_text("\n".join(script))
    command = ["coqc", "-q", "-Q", (PROGRAMS / "coq").resolve(), "Aliquot", "mutants.v"]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert ran.returncode == 0, "\n".join([ran.stderr, *script])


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

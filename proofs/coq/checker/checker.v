(** The whole checker, and the theorem that it is sound. *)

From Coq Require Import ZArith Strings.Byte String.
From Aliquot Require Import definitions checker.claims checker.results checker.json checker.reader.
From Aliquot Require Import checker.well_formed checker.reader_guarantees.
From Aliquot Require Import checker.equilibrium checker.not_equilibrium checker.not_decomposable.
From Aliquot Require Import checker.audit checker.cycle checker.lp checker.printer checker.verdicts.
Local Open Scope string_scope.

Definition check (claim : Claim) : result unit :=
  match claim with
  | Equilibrium D d strategies prices factor => check_equilibrium D d strategies prices factor
  | NotEquilibrium D strategies k better => check_not_equilibrium D strategies k better
  | NotDecomposable D d listed with_unspent => check_not_decomposable D d listed with_unspent
  | Audit D F => check_audit D F
  | Cycle D profiles => check_cycle D profiles
  | LpOptimal P value primal dual => check_optimal P value primal dual
  | LpInfeasible P dual => check_infeasible P dual
  | LpUnbounded P primal ray => check_unbounded P primal ray
  end.

(** main.ml computes this as it reads the file, and passes it to [verdict] or [echo]. *)
Definition after_reading (bytes : list byte) : Reading := fold_left feed bytes start.

Definition claim_in (r : Reading) : result Claim := bind (finish r) read_certificate.

Definition verdict (r : Reading) : Answer :=
  answer (let* claim := claim_in r in
          let* _ := check claim in
          Ok ("Proved: " ++ in_words claim ++ ".")).

Definition echo (r : Reading) : Answer :=
  answer (let* claim := claim_in r in Ok (print_claim claim)).

Lemma check_sound claim : well_formed claim -> ensures (check claim) (fun _ => is_true claim).
Proof.
  destruct claim; intros Hclaim.
  - now apply check_equilibrium_sound.
  - now apply check_not_equilibrium_sound.
  - now apply check_not_decomposable_sound.
  - now apply check_audit_sound.
  - now apply check_cycle_sound.
  - now apply check_optimal_sound.
  - now apply check_infeasible_sound.
  - now apply check_unbounded_sound.
Qed.

(** If the exit status is 0, then the bytes parse to a claim, and that claim is true. *)
Theorem checker_is_sound (bytes : list byte) :
  status (verdict (after_reading bytes)) = 0%Z ->
  exists claim, claim_in (after_reading bytes) = Ok claim /\ is_true claim.
Proof.
  generalize (after_reading bytes). intros r. unfold verdict.
  assert (Hread : ensures (claim_in r) well_formed) by (skip as j; apply read_certificate_ensures).
  destruct (claim_in r) as [claim|[]]; try discriminate. apply check_sound in Hread.
  cbn [bind]. destruct (check claim) as [|[]]; try discriminate. now exists claim.
Qed.

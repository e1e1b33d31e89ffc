(** Lemma 5.4. Let the values of a Leontief game be natural numbers up to vmax, and let D be a
    common denominator of the shares; for equal shares, D = n will do. Then the amounts and the
    utilities of the equilibrium are fractions, and their numerators and denominators are at most
    2^k for k = log D + log m + m log vmax, with each logarithm to base 2 and rounded up.

    More exactly, D m vmax^(m - 1) bounds those of an amount and D m vmax^m those of a utility. The
    bound in the paper's proof lacks the factor D, and fails. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.characterisation theory.games.
From Aliquot Require Import theory.nash_product theory.fractions theory.denominators.
Import ListNotations.

Theorem lemma_5_4 G v D vmax d :
  game_of Leontief v G -> integral G v D vmax -> equilibrium_distribution G d ->
  let m := alternatives G in
  (forall x, (x < m)%nat -> fraction_within (D * m * vmax ^ (m - 1)) (d x)) /\
  (forall i, (i < agents G)%nat -> fraction_within (D * m * vmax ^ m) (utility G i d)) /\
  short G (Nat.log2_up D + Nat.log2_up m + Nat.log2_up vmax * m) (outcome G v d).
Proof.
  intros HG Hintegral Hd m. split; [now apply (amount_fraction G v)|].
  split; [|now apply equilibrium_short].
  intros i Hi. destruct (proj2 HG i Hi) as [_ ->]. now apply utility_fraction.
Qed.

(** Three equal agents value one alternative each. Here m vmax^(m - 1) = 2, and an amount is 1/3. *)
Theorem lemma_5_4_counterexample :
  let v := table [[1; 0]; [0; 1]; [0; 1]] in
  let G := standard_game Leontief 3 2 (fun _ => 1 / 3) v in
  let d := amounts [1 / 3; 2 / 3] in
  game_of Leontief v G /\ integral G v 3 1 /\ equilibrium_distribution G d /\
  forall a b, (0 < b <= 2 * 1 ^ (2 - 1))%nat -> d 0%nat <> INR a / INR b.
Proof.
  intros v G d. assert (HG : game_of Leontief v G).
  { apply standard_game_of; [intros; lra|numbers|].
    each; [check_valuation 0%nat|check_valuation 1%nat..]. }
  split; [assumption|]. split; [|split].
  - split; [lia|intros i _; exists 1%nat; numbers|]. intros i x Hi. revert x. revert i Hi.
    each; each; (split; [apply natural_0 || apply natural_1|numbers]).
  - apply (equilibrium_distribution_iff _ _ _ _ HG).
    exists (table [[1 / 3; 0]; [0; 1 / 3]; [0; 1 / 3]]).
    split; [check_profile|]. split; [each; numbers|].
    each; each; intros Hpays; try (revert Hpays; numbers); (split; [|each]); numbers.
  - intros a b Hb Hthird. simpl in Hb. enough (b = 3 * a)%nat by lia.
    assert (Hcross : d 0%nat * INR b = INR a) by (rewrite Hthird; field; apply not_0_INR; lia).
    apply INR_eq. rewrite mult_INR, <- Hcross. numbers.
Qed.

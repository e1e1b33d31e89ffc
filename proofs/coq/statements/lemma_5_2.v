(** Lemma 5.2. With Leontief utilities and any shares, a profile is an equilibrium exactly if each
    agent pays only for her critical alternatives: those that she values, and whose ratio of amount
    to value is least. The same holds with Cobb-Douglas utilities. *)

From Aliquot Require Import definitions theory.characterisation.

Definition all_pay_for_critical (v : nat -> Amounts) (G : Game) (p : Profile) : Prop :=
  let d := distribution G p in
  forall i, (i < agents G)%nat -> forall x, (x < alternatives G)%nat -> 0 < p i x ->
    0 < v i x /\ forall y, (y < alternatives G)%nat -> 0 < v i y -> d x / v i x <= d y / v i y.

Theorem lemma_5_2 v G p :
  game_of Leontief v G -> profile G p -> equilibrium G p <-> all_pay_for_critical v G p.
Proof. exact (equilibrium_iff Leontief v G p). Qed.

Theorem lemma_5_2_cobb_douglas v G p :
  game_of CobbDouglas v G -> profile G p -> equilibrium G p <-> all_pay_for_critical v G p.
Proof. exact (equilibrium_iff CobbDouglas v G p). Qed.

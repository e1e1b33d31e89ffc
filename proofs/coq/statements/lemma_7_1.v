(** Lemma 7.1. With l1 utilities and any shares, a profile is an equilibrium exactly if no agent
    pays for an alternative that gets more than her peak gives it. *)

From Aliquot Require Import definitions theory.characterisation.

Theorem lemma_7_1 v G p :
  game_of L1 v G -> profile G p ->
  equilibrium G p <->
  forall i, (i < agents G)%nat -> forall x, (x < alternatives G)%nat -> 0 < p i x ->
    distribution G p x <= peak (alternatives G) (v i) x.
Proof. exact (equilibrium_iff L1 v G p). Qed.

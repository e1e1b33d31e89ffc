(** Corollary 6.5. With strictly convex g and any shares, let two alternatives get the same amount
    in an equilibrium. Then whoever pays for one of them approves that one, and not the other. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.characterisation.

Theorem corollary_6_5 v G p i x y :
  game_of Convex v G -> equilibrium G p ->
  (x < alternatives G)%nat -> (y < alternatives G)%nat -> y <> x ->
  distribution G p x = distribution G p y ->
  (i < agents G)%nat -> 0 < p i x -> 0 < v i x /\ ~ 0 < v i y.
Proof.
  intros HG Hequilibrium Hx Hy Hne Htie Hi Hpaid.
  rewrite (equilibrium_iff Convex v G p HG (proj1 Hequilibrium)) in Hequilibrium.
  destruct (Hequilibrium i Hi x Hx Hpaid) as [Hvx Hleads]. split; [assumption|].
  intros Hvy. specialize (Hleads y Hy Hvy Hne). pose proof (proj1 (proj1 HG) i Hi). lra.
Qed.

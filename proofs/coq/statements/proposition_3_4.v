(** Proposition 3.4. In an equilibrium, each agent has at least what she could secure against any
    play of the others. This holds for all shares and all utilities. *)

From Aliquot Require Import definitions.

Theorem proposition_3_4 G p : equilibrium G p -> individual_fair_share G p.
Proof.
  intros [Hp Hbest] i level Hi (s & Hs & Hsecures).
  apply Rle_trans with (payoff G i (deviate p i s)).
  - now apply Hsecures.
  - now apply Hbest.
Qed.

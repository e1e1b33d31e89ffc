(** Corollary 6.3. Linear programming finds an equilibrium of a concave game, for any shares.

    The paper states no programs; ours are in theory/leximin.v. A round maximises the least open
    amount, over the profiles that pay only for approved alternatives and keep the fixed amounts. It
    then fixes each open alternative that cannot get more. There are at most m rounds, there is a
    next one while an alternative is open, and at the end the constraints have a solution and each
    solution is an equilibrium. How a linear program is solved is not formalised. *)

From Aliquot Require Import definitions theory.leximin.
From Aliquot Require Import statements.leontief_uniqueness statements.theorem_6_2.

Theorem corollary_6_3_existence G v : game_of Concave v G -> exists p, equilibrium G p.
Proof.
  intros HG. destruct (leontief_existence _ _ (leontief_twin_game_of _ v G HG)) as (p & Hp).
  exists p. now apply (theorem_6_2 v).
Qed.

Theorem corollary_6_3 G v k fixed :
  game_of Concave v G -> after G v k fixed ->
  (k <= alternatives G)%nat /\
  (~ finished G fixed -> exists next, round G v fixed next) /\
  (finished G fixed ->
   (exists p, solves G v fixed p 0) /\ forall p, solves G v fixed p 0 -> equilibrium G p).
Proof.
  intros HG Hafter. destruct (corollary_6_3_existence G v HG) as (q & Hq).
  destruct (after_agrees G v HG q Hq k fixed Hafter) as [Hagrees Hrounds].
  split; [assumption|]. split; [now apply (round_exists G v HG q)|]. intros Hfinished. split.
  - exists q. apply equilibrium_solves; [assumption..|]. now intros y Hy%Hfinished.
  - intros p. now apply (finished_equilibrium G v HG q).
Qed.

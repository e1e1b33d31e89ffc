(** Section 5 cites three facts about Leontief games, which we prove with weights. There is an
    equilibrium. All equilibria have the same distribution. That distribution, and no other,
    maximises the product of the utilities, each raised to its agent's share. *)

From Aliquot Require Import definitions theory.characterisation theory.means theory.level_sets.
From Aliquot Require Import theory.games theory.nash_product theory.leontief_existence.
From Aliquot Require Import statements.theorem_6_2.

Theorem leontief_uniqueness G v p q :
  game_of Leontief v G -> equilibrium G p -> equilibrium G q ->
  forall x, (x < alternatives G)%nat -> distribution G p x = distribution G q x.
Proof. eauto using equilibrium_distribution_unique, equilibrium_adds_up. Qed.

(** Cobb-Douglas and concave games have the equilibria of a Leontief game. *)
Theorem leontief_uniqueness_cobb_douglas G v p q :
  game_of CobbDouglas v G -> equilibrium G p -> equilibrium G q ->
  forall x, (x < alternatives G)%nat -> distribution G p x = distribution G q x.
Proof.
  intros HG Hp Hq. set (twin := standard_game Leontief (agents G) (alternatives G) (share G) v).
  assert (Htwin : game_of Leontief v twin) by (apply standard_game_of; apply HG).
  assert (Hsame : forall r, equilibrium G r -> equilibrium twin r).
  { intros r Hr. apply (equilibrium_iff _ _ _ r Htwin (proj1 Hr)).
    now apply (equilibrium_iff _ _ _ r HG (proj1 Hr)). }
  apply (leontief_uniqueness twin v); auto.
Qed.

Theorem leontief_uniqueness_concave G v p q :
  game_of Concave v G -> equilibrium G p -> equilibrium G q ->
  forall x, (x < alternatives G)%nat -> distribution G p x = distribution G q x.
Proof.
  intros HG. rewrite !(theorem_6_2 v G _ HG).
  apply (leontief_uniqueness _ _ p q (leontief_twin_game_of _ v G HG)).
Qed.

Theorem leontief_existence G v : game_of Leontief v G -> exists p, equilibrium G p.
Proof. apply critical_equilibrium_exists. now left. Qed.

Definition nash_product (G : Game) (d : Amounts) : R :=
  product (agents G) (fun i => power (utility G i d) (share G i)).

Lemma nash_product_mean G v d :
  game_of Leontief v G -> nash_product G d = mean G (utilities (outcome G v d)).
Proof. intros [_ Hutility]. apply (mean_ext G). now intros i [_ ->]%Hutility. Qed.

Theorem leontief_nash_product G v d :
  game_of Leontief v G -> divides (alternatives G) 1 d ->
  equilibrium_distribution G d <->
  forall d', divides (alternatives G) 1 d' -> nash_product G d' <= nash_product G d.
Proof.
  intros HG Hd. setoid_rewrite (fun d => nash_product_mean G v d HG). split.
  - intros Hequilibrium d' Hd'. apply mean_maximal; auto using outcome_feasible.
  - intros Hgreatest. destruct (leontief_existence G v HG) as (p & Hp%equilibrium_adds_up).
    apply (equilibrium_distribution_ext G _ _ Hp), (maximiser_unique G v HG _ Hp (outcome G v d)).
    + now apply outcome_feasible.
    + now apply Hgreatest, (equilibrium_divides G v).
Qed.

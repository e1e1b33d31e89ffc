(** Proposition 7.3. With l1 utilities, the set of equilibrium distributions need not be convex,
    even for equal shares. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.characterisation theory.games.
From Aliquot Require Import theory.conditions statements.example_7_2.

Definition midpoint (d d' : Amounts) : Amounts := fun x => (d x + d' x) / 2.

(** The first two alternatives get 1/4 each. Only the first agent may pay that much for them, and
    she holds 1/3. *)
Lemma midpoint_unaffordable :
  ~ equilibrium_distribution game_7_2 (midpoint first_distribution second_distribution).
Proof.
  rewrite (equilibrium_distribution_iff _ _ _ _ (proj1 example_7_2)).
  intros (p & Hp & Hadds & Hwithin).
  assert (Hothers : forall i, (i < 2)%nat -> forall x, (x < 2)%nat -> p (S i) x <= 0).
  { intros i Hi x Hx. apply Rnot_lt_le. intros Hpaid.
    generalize (Hwithin (S i) ltac:(cbn; lia) x ltac:(cbn; lia) Hpaid). clear Hpaid.
    revert i Hi x Hx. cbn [may_pay]. unfold within_peak, midpoint. each; each; numbers. }
  assert (Hfirst : forall x, (x < 2)%nat -> 1/4 <= p 0%nat x).
  { intros x Hx. generalize (Hothers _ Nat.lt_0_2 x Hx), (Hothers _ Nat.lt_1_2 x Hx).
    generalize (Hadds x ltac:(cbn; lia)). revert x Hx. unfold midpoint. each; numbers. }
  destruct (Hp 0%nat) as [Hnonneg Hsum]; [cbn; lia|]. cbn in Hnonneg, Hsum.
  pose proof (Hfirst _ Nat.lt_0_2). pose proof (Hfirst _ Nat.lt_1_2).
  pose proof (Hnonneg 2%nat ltac:(lia)). pose proof (Hnonneg 3%nat ltac:(lia)). lra.
Qed.

Theorem proposition_7_3 :
  exists v G d d', game_of L1 v G /\ equal_shares G /\
    equilibrium_distribution G d /\ equilibrium_distribution G d' /\
    ~ equilibrium_distribution G (midpoint d d').
Proof.
  exists peaks_7_2, game_7_2, first_distribution, second_distribution.
  destruct example_7_2 as (HG & Hequal & Hfirst & Hsecond).
  do 2 (split; [assumption|]). repeat split.
  - now exists first_profile.
  - now exists second_profile.
  - exact midpoint_unaffordable.
Qed.

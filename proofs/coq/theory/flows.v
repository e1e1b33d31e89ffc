(** The money that goes to a set of alternatives. Comparing it between two profiles shows that a
    distribution is unique. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums theory.conditions.

Section Inflow.
  Context (G : Game) {inside : nat -> Prop} (decide : forall x, {inside x} + {~ inside x}).
  Let m := alternatives G.

  Definition inflow (s : Amounts) : R := sum m (fun x => if decide x then s x else 0).

  Lemma inflow_distribution p : inflow (distribution G p) = sum (agents G) (fun i => inflow (p i)).
  Proof.
    unfold inflow. rewrite sum_swap. apply sum_ext. intros x _.
    destruct (decide x); [reflexivity|symmetry; now apply sum_zero].
  Qed.

  Variables p q : Profile.
  Context (Hp : forall i x, (i < agents G)%nat -> (x < m)%nat -> 0 <= p i x).
  Context (Hq : forall i x, (i < agents G)%nat -> (x < m)%nat -> 0 <= q i x).

  (** Whoever pays into the set under [p] spends no less under [q], and all of it in the set. *)
  Context (Hdrawn : forall i x, (i < agents G)%nat -> (x < m)%nat -> inside x -> 0 < p i x ->
                      sum m (p i) <= sum m (q i) /\ pays_only m (q i) inside).

  Lemma inflow_le : inflow (distribution G p) <= inflow (distribution G q).
  Proof.
    rewrite !inflow_distribution. apply sum_le. intros i Hi. apply Rnot_lt_le. intros Hmore.
    destruct (sum_lt_exists _ _ _ Hmore) as (x & Hx & Hlt). pose proof (Hq i x Hi Hx).
    destruct (decide x) as [Hinside|_]; [|lra].
    destruct (Hdrawn i x Hi Hx Hinside ltac:(lra)) as [Hspends Honly].
    enough (inflow (p i) <= sum m (p i) /\ sum m (q i) <= inflow (q i)) by lra.
    split; apply sum_le; intros y Hy; destruct (decide y) as [_|Houtside]; auto with real.
    apply Rnot_lt_le. auto.
  Qed.

  Lemma inflow_balance :
    (forall x, (x < m)%nat -> inside x -> distribution G q x <= distribution G p x) ->
    forall x, (x < m)%nat -> inside x -> distribution G q x = distribution G p x.
  Proof.
    intros Hle x Hx Hinside. pose proof inflow_le as Hinflow.
    apply sum_le_eq with (x := x) in Hinflow; [now destruct (decide x)| |assumption].
    intros y Hy. destruct (decide y); auto with real.
  Qed.
End Inflow.

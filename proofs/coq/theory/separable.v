(** Best responses for the sum of a strictly convex g over approvals. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums theory.conditions theory.responses.
From Aliquot Require Import theory.shapes.

(** An agent who pays only for what leads by her share pays for just one alternative. *)
Lemma leads_by_unique m w v d x y :
  0 < w -> (x < m)%nat -> (y < m)%nat -> leads_by m w v d x -> leads_by m w v d y -> y = x.
Proof.
  intros Hw Hx Hy [Hvx Hxleads] [Hvy Hyleads]. destruct (Nat.eq_dec y x) as [Heq|Hne]; [easy|].
  specialize (Hxleads y Hy Hvy Hne). specialize (Hyleads x Hx Hvx (not_eq_sym Hne)). lra.
Qed.

Lemma pays_only_leader m w v s d :
  0 < w -> divides m w s ->
  pays_only m s (leads_by m w v d) <-> exists x, (x < m)%nat /\ s x = w /\ leads_by m w v d x.
Proof.
  intros Hw Hs. split.
  - intros Hleads. destruct (sum_pos_exists m s) as (x & Hx & Hpaid); [now rewrite (proj2 Hs)|].
    exists x. split; [assumption|]. split; [|auto].
    apply (divides_single m); [assumption..|]. intros y Hy Hypaid.
    apply (leads_by_unique m w v d); auto.
  - intros (x & Hx & Hall & Hleads) y Hy Hpaid.
    rewrite (divides_whole m w s x y) in Hpaid by assumption.
    destruct (Nat.eq_dec y x) as [->|Hne]; [assumption|]. rewrite all_on_other in Hpaid; [lra|easy].
Qed.

Section Separable.
  Variables (g : R -> R) (m : nat) (w : R) (v s d : Amounts).
  Context (Hincreasing : strictly_increasing g) (Hv : valuation m v) (Hc : contributes m w s d).

  (** * Any increasing g *)

  Lemma separable_no_better_move x y e :
    best_response m w (separable g m v) s d ->
    (x < m)%nat -> (y < m)%nat -> x <> y -> 0 < v y -> 0 <= e <= s x ->
    g (d y + e) - g (d y) <= if Rlt_dec 0 (v x) then g (d x) - g (d x - e) else 0.
  Proof using Hc.
    intros Hbest Hx Hy Hne Hvy He. pose proof (best_response_move x y e Hc Hbest Hx Hy He) as Hmove.
    unfold separable in Hmove.
    rewrite (sum_move m (fun z a => if Rlt_dec 0 (v z) then g a else 0)) in Hmove by assumption.
    destruct (Rlt_dec 0 (v x)), (Rlt_dec 0 (v y)); lra.
  Qed.

  Lemma separable_pays_approved :
    best_response m w (separable g m v) s d -> pays_only m s (fun x => 0 < v x).
  Proof using Hincreasing Hv Hc.
    intros Hbest x Hx Hpaid. destruct Hv as [_ (y & Hy & Hvy)].
    destruct (Nat.eq_dec x y) as [->|Hne]; [assumption|].
    pose proof (separable_no_better_move x y (s x) Hbest Hx Hy Hne Hvy ltac:(lra)) as Hmove.
    destruct (Rlt_dec 0 (v x)); [assumption|].
    enough (g (d y) < g (d y + s x)) by lra.
    apply Hincreasing; [now apply (whole_range Hc)|lra|].
    apply (move_within_budget x y _ Hc); auto. lra.
  Qed.

  (** * Convex g *)

  (** Otherwise she gains by moving her whole payment. *)
  Lemma convex_leads_by_payment x :
    strictly_convex g -> best_response m w (separable g m v) s d ->
    (x < m)%nat -> 0 < s x -> leads_by m (s x) v d x.
  Proof using Hincreasing Hv Hc.
    intros Hconvex Hbest Hx Hpaid. pose proof (separable_pays_approved Hbest x Hx Hpaid) as Hvx.
    split; [assumption|]. intros y Hy Hvy Hne%not_eq_sym. apply Rnot_lt_le. intros Hnear.
    pose proof (separable_no_better_move x y (s x) Hbest Hx Hy Hne Hvy ltac:(lra)) as Hmove.
    destruct (Rlt_dec 0 (v x)); [|easy].
    pose proof (own_le_whole Hc x Hx).
    pose proof (move_within_budget x y (s x) Hc Hx Hy Hne ltac:(lra)).
    pose proof (convex_steps g (d x - s x) (d y) (s x) Hconvex) as Hsteps.
    replace (d x - s x + s x) with (d x) in Hsteps by ring. lra.
  Qed.

  Lemma convex_pays_leader :
    strictly_convex g -> best_response m w (separable g m v) s d ->
    pays_only m s (leads_by m w v d).
  Proof using Hincreasing Hv Hc.
    intros Hconvex Hbest x Hx Hpaid.
    pose proof (convex_leads_by_payment x Hconvex Hbest Hx Hpaid) as Hxleads.
    rewrite <- (divides_single m w s x (own_divides Hc) Hx); [assumption|].
    intros y Hy Hypaid. destruct (Nat.eq_dec y x) as [Heq|Hne]; [assumption|].
    destruct (convex_leads_by_payment y Hconvex Hbest Hy Hypaid) as [Hvy Hyleads].
    destruct Hxleads as [Hvx Hxleads].
    specialize (Hxleads y Hy Hvy Hne). specialize (Hyleads x Hx Hvx (not_eq_sym Hne)). lra.
  Qed.

  (** On top of an amount [a] that is at most [b], a unit of her money brings at most what it
      brings on average when she adds all of it to [b]. *)
  Lemma convex_rate a b e :
    strictly_convex g -> 0 <= a <= b -> b + w <= 1 -> 0 <= e <= w ->
    w * (g (a + e) - g a) <= e * (g (b + w) - g b).
  Proof using Hc.
    intros Hconvex [Ha Hab] Hb He.
    apply Rle_trans with (e * (g (a + w) - g a)); [apply convex_part_of_step; auto; lra|].
    apply Rmult_le_compat_l; [lra|]. destruct Hab as [Hlt| ->]; [|lra].
    left. apply convex_steps; auto. apply Hc.
  Qed.

  Lemma leader_is_best :
    strictly_convex g -> pays_only m s (leads_by m w v d) ->
    best_response m w (separable g m v) s d.
  Proof using Hincreasing Hc.
    intros Hconvex Hleads s' Hs'. pose proof (share_pos Hc) as Hw.
    apply pays_only_leader in Hleads as (x & Hx & Hall & Hvx & Hleads); [|apply Hc..].
    pose proof (own_le_whole Hc x Hx) as Hown. pose proof (whole_range Hc x Hx) as Hdx.
    set (gain := g (d x) - g (d x - w)).
    assert (Hgain : 0 < gain) by (apply Rlt_Rminus, Hincreasing; lra).
    assert (Hrate : forall a e, 0 <= a <= d x - w -> 0 <= e <= w ->
                    w * (g (a + e) - g a) <= e * gain).
    { intros a e Ha He. unfold gain. replace (d x) with (d x - w + w) at 1 by ring.
      apply convex_rate; auto. lra. }
    enough (Hbound : w * (separable g m v (switch d s s') - separable g m v d)
                     <= sum m (fun y => (s' y - s y) * gain)).
    { rewrite sum_scale_r, sum_minus, (proj2 Hs'), (proj2 (own_divides Hc)) in Hbound. nra. }
    unfold separable, switch. rewrite <- sum_minus, <- sum_scale. apply sum_le. intros y Hy.
    rewrite (divides_whole m w s x y (own_divides Hc) Hx Hall Hy).
    pose proof (divides_range m w s' y Hs' Hy) as Hpayment.
    destruct (Nat.eq_dec y x) as [->|Hne].
    - rewrite all_on_same. destruct (Rlt_dec 0 (v x)); [|easy].
      specialize (Hrate (d x - w) (s' x) ltac:(lra) Hpayment). unfold gain in *. lra.
    - rewrite all_on_other, !Rminus_0_r by assumption. destruct (Rlt_dec 0 (v y)); [|nra].
      apply Hrate; [|assumption]. split; [now apply (whole_range Hc)|auto].
  Qed.

  Lemma convex_best_response :
    strictly_convex g ->
    best_response m w (separable g m v) s d <-> pays_only m s (leads_by m w v d).
  Proof using Hincreasing Hv Hc. split; auto using convex_pays_leader, leader_is_best. Qed.
End Separable.

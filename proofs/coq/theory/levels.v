(** An agent for whom money is of more use the lower the level fills what she values from the
    bottom, until all of it is full. *)

From Coq Require Import Classical Lia Lra.
From Aliquot Require Import extensions theory.sums theory.conditions theory.rules.
From Aliquot Require Import theory.responses theory.small_steps theory.capped_responses.

Definition fills_lowest (taste : Taste) (m : nat) (caps : Caps) (w : R) (v s d : Amounts) : Prop :=
  (forall x, (x < m)%nat -> 0 < v x -> full caps d x) \/
  (sum m s = w /\ pays_only m s (lowest_open taste m caps v d)).

Lemma all_full_or_room m caps (v d : Amounts) :
  (forall x, (x < m)%nat -> 0 < v x -> full caps d x) \/
  exists y, (y < m)%nat /\ 0 < v y /\ ~ full caps d y.
Proof.
  apply NNPP. intros Hneither. apply Hneither. left. intros x Hx Hvx.
  apply NNPP. intros Hopen. eauto 6.
Qed.

Lemma lowest_exists n (member : nat -> Prop) (f : nat -> R) :
  (exists x, (x < n)%nat /\ member x) ->
  exists x, (x < n)%nat /\ member x /\ forall y, (y < n)%nat -> member y -> f x <= f y.
Proof.
  intros (start & Hstart & Hmember).
  enough (forall k, (k <= n)%nat ->
            exists x, (x < n)%nat /\ member x /\ forall y, (y < k)%nat -> member y -> f x <= f y)
    by auto.
  induction k as [|k IH]; intros Hk; [now exists start|].
  destruct IH as (x & Hx & Hmx & Hleast); [lia|].
  destruct (classic (member k /\ f k < f x)) as [[Hmk Hlower]|Hstays]; [exists k|exists x];
    repeat split; auto; intros y Hy Hmy; destruct (Nat.eq_dec y k) as [->|Hne].
  - lra.
  - specialize (Hleast y ltac:(lia) Hmy). lra.
  - apply Rnot_lt_le. tauto.
  - apply Hleast; [lia|assumption].
Qed.

Section Levels.
  Context {m caps due w s d} (Hc : contributes_within m caps due w s d).
  Variables (taste : Taste) (v : Amounts) (u : Amounts -> R).
  Let height := level taste m v d.

  Lemma best_fills_lowest :
    (forall y e, (y < m)%nat -> 0 < v y -> 0 < e -> d y + e <= 1 -> u d < u (adjust y e d)) ->
    (forall x y, (x < m)%nat -> (y < m)%nat -> x <> y -> 0 < d x -> 0 < v y ->
       (0 < v x -> level taste m v d y < level taste m v d x) ->
       when_small (fun e => d y + e <= 1 -> u d < u (move x y e d))) ->
    best_within m caps due w u s d -> fills_lowest taste m caps w v s d.
  Proof.
    intros Hadding Hmoving Hbest.
    destruct (all_full_or_room m caps v d) as [Hfull|(z & Hz & Hvz & Hroom)]; [now left|right].
    assert (Hlowest : forall x y, (x < m)%nat -> 0 < s x -> (y < m)%nat -> 0 < v y ->
                        ~ full caps d y -> 0 < v x /\ height x <= height y).
    { intros x y Hx Hpaid Hy Hvy Hopen. destruct (Nat.eq_dec x y) as [->|Hne]; [lra|].
      apply NNPP. intros Hhigher. fold height in Hmoving.
      destruct (when_small_both (best_within_move Hc Hbest x y Hx Hy Hne Hpaid Hopen)
                  (Hmoving x y Hx Hy Hne (paid_funded Hc x Hx Hpaid) Hvy ltac:(lra))) as [e He].
      lra. }
    split.
    - destruct (own_spending Hc) as [_ [Hkeeps|Hall]]; [|assumption].
      destruct (best_within_adjust Hc Hbest z 1 Hz) as (e & He & Hsmall); [lra|easy|].
      specialize (Hsmall e ltac:(lra)). specialize (Hadding z (e * 1) Hz Hvz). lra.
    - intros x Hx Hpaid. split; [now apply (Hlowest x z)|]. intros y Hy Hvy Hopen.
      now apply Hlowest.
  Qed.

  (** Her money is worth the least slope at which she pays. *)
  Lemma fills_lowest_best (slope : Amounts) :
    supports m caps u d (fun x => if Rlt_dec 0 (v x) then slope x else 0) ->
    (forall x, (x < m)%nat -> 0 < v x -> 0 < d x -> 0 <= slope x) ->
    (forall x y, (x < m)%nat -> (y < m)%nat -> 0 < v x -> 0 < v y -> 0 < d x ->
       level taste m v d x <= level taste m v d y -> slope y <= slope x) ->
    fills_lowest taste m caps w v s d -> best_within m caps due w u s d.
  Proof.
    intros Hsupports Hnonneg Hfalls [Hfull|[Hall Hlowest]]; pose proof (paid_funded Hc) as Hfunded.
    - apply (best_within_by_slopes Hc u _ 0 Hsupports); [lra|now right| |].
      + intros x Hx Hpaid. destruct (Rlt_dec 0 (v x)); auto with real.
      + intros y Hy Hopen. destruct (Rlt_dec 0 (v y)); [destruct Hopen|]; auto with real.
    - destruct (lowest_exists m (fun x => 0 < s x) slope) as (z & Hz & Hpays & Hleast).
      { apply (spender_pays Hc). lra. }
      destruct (Hlowest z Hz Hpays) as [Hvz Hbelow].
      apply (best_within_by_slopes Hc u _ (slope z) Hsupports); [auto|now left| |].
      + intros x Hx Hpaid. destruct (Rlt_dec 0 (v x)) as [_|[]]; [auto|now apply Hlowest].
      + intros y Hy Hopen. destruct (Rlt_dec 0 (v y)); auto 10.
  Qed.

  (** A slope may be infinite at 0, so it matters that only a cap leaves an alternative there. *)
  Lemma fills_lowest_funds x :
    (forall y, 0 < v y -> 0 < level taste m v d y <-> 0 < d y) ->
    fills_lowest taste m caps w v s d -> (x < m)%nat -> 0 < v x ->
    0 < d x \/ (full caps d x /\ d x = 0).
  Proof.
    intros Hsign Hfills Hx Hvx. destruct (amount_range Hc x Hx) as [[Hpos|Hzero] _]; [now left|].
    right. split; [|easy]. destruct Hfills as [Hfull|[Hall Hlowest]]; [auto|].
    destruct (spender_pays Hc) as (z & Hz & Hpaid); [lra|].
    destruct (Hlowest z Hz Hpaid) as [Hvz Hbelow]. apply NNPP. intros Hopen%(Hbelow x Hx Hvx).
    pose proof (paid_funded Hc z Hz Hpaid). pose proof (Hsign x Hvx). pose proof (Hsign z Hvz). lra.
  Qed.
End Levels.

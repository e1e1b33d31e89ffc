(** Best responses for Cobb-Douglas utilities. The utility is 0 unless all that she values is
    funded, and then its logarithm is a concave sum. *)

From Coq Require Import Classical Lia Lra.
From Aliquot Require Import extensions theory.sums theory.rules theory.valuations theory.responses.
From Aliquot Require Import theory.small_steps theory.capped_responses theory.levels.

Definition funds_all (m : nat) (v d : Amounts) : Prop :=
  forall x, (x < m)%nat -> 0 < v x -> 0 < d x.

Definition log_utility (m : nat) (v d : Amounts) : R := sum m (fun x => v x * ln (d x)).

(** * The utility and its logarithm *)

Lemma cobb_douglas_exp m v d :
  (forall x, (x < m)%nat -> 0 <= v x) -> funds_all m v d ->
  cobb_douglas m v d = exp (log_utility m v d).
Proof.
  unfold cobb_douglas, log_utility, funds_all.
  induction m as [|m IH]; intros Hv Hd; simpl; [now rewrite exp_0|].
  rewrite exp_plus, IH by auto. f_equal. destruct (Rlt_dec 0 (v m)) as [Hpos|Hzero].
  - unfold power. destruct (Rlt_dec 0 (d m)) as [_|[]]; auto.
  - destruct (Hv m) as [Hpos| <-]; [lia|easy|]. now rewrite Rmult_0_l, exp_0.
Qed.

Lemma product_zero n f x : (x < n)%nat -> f x = 0 -> product n f = 0.
Proof. intros Hx Hzero. induction Hx as [|n _ IH]; simpl; [rewrite Hzero|rewrite IH]; ring. Qed.

Lemma cobb_douglas_zero m v d x : (x < m)%nat -> 0 < v x -> d x <= 0 -> cobb_douglas m v d = 0.
Proof.
  intros Hx Hvx Hdx. apply (product_zero m _ x Hx).
  unfold power. destruct (Rlt_dec 0 (v x)), (Rlt_dec 0 (d x)); lra.
Qed.

Lemma cobb_douglas_pos m v d : valuation m v -> 0 < cobb_douglas m v d <-> funds_all m v d.
Proof.
  intros [Hv _]. split.
  - intros Hpos x Hx Hvx. apply Rnot_le_lt. intros Hzero%(cobb_douglas_zero m v d x Hx Hvx). lra.
  - intros Hd. rewrite cobb_douglas_exp by assumption. apply exp_pos.
Qed.

Lemma cobb_douglas_lt m v d d' :
  valuation m v -> funds_all m v d ->
  cobb_douglas m v d < cobb_douglas m v d' <->
  funds_all m v d' /\ log_utility m v d < log_utility m v d'.
Proof.
  intros Hv Hd. pose proof (proj1 Hv) as Hnonneg. split.
  - intros Hlt. assert (Hd' : funds_all m v d').
    { rewrite <- cobb_douglas_pos in * by assumption. lra. }
    split; [assumption|]. apply exp_lt_inv. now rewrite <- !cobb_douglas_exp.
  - intros [Hd' Hlt]. rewrite !cobb_douglas_exp by assumption. now apply exp_increasing.
Qed.

(** The tangent at [a] lies above the logarithm. *)
Lemma ln_tangent a b : 0 < a -> 0 < b -> ln b - ln a <= (b - a) / a.
Proof.
  intros Ha Hb. pose proof (exp_ineq1_le (ln b + - ln a)) as Hexp.
  rewrite exp_plus, exp_Ropp, !exp_ln in Hexp by assumption.
  replace ((b - a) / a) with (b * / a - 1) by (field; lra). lra.
Qed.

Lemma log_term_tangent k a b :
  0 <= k -> (0 < k -> 0 < a /\ 0 < b) -> k * ln b - k * ln a <= k / a * (b - a).
Proof.
  intros [Hk| <-] Hpos; [|lra]. destruct (Hpos Hk) as [Ha Hb].
  pose proof (ln_tangent a b Ha Hb). nra.
Qed.

Lemma log_utility_tangent m v d d' :
  valuation m v -> funds_all m v d -> funds_all m v d' ->
  log_utility m v d' - log_utility m v d <= sum m (fun x => v x / d x * (d' x - d x)).
Proof.
  intros [Hv _] Hd Hd'. unfold log_utility. rewrite <- sum_minus.
  apply sum_le. auto using log_term_tangent.
Qed.

(** * Best responses *)

Lemma cobb_douglas_supports m caps v d :
  valuation m v -> funds_all m v d ->
  supports m caps (cobb_douglas m v) d (fun x => if Rlt_dec 0 (v x) then v x / d x else 0).
Proof.
  intros Hv Hd d' _ [Hd' Hlt%Rlt_Rminus]%cobb_douglas_lt; [|assumption..].
  apply (Rlt_le_trans _ _ _ Hlt).
  apply (Rle_trans _ _ _ (log_utility_tangent m v d d' Hv Hd Hd')), sum_le.
  intros x Hx%Hv. destruct (Rlt_dec 0 (v x)); [|replace (v x) with 0]; lra.
Qed.

Lemma cobb_douglas_adjust m v d y e :
  valuation m v -> funds_all m v d -> (y < m)%nat -> 0 < v y -> 0 < e ->
  cobb_douglas m v d < cobb_douglas m v (adjust y e d).
Proof.
  intros Hv Hd Hy Hvy He. apply cobb_douglas_lt; [assumption..|]. split.
  - intros z Hz Hvz%(Hd z Hz). unfold adjust, all_on. destruct (Nat.eq_dec z y); lra.
  - unfold log_utility. rewrite (sum_adjust m (fun z a => v z * ln a)) by assumption.
    pose proof (ln_increasing (d y) (d y + e) (Hd y Hy Hvy) ltac:(lra)). nra.
Qed.

(** A move gains if the slope of y is still the greater one when it ends. *)
Lemma cobb_douglas_move m v d x y e :
  valuation m v -> funds_all m v d -> (x < m)%nat -> (y < m)%nat -> 0 < v y -> 0 < e ->
  v x * (d y + e) < v y * (d x - e) -> cobb_douglas m v d < cobb_douglas m v (move x y e d).
Proof.
  intros Hv Hd Hx Hy Hvy He Hsteeper.
  pose proof (proj1 Hv x Hx) as Hvx. pose proof (Hd y Hy Hvy) as Hdy.
  assert (Hne : x <> y) by (intros ->; nra).
  assert (Hleft : 0 < d x - e) by (apply (Rmult_lt_reg_l (v y)); nra).
  apply cobb_douglas_lt; [assumption..|]. split.
  - intros z Hz Hvz. destruct (Nat.eq_dec z x) as [->|Hzx]; [now rewrite move_from|].
    destruct (Nat.eq_dec z y) as [->|Hzy]; [rewrite move_to by assumption; lra|].
    rewrite move_other; auto.
  - unfold log_utility. rewrite (sum_move m (fun z a => v z * ln a)) by assumption.
    assert (Hslopes : v x / (d x - e) < v y / (d y + e))
      by (apply Rnot_le_lt; rewrite ratio_le_ratio; lra).
    pose proof (log_term_tangent (v x) (d x - e) (d x) ltac:(lra) ltac:(lra)) as Hloss.
    pose proof (log_term_tangent (v y) (d y + e) (d y) ltac:(lra) ltac:(lra)) as Hgain.
    nra.
Qed.

Section CobbDouglas.
  Context {m caps due w s d} (Hc : contributes_within m caps due w s d).
  Context (v : Amounts) (Hv : valuation m v).

  (** A cap of 0 holds her utility at 0. *)
  Let held := exists x, (x < m)%nat /\ full caps d x /\ 0 < v x /\ d x = 0.

  (** Otherwise she can fund all that she values by herself. *)
  Lemma best_funds_all :
    ~ held -> best_within m caps due w (cobb_douglas m v) s d -> funds_all m v d.
  Proof.
    intros Hfree Hbest. destruct (best_within_lift Hc Hbest v (fun _ => 0)) as (d' & Hd' & Hu).
    - intros y Hy Hvy. destruct (amount_range Hc y Hy) as [[Hpos|Hzero] _]; [now left|right].
      split; [assumption|]. intros Hfull. apply Hfree. now exists y.
    - destruct (Rlt_le_dec (sum m s) w) as [Hkeeps|(x & Hx & Hpaid)%(spender_pays Hc)];
        eauto 6 using (paid_funded Hc).
    - apply cobb_douglas_pos; [assumption|]. apply (cobb_douglas_pos m v d' Hv) in Hd'. lra.
  Qed.

  Lemma funded_best_within :
    funds_all m v d ->
    best_within m caps due w (cobb_douglas m v) s d <->
    fills_lowest (Basic CobbDouglas) m caps w v s d.
  Proof.
    intros Hd. split.
    - apply (best_fills_lowest Hc); [auto using cobb_douglas_adjust|].
      intros x y Hx Hy _ Hdx Hvy Hlower. simpl in Hlower.
      assert (Hgap : 0 < d x * v y - d y * v x).
      { destruct (proj1 Hv x Hx) as [Hvx| <-]; [|nra].
        pose proof (ratio_le_ratio (d x) (v x) (d y) (v y) Hvx Hvy). lra. }
      apply (when_small_impl (when_small_lt (v x + v y) _ Hgap)). intros e He Hsmall _.
      apply cobb_douglas_move; auto. lra.
    - apply (fills_lowest_best Hc _ _ _ _ (cobb_douglas_supports m caps v d Hv Hd)).
      + intros. left. now apply Rdiv_lt_0_compat.
      + intros x y Hx Hy Hvx Hvy Hdx. simpl. rewrite !ratio_le_ratio by auto. lra.
  Qed.

  Lemma cobb_douglas_best_within :
    best_within m caps due w (cobb_douglas m v) s d <->
    capped_condition (Basic CobbDouglas) m caps w v s d.
  Proof.
    transitivity (held \/ fills_lowest (Basic CobbDouglas) m caps w v s d);
      [|unfold held, fills_lowest, capped_condition, indifferent; tauto].
    destruct (classic held) as [Hheld|Hfree]; split; [now left| | |].
    - destruct Hheld as (x & Hx & Hfull & Hvx & Hzero). intros _ s' spent _ _ Hwithin.
      apply (Hwithin x _ Hx) in Hfull. rewrite !(cobb_douglas_zero m v _ x Hx Hvx); lra.
    - intros Hbest. right. apply funded_best_within; auto using best_funds_all.
    - intros [Hheld|Hfills]; [easy|]. apply funded_best_within; [|assumption]. intros x Hx Hvx.
      destruct (fills_lowest_funds Hc (Basic CobbDouglas) v x) as [Hpos|Hzero]; try assumption.
      + intros y Hvy. simpl. rewrite lt_ratio by assumption. lra.
      + destruct Hfree. now exists x.
  Qed.
End CobbDouglas.

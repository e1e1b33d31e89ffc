(** Best responses for Cobb-Douglas utilities. The utility is 0 unless all that she values is
    funded, and then its logarithm is a concave sum. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.sums theory.conditions theory.responses.
From Aliquot Require Import theory.valuations.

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

Lemma cobb_douglas_pos m v d : valuation m v -> 0 < cobb_douglas m v d <-> funds_all m v d.
Proof.
  intros [Hv _]. split.
  - intros Hpos x Hx Hvx. destruct (Rlt_dec 0 (d x)) as [Hdx|Hdx]; [assumption|].
    unfold cobb_douglas in Hpos. rewrite (product_zero m _ x Hx) in Hpos; [lra|].
    unfold power. now destruct (Rlt_dec 0 (v x)), (Rlt_dec 0 (d x)).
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

Lemma cobb_douglas_supports m v d :
  valuation m v -> funds_all m v d -> supports m (cobb_douglas m v) d (fun x => v x / d x).
Proof.
  intros Hv Hd d' _ [Hd' Hlt]%cobb_douglas_lt; [|assumption..].
  pose proof (log_utility_tangent m v d d' Hv Hd Hd'). lra.
Qed.

(** She can fund all that she values by herself. *)
Lemma best_response_funds_all m w v s d :
  valuation m v -> contributes m w s d -> best_response m w (cobb_douglas m v) s d ->
  funds_all m v d.
Proof.
  intros Hv Hc Hbest. pose proof (share_pos Hc) as Hw. apply cobb_douglas_pos; [assumption|].
  eapply Rlt_le_trans; [|apply Hbest, (proportional_divides m v w Hv); lra].
  apply cobb_douglas_pos; [assumption|]. intros x Hx Hvx. unfold switch.
  pose proof (own_le_whole Hc x Hx). pose proof (peak_pos m v x Hv Hvx). nra.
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

Lemma cobb_douglas_no_steeper m w v s d x y :
  valuation m v -> contributes m w s d -> best_response m w (cobb_douglas m v) s d ->
  (x < m)%nat -> 0 < s x -> (y < m)%nat -> 0 < v y -> d x * v y <= d y * v x.
Proof.
  intros Hv Hc Hbest Hx Hpaid Hy Hvy. apply Rnot_lt_le. intros Hsteeper.
  pose proof (proj1 Hv x Hx) as Hvx.
  destruct (small_step (s x) (d x * v y - d y * v x) (v x + v y)) as (e & He & Hsmall); [lra..|].
  apply (Rle_not_lt (cobb_douglas m v d) (cobb_douglas m v (move x y e d))).
  - apply (best_response_move x y e Hc Hbest Hx Hy). lra.
  - apply cobb_douglas_move; eauto using best_response_funds_all; lra.
Qed.

Lemma cobb_douglas_best_response m w v s d :
  valuation m v -> contributes m w s d ->
  best_response m w (cobb_douglas m v) s d <-> pays_only m s (critical m v d).
Proof.
  intros Hv Hc. split.
  - intros Hbest x Hx Hpaid.
    pose proof (fun y => cobb_douglas_no_steeper m w v s d x y Hv Hc Hbest Hx Hpaid) as Hcross.
    assert (Hvx : 0 < v x).
    { destruct Hv as [Hnonneg (y & Hy & Hvy)]. specialize (Hcross y Hy Hvy).
      pose proof (own_le_whole Hc x Hx). destruct (Hnonneg x Hx) as [Hpos|Hzero]; [assumption|].
      rewrite <- Hzero in Hcross. nra. }
    split; [assumption|]. intros y Hy Hvy. apply ratio_le_ratio; auto.
  - intros Hcritical. assert (Hd : funds_all m v d).
    { destruct (pays_somewhere Hc) as (x & Hx & Hpaid). pose proof (own_le_whole Hc x Hx).
      destruct (Hcritical x Hx Hpaid) as [Hvx Hleast]. intros y Hy Hvy.
      specialize (Hleast y Hy Hvy). rewrite ratio_le_ratio in Hleast by assumption.
      apply (Rmult_lt_reg_r (v x)); nra. }
    apply (best_response_by_slopes _ _ _ _ _ _ Hc (cobb_douglas_supports m v d Hv Hd)).
    intros x Hx Hpaid y Hy. destruct (Hcritical x Hx Hpaid) as [Hvx Hleast].
    destruct (proj1 Hv y Hy) as [Hvy| <-].
    + specialize (Hleast y Hy Hvy). rewrite ratio_le_ratio in Hleast by assumption.
      apply ratio_le_ratio; auto. lra.
    + apply le_ratio; [auto|lra].
Qed.

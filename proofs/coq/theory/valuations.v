(** Valuations, their peaks, and ratios of amounts to values. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums.

Lemma in_valued m v x : In x (valued m v) <-> (x < m)%nat /\ 0 < v x.
Proof.
  unfold valued. rewrite filter_In, in_seq. simpl.
  destruct (Rlt_dec 0 (v x)); intuition (auto with arith; discriminate).
Qed.

Lemma valuation_sum_pos m v : valuation m v -> 0 < sum m v.
Proof. intros [Hv (x & Hx & Hpos)]. pose proof (term_le_sum m v x Hv Hx). lra. Qed.

Lemma peak_pos m v x : valuation m v -> 0 < v x -> 0 < peak m v x.
Proof. intros Hv Hx. apply Rdiv_lt_0_compat; auto using valuation_sum_pos. Qed.

Lemma peak_divides m v : valuation m v -> divides m 1 (peak m v).
Proof.
  intros Hv. pose proof (valuation_sum_pos m v Hv) as Hsum. unfold peak, Rdiv. split.
  - intros x Hx. apply Rmult_le_pos; [now apply Hv|auto with real].
  - rewrite sum_scale_r. field. lra.
Qed.

Lemma le_ratio t a b : 0 < b -> t <= a / b <-> t * b <= a.
Proof. intros Hb. assert (Ha : a / b * b = a) by (field; lra). split; nra. Qed.

Lemma lt_ratio t a b : 0 < b -> t < a / b <-> t * b < a.
Proof. intros Hb. assert (Ha : a / b * b = a) by (field; lra). split; nra. Qed.

Lemma ratio_le_ratio a b c e : 0 < b -> 0 < e -> a / b <= c / e <-> a * e <= c * b.
Proof.
  intros Hb He. replace (a * e) with (a / b * e * b) by (field; lra).
  rewrite le_ratio by assumption. split; nra.
Qed.

(** Best responses for linear utilities. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums theory.conditions theory.responses.

Lemma linear_supports m v d : supports m (linear m v) d v.
Proof.
  apply supergradient_supports. intros d' _. unfold linear. rewrite <- sum_minus.
  apply sum_le. intros x _. lra.
Qed.

Lemma linear_best_response m w v s d :
  contributes m w s d -> best_response m w (linear m v) s d <-> pays_only m s (top m v).
Proof.
  intros Hc. split.
  - intros Hbest x Hx Hpaid y Hy. destruct (Nat.eq_dec x y) as [->|Hne]; [lra|].
    assert (Hmove : linear m v (move x y (s x) d) <= linear m v d)
      by (apply (best_response_move x y _ Hc Hbest Hx Hy); lra).
    unfold linear in Hmove. rewrite (sum_move m (fun z a => v z * a)) in Hmove by assumption. nra.
  - apply best_response_by_slopes; auto using linear_supports.
Qed.

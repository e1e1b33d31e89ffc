(** Best responses for linear utilities. *)

From Coq Require Import Lra.
From Aliquot Require Import extensions theory.sums theory.rules theory.responses theory.small_steps.
From Aliquot Require Import theory.capped_responses theory.levels.

Lemma linear_best_within m caps due w v s d :
  valuation m v -> contributes_within m caps due w s d ->
  best_within m caps due w (linear m v) s d <-> fills_lowest (Basic Linear) m caps w v s d.
Proof.
  intros [Hv _] Hc. split.
  - apply (best_fills_lowest Hc); unfold linear; simpl.
    + intros y e Hy Hvy He _. rewrite (sum_adjust m (fun z a => v z * a)) by assumption. nra.
    + intros x y Hx Hy Hne _ Hvy Hbetter. apply when_small_always. intros e He _.
      rewrite (sum_move m (fun z a => v z * a)) by assumption. assert (v x < v y) by lra. nra.
  - apply (fills_lowest_best Hc _ _ _ v); simpl; [|intros; lra..].
    apply supergradient_supports. intros d' _. unfold linear. rewrite <- sum_minus.
    apply sum_le. intros x Hx%Hv. destruct (Rlt_dec 0 (v x)); [|replace (v x) with 0]; lra.
Qed.

(** Best responses for l1 utilities. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums theory.conditions theory.responses.
From Aliquot Require Import theory.valuations.

Definition l1_slope (m : nat) (v d : Amounts) : Amounts :=
  fun x => if Rle_dec (d x) (peak m v x) then 1 else -1.

Lemma l1_supports m v d : supports m (l1 m v) d (l1_slope m v d).
Proof.
  apply supergradient_supports. intros d' _. unfold l1.
  replace (- _ - - _) with
    (sum m (fun x => Rabs (d x - peak m v x) - Rabs (d' x - peak m v x)))
    by (rewrite sum_minus; ring).
  apply sum_le. intros x _. unfold l1_slope.
  destruct (Rle_dec (d x) (peak m v x)); split_Rabs; lra.
Qed.

Lemma l1_best_response m w v s d :
  valuation m v -> contributes m w s d ->
  best_response m w (l1 m v) s d <-> pays_only m s (within_peak m v d).
Proof.
  intros Hv Hc. split.
  - (* If x is above her peak then some y is below it, and a small move brings both nearer. *)
    intros Hbest x Hx Hpaid. apply Rnot_lt_le. intros Hover.
    destruct (sum_eq_trails m d (peak m v) x) as (y & Hy & Hunder); [|assumption..|].
    { now rewrite (proj2 (whole_divides Hc)), (proj2 (peak_divides m v Hv)). }
    assert (Hne : x <> y) by (intros ->; lra).
    destruct (small_step (s x) (peak m v y - d y) 1) as (e & He & Hsmall); [lra..|].
    assert (Hmove : l1 m v (move x y e d) <= l1 m v d)
      by (apply (best_response_move x y e Hc Hbest Hx Hy); lra).
    unfold l1 in Hmove.
    rewrite (sum_move m (fun z a => Rabs (a - peak m v z))) in Hmove by assumption.
    split_Rabs; lra.
  - intros Hwithin. apply (best_response_by_slopes _ _ _ _ _ _ Hc (l1_supports m v d)).
    intros x Hx Hpaid y _. unfold l1_slope.
    destruct (Rle_dec (d x) (peak m v x)) as [_|Hover]; [|now destruct Hover; apply Hwithin].
    destruct (Rle_dec (d y) (peak m v y)); lra.
Qed.

(** Best responses for l1 utilities. *)

From Coq Require Import Classical Lra.
From Aliquot Require Import extensions theory.sums theory.conditions theory.rules theory.valuations.
From Aliquot Require Import theory.responses theory.small_steps theory.capped_responses.

(** At her peak, any slope from -1 to 1 supports her utility. *)
Definition l1_slope (m : nat) (v d : Amounts) (at_peak : R) : Amounts := fun x =>
  if Rlt_dec (d x) (peak m v x) then 1 else if Rlt_dec (peak m v x) (d x) then -1 else at_peak.

Lemma l1_supports m caps v d at_peak :
  -1 <= at_peak <= 1 -> supports m caps (l1 m v) d (l1_slope m v d at_peak).
Proof.
  intros Hrange. apply supergradient_supports. intros d' _. unfold l1.
  replace (- _ - - _) with
    (sum m (fun x => Rabs (d x - peak m v x) - Rabs (d' x - peak m v x)))
    by (rewrite sum_minus; ring).
  apply sum_le. intros x _. unfold l1_slope.
  destruct (Rlt_dec _ _); [|destruct (Rlt_dec _ _); [|replace (d x) with (peak m v x) by lra]];
    split_Rabs; nra.
Qed.

Section L1.
  Context {m caps due w s d} (Hc : contributes_within m caps due w s d) (v : Amounts).

  (** She would keep a little of what she pays above her peak, or move it to what is below. *)
  Lemma l1_pays_within_peak :
    valuation m v -> due = 0 \/ caps = no_caps -> best_within m caps due w (l1 m v) s d ->
    pays_only m s (within_peak m v d).
  Proof.
    intros Hv Hway Hbest x Hx Hpaid. apply Rnot_lt_le. intros Hover.
    destruct Hway as [Hdue|Hcaps].
    - assert (s x <= sum m s) by (apply term_le_sum; [apply Hc|assumption]).
      destruct (when_small_both (best_within_adjust Hc Hbest x (-1) Hx ltac:(lra) ltac:(lra))
                  (when_small_lt 1 (d x - peak m v x) ltac:(lra))) as (e & He & [_ Hkeep] & Hsmall).
      unfold l1 in Hkeep.
      rewrite (sum_adjust m (fun z a => Rabs (a - peak m v z))) in Hkeep by assumption.
      split_Rabs; lra.
    - assert (exists y, (y < m)%nat /\ d y < peak m v y) as (y & Hy & Hunder).
      { apply NNPP. intros Hnone. apply (Rle_not_lt _ _ (whole_total Hc)).
        rewrite <- (proj2 (peak_divides m v Hv)). apply (sum_lt m _ _ x); [|assumption..].
        intros y Hy. apply Rnot_lt_le. eauto. }
      assert (Hne : x <> y) by (intros ->; lra).
      assert (Hopen : ~ full caps d y) by now rewrite Hcaps.
      destruct (when_small_both (best_within_move Hc Hbest x y Hx Hy Hne Hpaid Hopen)
                  (when_small_lt 1 (peak m v y - d y) ltac:(lra))) as (e & He & [_ Hmove] & Hsmall).
      unfold l1 in Hmove.
      rewrite (sum_move m (fun z a => Rabs (a - peak m v z))) in Hmove by assumption.
      split_Rabs; lra.
  Qed.

  Lemma l1_keeps_useless_money x :
    best_within m caps due w (l1 m v) s d -> sum m s < w ->
    (x < m)%nat -> d x < peak m v x -> full caps d x.
  Proof.
    intros Hbest Hkeeps Hx Hunder. apply NNPP. intros Hopen.
    destruct (when_small_both (best_within_adjust Hc Hbest x 1 Hx ltac:(lra) ltac:(easy))
                (when_small_lt 1 (peak m v x - d x) ltac:(lra))) as (e & He & [_ Hadd] & Hsmall).
    unfold l1 in Hadd.
    rewrite (sum_adjust m (fun z a => Rabs (a - peak m v z))) in Hadd by assumption.
    split_Rabs; lra.
  Qed.

  Lemma l1_best_within :
    valuation m v -> due = 0 \/ caps = no_caps ->
    best_within m caps due w (l1 m v) s d <-> capped_condition (Basic L1) m caps w v s d.
  Proof.
    intros Hv Hway. split.
    - intros Hbest. split; [now apply l1_pays_within_peak|].
      destruct (own_spending Hc) as [_ [Hkeeps|Hall]]; auto using l1_keeps_useless_money.
    - intros [Hwithin Hkeeps].
      assert (exists worth, (worth = 1 /\ sum m s = w) \/
                (worth = 0 /\ forall x, (x < m)%nat -> d x < peak m v x -> full caps d x))
        as [worth Hworth] by (destruct Hkeeps; eauto).
      assert (Hrange : 0 <= worth <= 1) by (destruct Hworth as [[-> _]|[-> _]]; lra).
      apply (best_within_by_slopes Hc _ (l1_slope m v d worth) worth);
        [apply l1_supports; lra|lra|tauto| |]; unfold l1_slope.
      + intros x Hx Hpaid%(Hwithin x Hx). unfold within_peak in Hpaid.
        repeat destruct (Rlt_dec _ _); lra.
      + intros y Hy Hopen. repeat destruct (Rlt_dec _ _); try lra.
        destruct Hworth as [[-> _]|[_ Hfull]]; [lra|destruct Hopen; auto].
  Qed.
End L1.

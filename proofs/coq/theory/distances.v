(** Best responses for an agent who sums a strictly convex loss over the gaps between the amounts
    and her peak. Which loss it is makes no difference. *)

From Coq Require Import Classical Lra.
From Aliquot Require Import extensions theory.sums theory.conditions theory.rules theory.valuations.
From Aliquot Require Import theory.responses theory.small_steps theory.capped_responses.

Definition least_gap (m : nat) (v d : Amounts) (x : nat) : Prop :=
  forall y, (y < m)%nat -> d x - peak m v x <= d y - peak m v y.

(** The gaps sum to 0, so one that she values is not positive; no other can be negative. *)
Lemma valued_within_peak m v d :
  valuation m v -> divides m 1 d -> exists y, (y < m)%nat /\ 0 < v y /\ within_peak m v d y.
Proof.
  intros Hv [Hd Hsum]. apply NNPP. intros Hnone.
  assert (Hover : forall y, (y < m)%nat -> 0 < v y -> peak m v y < d y).
  { intros y Hy Hvy. apply Rnot_le_lt. intros Hwithin. apply Hnone. now exists y. }
  destruct (proj2 Hv) as (x & Hx & Hvx).
  destruct (sum_eq_trails m d (peak m v) x) as (y & Hy & Hunder); auto.
  { now rewrite (proj2 (peak_divides m v Hv)). }
  destruct (proj1 Hv y Hy) as [Hvy%(Hover y Hy)|Hzero]; [lra|].
  specialize (Hd y Hy). unfold peak in Hunder. rewrite <- Hzero in Hunder. lra.
Qed.

Lemma least_gap_within_peak m v d x :
  valuation m v -> divides m 1 d -> least_gap m v d x -> within_peak m v d x.
Proof.
  intros Hv Hd Hleast. destruct (valued_within_peak m v d Hv Hd) as (y & Hy%Hleast & _ & Hwithin).
  unfold within_peak in *. lra.
Qed.

(** The l2 rule looks only at what she values. For a funded x that comes to the same. *)
Lemma least_gap_lowest m v d x :
  valuation m v -> divides m 1 d -> (x < m)%nat -> 0 < d x ->
  least_gap m v d x <-> lowest_open L2 m no_caps v d x.
Proof.
  intros Hv Hd Hx Hfunded. split.
  - intros Hleast. split; [|intros y Hy _ _; now apply Hleast].
    apply (least_gap_within_peak m v d x Hv Hd) in Hleast. unfold within_peak, peak in Hleast.
    destruct (proj1 Hv x Hx) as [Hvx|Hzero]; [assumption|]. rewrite <- Hzero in Hleast. lra.
  - intros [_ Hlowest] y Hy. destruct (proj1 Hv y Hy) as [Hvy|Hzero]; [now apply Hlowest|].
    destruct (valued_within_peak m v d Hv Hd) as (z & Hz & Hvz & Hwithin).
    specialize (Hlowest z Hz Hvz ltac:(easy)). pose proof (proj1 Hd y Hy).
    unfold within_peak, level, peak in *. rewrite <- Hzero. lra.
Qed.

Section Loss.
  Variables loss slope : R -> R.
  Context (Htangent : forall a b, slope a * (b - a) <= loss b - loss a).
  Context (Hincreasing : forall a b, a < b -> slope a < slope b) (Hflat : slope 0 = 0).

  Lemma loss_best_response m w v s d :
    valuation m v -> contributes m w s d ->
    best_response m w (fun d => - sum m (fun x => loss (d x - peak m v x))) s d <->
    pays_only m s (least_gap m v d).
  Proof.
    intros Hv Hc. pose proof (contributes_no_caps Hc) as Hwithin. rewrite best_response_no_caps.
    set (gap := fun x => d x - peak m v x). split.
    - intros Hbest x Hx Hpaid y Hy. apply Rnot_lt_le. intros Hlower.
      assert (Hne : x <> y) by (intros ->; lra).
      destruct (when_small_both (best_within_move Hwithin Hbest x y Hx Hy Hne Hpaid ltac:(easy))
                  (when_small_lt 2 _ (Rlt_Rminus _ _ Hlower))) as (e & He & [_ Hmove] & Hsmall).
      rewrite (sum_move m (fun z a => loss (a - peak m v z))) in Hmove by assumption.
      pose proof (Htangent (d x - e - peak m v x) (d x - peak m v x)).
      pose proof (Htangent (d y + e - peak m v y) (d y - peak m v y)).
      pose proof (Hincreasing (d y + e - peak m v y) (d x - e - peak m v x) ltac:(lra)). nra.
    - intros Hleast. destruct (pays_somewhere Hc) as (z & Hz & Hpays%(Hleast z Hz)).
      assert (Hmonotone : forall a b, a <= b -> - slope b <= - slope a).
      { intros a b [Hlt%Hincreasing| ->]; lra. }
      apply (best_within_by_slopes Hwithin _ (fun x => - slope (gap x)) (- slope (gap z))).
      + apply supergradient_supports. intros d' _.
        replace (- _ - - _) with (sum m (fun x => loss (gap x) - loss (d' x - peak m v x)))
          by (rewrite sum_minus; unfold gap; ring).
        apply sum_le. intros x _. pose proof (Htangent (gap x) (d' x - peak m v x)).
        unfold gap in *. lra.
      + apply (least_gap_within_peak m v d z Hv (whole_divides Hc)), Rle_minus, Hmonotone in Hpays.
        unfold gap. lra.
      + left. apply Hc.
      + intros x Hx Hpaid. now apply Hmonotone, Hleast.
      + intros y Hy _. now apply Hmonotone, Hpays.
  Qed.
End Loss.

Lemma l2_best_response m w v s d :
  valuation m v -> contributes m w s d ->
  best_response m w (l2 m v) s d <-> pays_only m s (least_gap m v d).
Proof.
  apply (loss_best_response (fun a => a ^ 2) (fun a => 2 * a)); intros; [|lra..].
  pose proof (pow2_ge_0 (b - a)). lra.
Qed.

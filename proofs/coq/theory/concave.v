(** Best responses for the sum of a strictly concave g over approvals. *)

From Coq Require Import Lra.
From Aliquot Require Import extensions theory.sums theory.rules theory.shapes theory.responses.
From Aliquot Require Import theory.small_steps theory.capped_responses theory.levels.

Section Concave.
  Context {m caps due w s d} (Hc : contributes_within m caps due w s d) (v : Amounts).
  Context (g : R -> R) (Hincreasing : strictly_increasing g) (Hconcave : strictly_concave g).

  Lemma concave_fills_lowest :
    best_within m caps due w (separable g m v) s d -> fills_lowest (Basic Concave) m caps w v s d.
  Proof.
    apply (best_fills_lowest Hc); unfold separable; simpl.
    - intros y e Hy Hvy He Hfits. pose proof (amount_range Hc y Hy).
      rewrite (sum_adjust m (fun z a => if Rlt_dec 0 (v z) then g a else 0)) by assumption.
      pose proof (Hincreasing (d y) (d y + e)). destruct (Rlt_dec 0 (v y)); lra.
    - intros x y Hx Hy Hne _ Hvy Hlower.
      pose proof (amount_range Hc x Hx). pose proof (amount_range Hc y Hy).
      assert (Hsmall : when_small (fun e => 0 < v x -> e * 1 < d x - d y)).
      { destruct (Rlt_dec 0 (v x)); [|now apply when_small_always].
        now apply (when_small_impl (when_small_lt 1 (d x - d y) ltac:(lra))). }
      apply (when_small_impl Hsmall). intros e He Hgap Hfits.
      rewrite (sum_move m (fun z a => if Rlt_dec 0 (v z) then g a else 0)) by assumption.
      destruct (Rlt_dec 0 (v y)); [|easy]. destruct (Rlt_dec 0 (v x)).
      + pose proof (concave_steps g (d y) (d x - e) e Hconcave) as Hsteps.
        replace (d x - e + e) with (d x) in Hsteps by ring. lra.
      + pose proof (Hincreasing (d y) (d y + e)). lra.
  Qed.

  Lemma concave_best_within :
    best_within m caps due w (separable g m v) s d <-> fills_lowest (Basic Concave) m caps w v s d.
  Proof.
    split; [apply concave_fills_lowest|]. intros Hfills. pose proof (amount_range Hc) as Hrange.
    destruct (concave_slopes g Hincreasing Hconcave) as [slope Hslope].
    apply (fills_lowest_best Hc (Basic Concave) v _ (fun x => slope (d x))); [| | |assumption].
    - apply supergradient_supports. intros d' [Hd' Hwithin]. unfold separable.
      rewrite <- sum_minus. apply sum_le. intros x Hx. specialize (Hd' x Hx).
      destruct (Rlt_dec 0 (v x)) as [Hvx|_]; [|lra].
      destruct (fills_lowest_funds Hc (Basic Concave) v x ltac:(easy) Hfills Hx Hvx)
        as [Hpos|[Hfull Hzero]].
      + apply Hslope; [|assumption]. split; [|apply Hrange]; assumption.
      + apply (Hwithin x _ Hx) in Hfull. replace (d' x) with (d x); lra.
    - intros x Hx%Hrange _ Hpos. apply Hslope. lra.
    - intros x y Hx%Hrange Hy%Hrange _ _ Hpos [Hlt|Heq]; simpl in *; [|rewrite Heq; lra].
      apply (tangent_antitone g (d x) (d y)); try apply Hslope; lra.
  Qed.
End Concave.

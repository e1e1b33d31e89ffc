(** Best responses for ces utilities. *)

From Coq Require Import Lra.
From Aliquot Require Import extensions theory.sums theory.rules theory.valuations theory.powers.
From Aliquot Require Import theory.responses theory.small_steps theory.capped_responses.
From Aliquot Require Import theory.levels.

Section Ces.
  Context (k : nat) (Hk : (2 <= k)%nat).
  Let term (value amount : R) : R := value * power amount (1 - 1 / INR k).

  (** The slope of an alternative's term depends only on its level. *)
  Definition ces_slope (height : R) : R := (1 - 1 / INR k) * Rpower height (- (1 / INR k)).

  Lemma inverse_elasticity : 0 < 1 / INR k < 1.
  Proof.
    pose proof (lt_1_INR k Hk). assert (1 / INR k * INR k = 1) by (field; lra). split; nra.
  Qed.

  Lemma ces_slope_pos height : 0 < ces_slope height.
  Proof. pose proof inverse_elasticity. apply Rmult_lt_0_compat; [lra|apply Rpower_pos]. Qed.

  Lemma ces_slope_decreasing a b : 0 < a < b -> ces_slope b < ces_slope a.
  Proof.
    intros [Ha Hab]. pose proof inverse_elasticity. pose proof (ln_increasing a b Ha Hab).
    apply Rmult_lt_compat_l; [lra|]. apply exp_increasing. nra.
  Qed.

  Lemma ces_tangent value a b :
    0 < value -> 0 < a -> 0 <= b ->
    value * power b (1 - 1 / INR k) - value * power a (1 - 1 / INR k)
    <= ces_slope (a / value ^ k) * (b - a).
  Proof.
    intros Hvalue Ha Hb. pose proof inverse_elasticity. pose proof (lt_1_INR k Hk).
    pose proof (concave_power_tangent (1 - 1 / INR k) a b ltac:(lra) Ha Hb) as Htangent.
    unfold ces_slope.
    replace (Rpower (a / value ^ k) _) with (value * Rpower a (1 - 1 / INR k - 1)); [nra|].
    pose proof (pow_lt value k Hvalue). unfold Rpower, Rdiv.
    rewrite ln_mult, ln_Rinv, ln_pow by auto with real.
    rewrite <- (exp_ln value Hvalue) at 1. rewrite <- exp_plus. f_equal. field. lra.
  Qed.

  Context {m caps due w s d} (Hc : contributes_within m caps due w s d).
  Context (v : Amounts) (Hv : valuation m v).

  Lemma ces_fills_lowest :
    best_within m caps due w (ces k m v) s d -> fills_lowest (Ces k) m caps w v s d.
  Proof.
    assert (Hgain : forall y e, (y < m)%nat -> 0 < v y -> 0 < e ->
              0 < ces_slope ((d y + e) / v y ^ k) * e <= term (v y) (d y + e) - term (v y) (d y)).
    { intros y e Hy%(amount_range Hc) Hvy He. pose proof (ces_tangent (v y) (d y + e) (d y)).
      split; [auto using Rmult_lt_0_compat, ces_slope_pos|unfold term; lra]. }
    unfold term in Hgain. apply (best_fills_lowest Hc); unfold ces; simpl.
    - intros y e Hy Hvy He _. specialize (Hgain y e Hy Hvy He).
      rewrite (sum_adjust m (fun z a => v z * power a _)) by assumption. lra.
    - intros x y Hx Hy Hne Hdx Hvy Hlower. destruct (proj1 Hv x Hx) as [Hvx|Hzero].
      + pose proof (when_small_lt (/ v x ^ k + / v y ^ k) _ (Rlt_Rminus _ _ (Hlower Hvx))) as Hgap.
        apply (when_small_impl (when_small_and Hgap (when_small_lt 1 _ Hdx))).
        intros e He [Hapart Hleft] _. specialize (Hgain y e Hy Hvy He).
        rewrite (sum_move m (fun z a => v z * power a _)) by assumption.
        pose proof (ces_tangent (v x) (d x - e) (d x) Hvx ltac:(lra) ltac:(lra)) as Hloss.
        enough (ces_slope ((d x - e) / v x ^ k) < ces_slope ((d y + e) / v y ^ k)) by nra.
        apply ces_slope_decreasing. split; [|lra].
        pose proof (amount_range Hc y Hy). apply Rdiv_lt_0_compat; [lra|now apply pow_lt].
      + apply when_small_always. intros e He _. specialize (Hgain y e Hy Hvy He).
        rewrite (sum_move m (fun z a => v z * power a _)), <- Hzero by assumption. lra.
  Qed.

  Lemma ces_best_within :
    best_within m caps due w (ces k m v) s d <-> fills_lowest (Ces k) m caps w v s d.
  Proof.
    split; [apply ces_fills_lowest|]. intros Hfills.
    assert (Hsign : forall y, 0 < v y -> 0 < d y / v y ^ k <-> 0 < d y).
    { intros y Hvy. rewrite lt_ratio by now apply pow_lt. lra. }
    apply (fills_lowest_best Hc (Ces k) v _ (fun x => ces_slope (d x / v x ^ k)));
      [| | |assumption].
    - apply supergradient_supports. intros d' [Hd' Hwithin]. unfold ces.
      rewrite <- sum_minus. apply sum_le. intros x Hx. specialize (Hd' x Hx).
      destruct (Rlt_dec 0 (v x)) as [Hvx|Hvx].
      + destruct (fills_lowest_funds Hc (Ces k) v x Hsign Hfills Hx Hvx) as [Hpos|[Hfull Hzero]].
        * now apply ces_tangent.
        * apply (Hwithin x _ Hx) in Hfull. replace (d' x) with (d x); lra.
      + destruct (proj1 Hv x Hx) as [Hpos| <-]; lra.
    - intros. left. apply ces_slope_pos.
    - intros x y _ _ Hvx _ Hpos [Hlt|Heq]; simpl in *; [|rewrite Heq; lra].
      left. apply ces_slope_decreasing. now rewrite Hsign.
  Qed.
End Ces.

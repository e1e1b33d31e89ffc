(** For any values, some profile pays only for critical alternatives. The potential has the
    marginal cost ln d_x and the bonus ln v_ix, whose difference rises with the ratio d_x / v_ix. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.profiles theory.conditions theory.valuations.
From Aliquot Require Import theory.small_steps theory.cobb_douglas theory.means theory.potentials.
From Aliquot Require Import theory.characterisation.

Definition entropy (t : R) : R := t * ln t - t.

Lemma entropy_tangent a b : 0 <= a -> 0 < b -> entropy b <= entropy a + (b - a) * ln b.
Proof.
  unfold entropy. intros [Ha| <-] Hb; [|lra].
  pose proof (ln_tangent a b Ha Hb) as Htangent%le_ratio; lra.
Qed.

Lemma critical_profile_exists G v :
  let m := alternatives G in
  weighted G -> (forall i, (i < agents G)%nat -> valuation m (v i)) ->
  exists p, profile G p /\
    forall i, (i < agents G)%nat -> pays_only m (p i) (critical m (v i) (distribution G p)).
Proof.
  intros m HG Hv.
  destruct (settled_profile_exists G v entropy ln (fun i x => ln (v i x)) entropy_tangent ln_le)
    as (p & [Hp Hvalued] & Hsettled); [assumption..|].
  exists p. split; [assumption|]. intros i Hi x Hx Hpaid. set (d := distribution G p) in *.
  pose proof (Hvalued i Hi x Hx Hpaid) as Hvx. split; [assumption|]. intros y Hy Hvy.
  apply Rnot_lt_le. intros Hlower%Rlt_Rminus. assert (Hne : x <> y) by (intros ->; lra).
  pose proof (when_small_lt (/ v i x + / v i y) _ Hlower) as Hapart.
  destruct (when_small_both (Hsettled i x y Hi Hx Hy Hne Hpaid Hvy)
              (when_small_and Hapart (when_small_lt 1 _ Hpaid))) as (e & He & Hlogs & Hgap & Hown).
  pose proof (payment_le_distribution G p i x Hp Hi Hx : _ <= d x).
  pose proof (proj1 (distribution_divides G p HG Hp) y Hy : 0 <= d y).
  apply exp_le in Hlogs.
  rewrite <- !ln_div, !exp_ln in Hlogs by (try apply Rdiv_lt_0_compat; lra). lra.
Qed.

Lemma critical_equilibrium_exists model G v :
  model = Leontief \/ model = CobbDouglas -> game_of model v G -> exists p, equilibrium G p.
Proof.
  intros Hmodel HG. destruct (critical_profile_exists G v) as (p & Hp & Hcritical); [apply HG..|].
  exists p. apply (equilibrium_iff _ _ _ _ HG Hp). now destruct Hmodel as [->| ->].
Qed.

(** The rule for one agent who compares two distributions. In the concave and convex models it shows
    that she prefers the second whatever her g. docs/questions.md has the tests. *)

From Coq Require Import QArith Qreals Permutation Qabs Lra.
From Aliquot Require Import definitions theory.sums theory.list_sums theory.leontief.
From Aliquot Require Import theory.cobb_douglas theory.majorisation.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.sorting checker.payable.
Local Open Scope exact_scope.

(** * Rules *)

Definition least_ratio (v d : Vector) : Q :=
  let ratio x := get d x / get v x in ratio (lowest_valued ratio v).

(** By how much [after] is nearer to her peak. Terms that cancel add nothing to the denominator. *)
Definition approach (m : nat) (v before after : Vector) : Q :=
  let scale := add_up v in
  total (fun x => let peak := get v x / scale in
                  Qabs (get before x - peak)%exact - Qabs (get after x - peak)%exact) (below m).

(** The logarithm of her utility is strictly concave, so it has risen if it is not yet falling. *)
Definition raises_product (v before after : Vector) : bool :=
  forallb (fun x => 0 <? get after x) (support v) &&
  existsb (fun x => negb (get before x =? get after x)) (support v) &&
  (0 <=? weigh v (fun x => (get after x - get before x) / get after x)).

Fixpoint keeps_lead (lead : Q) (before after : list Q) : bool :=
  match before, after with
  | nil, nil => true
  | a :: before', b :: after' =>
      let lead' := lead + (b - a) in (0 <=? lead') && keeps_lead lead' before' after'
  | _, _ => false
  end.

Fixpoint differ (before after : list Q) : bool :=
  match before, after with
  | a :: before', b :: after' => negb (a =? b) || differ before' after'
  | _, _ => false
  end.

Definition majorises (precedes : Q -> Q -> bool) (v before after : Vector) : bool :=
  let ranked d := sort precedes (map' (get d) (support v)) in
  let (old, new) := (ranked before, ranked after) in
  keeps_lead 0 old new && differ old new.

Definition is_better (model : Model) (m : nat) (v before after : Vector) : bool :=
  match model with
  | Linear => weigh v (get before) <? weigh v (get after)
  | Leontief => least_ratio v before <? least_ratio v after
  | CobbDouglas => raises_product v before after
  | Concave => majorises (fun a b => a <? b) v before after
  | Convex => majorises (fun a b => b <? a) v before after
  | L1 => 0 <? approach m v before after
  end.

(** * Soundness *)

Local Open Scope R_scope.

Lemma keeps_lead_sound before : forall lead after,
  keeps_lead lead before after = true -> never_behind Q2R (Q2R lead) before after.
Proof.
  induction before as [|a before IH]; intros lead [|b after]; try easy.
  intros [Hlead Hrest%IH]%andb_prop. now autorewrite with real in Hlead, Hrest.
Qed.

Lemma differ_sound before : forall after,
  differ before after = true -> map Q2R before <> map Q2R after.
Proof.
  induction before as [|a before IH]; intros [|b after]; try easy.
  cbn. intros Hdiffer [= Hsame%eqb_true Hrest]. rewrite Hsame in Hdiffer. now apply (IH after).
Qed.

(** [ln_tangent], strictly. *)
Lemma ln_below_tangent a b : 0 < a -> 0 < b -> a <> b -> (b - a) / b < ln b - ln a.
Proof.
  intros Ha Hb Hother.
  assert (Hgap : ln a - ln b <> 0) by (intros Hsame; apply Hother, ln_inv; lra).
  apply exp_ineq1 in Hgap. unfold Rminus in Hgap.
  rewrite exp_plus, exp_Ropp, !exp_ln in Hgap by easy.
  replace ((b - a) / b) with (1 - a * / b) by (field; lra). lra.
Qed.

Section Agent.
  Variables (m : nat) (v : Vector).
  Hypotheses (Hfits : fits m v) (Hv : valuation m (reals v)).

  Lemma least_ratio_leontief d : Q2R (least_ratio v d) = leontief m (reals v) (reals d).
  Proof using Hfits Hv.
    destruct (lowest_valued_spec m v Hv (fun x => get d x / get v x)%exact) as [Hvalued Hleast].
    unfold least_ratio. apply Rle_antisym.
    - destruct (leontief_attained m _ (reals d) Hv) as (y & _ & Hy%Hleast & ->).
      now rewrite (Q2R_divide (get d y)) in Hy.
    - rewrite Q2R_divide. apply (leontief_le m (reals v) (reals d)); eauto using valued_lt.
  Qed.

  Lemma approach_l1 before after :
    Q2R (approach m v before after) = l1 m (reals v) (reals after) - l1 m (reals v) (reals before).
  Proof using Hfits.
    unfold approach, l1. rewrite total_below.
    rewrite (sum_ext _ _ (fun x => Rabs (reals before x - peak m (reals v) x) -
                                   Rabs (reals after x - peak m (reals v) x))).
    - rewrite sum_minus. ring.
    - intros x _. autorewrite with real. now rewrite (add_up_sum m).
  Qed.

  Lemma raises_product_sound before after :
    raises_product v before after = true ->
    cobb_douglas m (reals v) (reals before) < cobb_douglas m (reals v) (reals after).
  Proof using Hfits Hv.
    intros [[Hpositive Hchanged]%andb_prop Hslope]%andb_prop.
    assert (Hafter : funds_all m (reals v) (reals after)).
    { rewrite forallb_forall in Hpositive. intros x _ Hx%in_support%Hpositive.
      now autorewrite with real in Hx. }
    destruct (Rle_lt_dec (cobb_douglas m (reals v) (reals before)) 0) as [Hzero|Hbefore].
    { apply (cobb_douglas_pos _ _ _ Hv) in Hafter. lra. }
    apply (cobb_douglas_pos _ _ _ Hv) in Hbefore. apply cobb_douglas_lt; [easy..|]. split; [easy|].
    apply existsb_exists in Hchanged as (x & Hx%in_support & Hchanged).
    rewrite Bool.negb_true_iff, <- Bool.not_true_iff_false in Hchanged.
    autorewrite with real in Hslope, Hchanged. rewrite (weigh_sum m) in Hslope by easy.
    apply Rminus_gt_0_lt, (Rle_lt_trans _ _ _ Hslope). unfold log_utility. rewrite <- sum_minus.
    pose proof (valued_lt m v Hfits x Hx) as Hxm. apply sum_lt with x; [|exact Hxm|].
    - intros y Hy. autorewrite with real. destruct (proj1 Hv y Hy) as [Hvalued|<-]; [|lra].
      pose proof (ln_tangent _ _ (Hafter y Hy Hvalued) (Hbefore y Hy Hvalued)) as Htangent. nra.
    - autorewrite with real.
      pose proof (ln_below_tangent _ _ (Hbefore x Hxm Hx) (Hafter x Hxm Hx) Hchanged) as Hbelow.
      nra.
  Qed.

  Lemma separable_support g d :
    separable g m (reals v) (reals d) = sum_over (fun a => g (Q2R a)) (map' (get d) (support v)).
  Proof using Hfits.
    rewrite map'_map, sum_over_map, (sum_over_distinct m).
    - apply sum_ext. intros x _. pose proof (in_support v x) as Hx.
      destruct (Rlt_dec _ _), (in_dec _ _ _); (reflexivity || tauto).
    - apply support_distinct.
    - intros x Hx%in_support. now apply (valued_lt m v).
  Qed.

  Lemma majorises_sound (precedes : Q -> Q -> bool) (order : R -> R -> Prop) g before after :
    (forall a b, if precedes a b then order (Q2R a) (Q2R b) else order (Q2R b) (Q2R a)) ->
    (forall a b c, order a b -> order b c -> order a c) ->
    strictly_increasing g -> flattens order g ->
    divides m 1 (reals before) -> divides m 1 (reals after) ->
    majorises precedes v before after = true ->
    separable g m (reals v) (reals before) < separable g m (reals v) (reals after).
  Proof using Hfits.
    intros Hdecides Htransitive Hincreasing Hflattens Hbefore Hafter.
    assert (Hranked : forall d, divides m 1 (reals d) ->
              let ranked := sort precedes (map' (get d) (support v)) in
              arranged Q2R order ranked /\
              separable g m (reals v) (reals d) = sum_over (fun a => g (Q2R a)) ranked).
    { intros d Hd. edestruct (sort_sorts precedes _ Hdecides) as [Hsame Hsorted]; [eauto|].
      split; [split; [exact Hsorted|] | rewrite separable_support; now apply sum_over_permutation].
      rewrite <- Hsame, map'_map, Forall_map, Forall_forall. intros x Hx%in_support.
      apply (divides_range m 1 (reals d)); eauto using valued_lt. }
    intros [Hlead%keeps_lead_sound Hdiffer%differ_sound]%andb_prop. autorewrite with real in Hlead.
    destruct (Hranked _ Hbefore) as [Hold ->], (Hranked _ Hafter) as [Hnew ->].
    now apply (majorisation Q2R order).
  Qed.
End Agent.

Lemma is_better_sound G i model v before after :
  let m := alternatives G in
  has_utility G i model (reals v) -> fits m v ->
  divides m 1 (reals before) -> divides m 1 (reals after) ->
  is_better model m v before after = true -> utility G i (reals before) < utility G i (reals after).
Proof.
  intros m [Hv Hutility] Hfits Hbefore Hafter. fold m in Hv, Hutility.
  destruct model; cbn [is_better].
  - now rewrite Hutility, less_true, !(weigh_sum m).
  - now rewrite Hutility, less_true, !(least_ratio_leontief m).
  - rewrite Hutility. now apply raises_product_sound.
  - destruct Hutility as (g & Hincreasing & Hshape%concave_flattens & ->).
    apply (majorises_sound m v Hfits _ Rle); eauto using Rle_trans.
    intros a b. destruct (a <? b)%exact eqn:Htest; autorewrite with real in Htest; lra.
  - destruct Hutility as (g & Hincreasing & Hshape%convex_flattens & ->).
    apply (majorises_sound m v Hfits _ Rge); eauto using Rge_trans.
    intros a b. destruct (b <? a)%exact eqn:Htest; autorewrite with real in Htest; lra.
  - rewrite Hutility. autorewrite with real. rewrite approach_l1 by easy. lra.
Qed.

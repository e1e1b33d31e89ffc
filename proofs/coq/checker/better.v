(** The rule for one agent who compares two distributions. In the concave and convex models it shows
    that she prefers the second whatever her g. docs/questions.md has the tests. *)

From Coq Require Import QArith Qreals Permutation Qabs Lra.
From Aliquot Require Import extensions theory.sums theory.list_sums theory.leontief.
From Aliquot Require Import theory.cobb_douglas theory.majorisation theory.valuations theory.ces.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.sorting checker.levels.
Local Open Scope exact_scope.

(** * Rules *)

Definition least_ratio (v d : Vector) : Q :=
  let ratio x := get d x / get v x in ratio (lowest_valued ratio v).

(** By how much [after] is nearer to her peak, when a gap costs [loss] of it. Terms that cancel add
    nothing to the denominator. *)
Definition approach (loss : Q -> Q) (m : nat) (v before after : Vector) : Q :=
  let scale := add_up v in
  total (fun x => let peak := get v x / scale in
                  loss (get before x - peak) - loss (get after x - peak)) (below m).

(** The logarithm of her utility is strictly concave, so it has risen if it is not yet falling. *)
Definition raises_product (v before after : Vector) : bool :=
  forallb (fun x => 0 <? get after x) (support v) &&
  existsb (fun x => negb (get before x =? get after x)) (support v) &&
  (0 <=? weigh v (fun x => (get after x - get before x) / get after x)).

(** Her alternatives have no less in all, and none that got more is left at a higher level than one
    that got less. *)
Definition evens_levels (k : nat) (v before after : Vector) : bool :=
  let raised := select (fun x => get before x <? get after x) (support v) in
  let lowered := select (fun x => get after x <? get before x) (support v) in
  negb (is_empty raised) &&
  (0 <=? total (fun x => get after x - get before x) (support v)) &&
  forallb (is_lowest (level_of (Ces k) v (get after)) lowered) raised.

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

Definition is_better (t : Taste) (m : nat) (v before after : Vector) : bool :=
  match t with
  | Basic Linear => weigh v (get before) <? weigh v (get after)
  | Basic Leontief => least_ratio v before <? least_ratio v after
  | Basic CobbDouglas => raises_product v before after
  | Basic Concave => majorises (fun a b => a <? b) v before after
  | Basic Convex => majorises (fun a b => b <? a) v before after
  | Basic L1 => 0 <? approach Qabs m v before after
  | Ces k => evens_levels k v before after
  | L2 => 0 <? approach (fun gap => gap * gap) m v before after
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

Section Ces.
  Variables (k : nat) (value : R).
  Hypotheses (Hk : (2 <= k)%nat) (Hvalue : 0 < value).
  Let term (amount : R) : R := value * power amount (1 - 1 / INR k).

  (** A step is worth at least the slope at any height that it does not pass. *)
  Lemma ces_step a b height :
    0 <= a -> 0 < height ->
    (a < b -> b / value ^ k <= height) -> (b < a -> height <= b / value ^ k) ->
    ces_slope k height * (b - a) <= term b - term a.
  Proof using Hk Hvalue.
    intros Ha Hheight Hup Hdown. pose proof (pow_lt value k Hvalue) as Hpower.
    pose proof (lt_ratio 0 b _ Hpower) as Hsign.
    pose proof (fun Hb => ces_tangent k Hk value b a Hvalue Hb Ha) as Htangent. unfold term.
    destruct (Rtotal_order a b) as [Hab|[->|Hab]]; [|lra|].
    - specialize (Htangent ltac:(lra)). destruct (Hup Hab) as [Hbelow| <-]; [|lra].
      pose proof (ces_slope_decreasing k Hk (b / value ^ k) height ltac:(lra)). nra.
    - specialize (Hdown Hab). specialize (Htangent ltac:(lra)).
      destruct Hdown as [Habove| ->]; [|lra].
      pose proof (ces_slope_decreasing k Hk height (b / value ^ k) ltac:(lra)). nra.
  Qed.

  (** The first half of a step upward is steeper than its end. *)
  Lemma ces_step_up a b : 0 <= a < b -> ces_slope k (b / value ^ k) * (b - a) < term b - term a.
  Proof using Hk Hvalue.
    intros Hab. set (middle := (a + b) / 2). assert (a < middle < b) by (unfold middle; lra).
    pose proof (Rinv_0_lt_compat _ (pow_lt value k Hvalue)) as Hpower.
    pose proof (ces_tangent k Hk value middle a Hvalue ltac:(lra) ltac:(lra)) as Hfirst.
    pose proof (ces_tangent k Hk value b middle Hvalue ltac:(lra) ltac:(lra)) as Hsecond.
    assert (ces_slope k (b / value ^ k) < ces_slope k (middle / value ^ k))
      by (apply (ces_slope_decreasing k Hk); unfold Rdiv; nra).
    unfold term. nra.
  Qed.
End Ces.

Definition in_budget (m : nat) (d : Amounts) : Prop := forall x, (x < m)%nat -> 0 <= d x <= 1.

Section Agent.
  Variables (m : nat) (v : Vector).
  Hypotheses (Hfits : fits m v) (Hv : valuation m (reals v)).

  Lemma least_ratio_leontief d : Q2R (least_ratio v d) = leontief m (reals v) (reals d).
  Proof using Hfits Hv.
    destruct (lowest_valued_spec m v (fun x => get d x / get v x)%exact Hv) as [Hvalued Hleast].
    unfold least_ratio. apply Rle_antisym.
    - destruct (leontief_attained m _ (reals d) Hv) as (y & _ & Hy%Hleast & ->).
      now rewrite (Q2R_divide (get d y)) in Hy.
    - rewrite Q2R_divide. apply (leontief_le m (reals v) (reals d)); eauto using positive_fits.
  Qed.

  Lemma approach_sound loss real_loss before after :
    (forall gap, Q2R (loss gap) = real_loss (Q2R gap)) ->
    (0 <? approach loss m v before after)%exact = true ->
    let distance d := sum m (fun x => real_loss (reals d x - peak m (reals v) x)) in
    - distance before < - distance after.
  Proof using Hfits.
    intros Hloss Hnearer%less_true. cbn zeta. apply Ropp_lt_contravar, Rminus_gt_0_lt.
    unfold approach in Hnearer. rewrite total_below, RMicromega.Q2R_0 in Hnearer.
    rewrite <- sum_minus. apply (Rlt_le_trans _ _ _ Hnearer), Req_le, sum_ext. intros x _.
    rewrite Q2R_subtract, !Hloss. autorewrite with real. now rewrite (add_up_sum m).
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
    pose proof (positive_fits m v x Hfits Hx) as Hxm. apply sum_lt with x; [|exact Hxm|].
    - intros y Hy. autorewrite with real. destruct (proj1 Hv y Hy) as [Hvalued|<-]; [|lra].
      pose proof (ln_tangent _ _ (Hafter y Hy Hvalued) (Hbefore y Hy Hvalued)) as Htangent. nra.
    - autorewrite with real.
      pose proof (ln_below_tangent _ _ (Hbefore x Hxm Hx) (Hafter x Hxm Hx) Hchanged) as Hbelow.
      nra.
  Qed.

  Lemma sum_over_support f :
    sum_over f (support v) = sum m (fun x => if Rlt_dec 0 (reals v x) then f x else 0).
  Proof using Hfits.
    rewrite (sum_over_distinct m).
    - apply sum_ext. intros x _. pose proof (in_support v x) as Hx.
      destruct (Rlt_dec _ _), (in_dec _ _ _); (reflexivity || tauto).
    - apply support_distinct.
    - intros x Hx%in_support. now apply (positive_fits m v).
  Qed.

  Lemma separable_support g d :
    separable g m (reals v) (reals d) = sum_over (fun a => g (Q2R a)) (map' (get d) (support v)).
  Proof using Hfits. now rewrite map'_map, sum_over_map, sum_over_support. Qed.

  Lemma evens_levels_sound k before after :
    (2 <= k)%nat -> in_budget m (reals before) -> in_budget m (reals after) ->
    evens_levels k v before after = true ->
    ces k m (reals v) (reals before) < ces k m (reals v) (reals after).
  Proof using Hfits Hv.
    intros Hk Hbefore Hafter [[Hsome Htotal%leb_true]%andb_prop Hlevels]%andb_prop.
    set (rank := level_of _ _ _) in Hlevels. rewrite forallb_forall in Hlevels.
    assert (Hrank : forall x, Q2R (rank x) = reals after x / reals v x ^ k)
      by (intros x; now apply (level_of_spec (Ces k) m v _ (reals after))).
    destruct (select _ _) as [|first rest] eqn:Hraised in Hsome; [easy|].
    destruct (lowest_spec (fun x => - rank x)%exact first rest) as [Htop Hhighest].
    rewrite <- Hraised in Htop, Hhighest. set (top := lowest _ first rest) in *.
    specialize (Hlevels top Htop). rewrite is_lowest_spec in Hlevels.
    apply in_select in Htop as [Hvalued%in_support Hrisen%less_true].
    pose proof (positive_fits m v top Hfits Hvalued) as Htop. pose proof (Hbefore top Htop).
    rewrite !Q2R_get in Hrisen.
    rewrite total_sum_over, sum_over_support, RMicromega.Q2R_0 in Htotal.
    apply (Rmult_le_pos _ _ (Rlt_le _ _ (ces_slope_pos k Hk (Q2R (rank top))))) in Htotal.
    apply Rminus_gt_0_lt, (Rle_lt_trans _ _ _ Htotal).
    unfold ces. rewrite <- sum_minus, <- sum_scale.
    apply sum_lt with top; [intros x Hx | exact Htop |]; destruct (Rlt_dec _ _) as [Hwanted|];
      rewrite ?Q2R_subtract, ?Q2R_get; [| |rewrite Hrank; apply ces_step_up; auto; lra | easy].
    - specialize (Hhighest x). specialize (Hlevels x). rewrite !Q2R_opp in Hhighest.
      rewrite in_select, in_support, less_true, !Q2R_get, (Hrank x) in Hhighest, Hlevels.
      apply ces_step; auto; [now apply Hbefore | | intuition lra].
      rewrite Hrank. apply Rdiv_lt_0_compat; [lra | now apply pow_lt].
    - destruct (proj1 Hv x Hx) as [| <-]; lra.
  Qed.

  Lemma majorises_sound (precedes : Q -> Q -> bool) (order : R -> R -> Prop) g before after :
    (forall a b, if precedes a b then order (Q2R a) (Q2R b) else order (Q2R b) (Q2R a)) ->
    (forall a b c, order a b -> order b c -> order a c) ->
    strictly_increasing g -> flattens order g ->
    in_budget m (reals before) -> in_budget m (reals after) ->
    majorises precedes v before after = true ->
    separable g m (reals v) (reals before) < separable g m (reals v) (reals after).
  Proof using Hfits.
    intros Hdecides Htransitive Hincreasing Hflattens Hbefore Hafter.
    assert (Hranked : forall d, in_budget m (reals d) ->
              let ranked := sort precedes (map' (get d) (support v)) in
              arranged Q2R order ranked /\
              separable g m (reals v) (reals d) = sum_over (fun a => g (Q2R a)) ranked).
    { intros d Hd. edestruct (sort_sorts precedes _ Hdecides) as [Hsame Hsorted]; [eauto|].
      split; [split; [exact Hsorted|] | rewrite separable_support; now apply sum_over_permutation].
      rewrite <- Hsame, map'_map, Forall_map, Forall_forall. intros x Hx%in_support.
      apply Hd. now apply (positive_fits m v). }
    intros [Hlead%keeps_lead_sound Hdiffer%differ_sound]%andb_prop. autorewrite with real in Hlead.
    destruct (Hranked _ Hbefore) as [Hold ->], (Hranked _ Hafter) as [Hnew ->].
    now apply (majorisation Q2R order).
  Qed.
End Agent.

Lemma is_better_sound G i t v before after :
  let m := alternatives G in
  has_taste G i t (reals v) -> fits m v ->
  in_budget m (reals before) -> in_budget m (reals after) ->
  is_better t m v before after = true -> utility G i (reals before) < utility G i (reals after).
Proof.
  intros m Htaste Hfits Hbefore Hafter.
  destruct t as [[]|k|], Htaste as [Hv Hutility]; fold m in Hv, Hutility; cbn [is_better].
  - now rewrite Hutility, less_true, !(weigh_sum m).
  - now rewrite Hutility, less_true, !(least_ratio_leontief m).
  - rewrite Hutility. now apply raises_product_sound.
  - destruct Hutility as (g & Hincreasing & Hshape%concave_flattens & ->).
    apply (majorises_sound m v Hfits _ Rle); eauto using Rle_trans.
    intros a b. destruct (a <? b)%exact eqn:Htest; autorewrite with real in Htest; lra.
  - destruct Hutility as (g & Hincreasing & Hshape%convex_flattens & ->).
    apply (majorises_sound m v Hfits _ Rge); eauto using Rge_trans.
    intros a b. destruct (b <? a)%exact eqn:Htest; autorewrite with real in Htest; lra.
  - rewrite Hutility. apply (approach_sound m v Hfits _ Rabs), Q2R_abs.
  - destruct Hutility as [Hk ->]. now apply evens_levels_sound.
  - rewrite Hutility. apply (approach_sound m v Hfits _ (fun gap => gap ^ 2)).
    intros gap. rewrite Q2R_mult. ring.
Qed.

(** For any values, some profile pays only for critical alternatives.

    An agent who moves a little money towards a lower ratio d_x / v_x lowers the potential
    sum_x (d_x ln d_x - d_x) - sum_ix p_ix ln v_ix. So where profiles of nearly least potential
    gather, nobody has such a move. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.sums theory.profiles theory.conditions.
From Aliquot Require Import theory.responses theory.valuations theory.cobb_douglas theory.means.
From Aliquot Require Import theory.characterisation theory.compactness theory.pure.

Definition entropy (t : R) : R := t * ln t - t.

Lemma entropy_tangent a b : 0 <= a -> 0 < b -> entropy b <= entropy a + (b - a) * ln b.
Proof.
  unfold entropy. intros [Ha| <-] Hb; [|lra].
  pose proof (ln_tangent a b Ha Hb) as Htangent%le_ratio; lra.
Qed.

Lemma sum_near n f g e :
  (forall x, (x < n)%nat -> Rabs (f x - g x) <= e) -> Rabs (sum n f - sum n g) <= INR n * e.
Proof.
  intros Hnear. rewrite <- sum_const.
  induction n as [|n IH]; simpl; [split_Rabs; lra|].
  pose proof (Hnear n (le_n _)). specialize (IH ltac:(auto)). split_Rabs; lra.
Qed.

Section Existence.
  Variables (G : Game) (v : nat -> Amounts).
  Let n := agents G.
  Let m := alternatives G.

  Definition pays_valued (p : Profile) : Prop :=
    profile G p /\ forall i, (i < n)%nat -> pays_only m (p i) (fun x => 0 < v i x).

  Definition potential (p : Profile) : R :=
    sum m (fun x => entropy (distribution G p x))
    - sum n (fun i => sum m (fun x => p i x * ln (v i x))).

  Lemma pays_valued_move p i x y e :
    pays_valued p -> (x < m)%nat -> (y < m)%nat -> 0 <= e <= p i x -> 0 < v i y ->
    pays_valued (deviate p i (move x y e (p i))).
  Proof.
    intros [Hp Hvalued] Hx Hy [He Hmeans] Hv.
    split; intros j Hj; unfold deviate; destruct (Nat.eq_dec j i) as [->|_]; auto.
    - apply spread_divides; auto using divides_all_on. now apply Hp.
    - intros z Hz. unfold move, spread, switch, all_on.
      destruct (Nat.eq_dec z y) as [->|_]; [auto|].
      intros Hpays. apply Hvalued; auto. destruct (Nat.eq_dec z x); lra.
  Qed.

  Lemma potential_move p i x y e :
    let d := distribution G p in
    (i < n)%nat -> (x < m)%nat -> (y < m)%nat -> x <> y -> 0 < e < d x -> 0 <= d y ->
    potential (deviate p i (move x y e (p i)))
    <= potential p - e * ((ln (d x - e) - ln (v i x)) - (ln (d y + e) - ln (v i y))).
  Proof.
    intros d Hi Hx Hy Hne He Hdy. unfold potential.
    rewrite (sum_ext m _ (fun z => entropy (move x y e d z))).
    - rewrite (sum_change n (fun j => sum m (fun z => p j z * ln (v j z))) _ i Hi)
        by (intros j _ Hj; now rewrite deviate_other).
      rewrite deviate_same, (sum_move m (fun _ => entropy)) by assumption.
      rewrite (sum_move m (fun z a => a * ln (v i z))) by assumption.
      pose proof (entropy_tangent (d x) (d x - e)). pose proof (entropy_tangent (d y) (d y + e)).
      fold d. lra.
    - intros z _. rewrite distribution_deviate by assumption.
      unfold move, spread, switch, d. f_equal. ring.
  Qed.

  Context (HG : weighted G) (Hv : forall i, (i < n)%nat -> valuation m (v i)).

  Lemma payment_range p i x : profile G p -> (i < n)%nat -> (x < m)%nat -> 0 <= p i x <= 1.
  Proof.
    intros Hp Hi Hx. split; [now apply (payment_nonneg G)|].
    apply Rle_trans with (distribution G p x); [now apply payment_le_distribution|].
    now apply (divides_range m), Hx; apply distribution_divides.
  Qed.

  Lemma potential_bounded : exists floor, forall p, pays_valued p -> floor <= potential p.
  Proof.
    exists (sum m (fun _ => entropy 1) - sum n (fun i => sum m (fun x => Rabs (ln (v i x))))).
    intros p [Hp _]. apply Rplus_le_compat; [|apply Ropp_le_contravar]; apply sum_le.
    - intros x Hx. pose proof (proj1 (distribution_divides G p HG Hp) x Hx) as Hd.
      pose proof (entropy_tangent _ 1 Hd Rlt_0_1) as Htangent. rewrite ln_1 in Htangent. lra.
    - intros i Hi. apply sum_le. intros x Hx. pose proof (payment_range p i x Hp Hi Hx).
      split_Rabs; nra.
  Qed.

  Lemma pays_valued_exists : exists p, pays_valued p.
  Proof. apply (paying_profile_exists G (fun i x => 0 < v i x) HG). apply Hv. Qed.

  (** [p] is within e of the least potential, and of [limit] in each payment and total. *)
  Record approximates (limit : Profile) (e : R) (p : Profile) : Prop := {
    approximates_valued : pays_valued p;
    approximates_least : forall p', pays_valued p' -> potential p <= potential p' + e;
    approximates_payments : within n m e p limit;
    approximates_shares : forall i, (i < n)%nat -> Rabs (sum m (p i) - sum m (limit i)) <= e;
    approximates_amounts : forall x, (x < m)%nat ->
      Rabs (distribution G p x - distribution G limit x) <= e
  }.

  Lemma limit_exists : exists limit, forall e, 0 < e -> exists p, approximates limit e p.
  Proof.
    destruct potential_bounded as (floor & Hfloor).
    destruct (cluster_matrix n m _ (near_minimisers _ _ _ pays_valued_exists Hfloor))
      as (limit & Hlimit).
    { intros e p i x [[Hp _] _]. now apply payment_range. }
    exists limit. intros e He. pose proof (pos_INR n) as Hn. pose proof (pos_INR m) as Hm.
    set (small := e / (1 + INR n + INR m)).
    assert (Hsmall : 0 < small) by (apply Rdiv_lt_0_compat; lra).
    assert (Hscale : (1 + INR n + INR m) * small = e) by (unfold small; field; lra).
    destruct (Hlimit small Hsmall) as (p & [Hp Hleast] & Hnear). exists p. split.
    - assumption.
    - intros p' Hp'%Hleast. nra.
    - intros i Hi x Hx. specialize (Hnear i Hi x Hx). nra.
    - intros i Hi. apply Rle_trans with (INR m * small); [apply sum_near; auto|nra].
    - intros x Hx. apply Rle_trans with (INR n * small); [apply sum_near; auto|nra].
  Qed.

  Section Limit.
    Context (limit : Profile) (Hlimit : forall e, 0 < e -> exists p, approximates limit e p).
    Let d := distribution G limit.

    Lemma limit_pays_valued : pays_valued limit.
    Proof.
      split; intros i Hi; [split|].
      - intros x Hx. apply le_epsilon. intros e (p & [[Hp _] _ Hnear _ _])%Hlimit.
        specialize (Hnear i Hi x Hx). pose proof (payment_nonneg G p i x Hp Hi Hx). split_Rabs; lra.
      - apply cond_eq. intros e He.
        destruct (Hlimit (e / 2)) as (p & [[Hp _] _ _ Hnear _]); [lra|].
        specialize (Hnear i Hi). destruct (Hp i Hi) as [_ <-]. fold m. split_Rabs; lra.
      - intros x Hx Hpays.
        destruct (Hlimit (limit i x / 2)) as (p & [[_ Hp] _ Hnear _ _]); [lra|].
        apply Hp; [assumption..|]. specialize (Hnear i Hi x Hx). split_Rabs; lra.
    Qed.

    (** Otherwise the move of e would lower the potential of all nearby profiles by e * gap. *)
    Lemma limit_no_gap i x y e :
      (i < n)%nat -> (x < m)%nat -> (y < m)%nat -> x <> y -> 0 < v i y ->
      0 < e -> 2 * e < limit i x ->
      ln (d x - 2 * e) - ln (v i x) <= ln (d y + 2 * e) - ln (v i y).
    Proof.
      intros Hi Hx Hy Hne Hvy He Hpays. apply Rnot_lt_le. intros Hgap%Rlt_Rminus.
      set (gap := _ - _ - _) in Hgap.
      destruct (Hlimit (Rmin e (e * gap / 2))) as (p & [Hp Hleast Hpayments _ Hamounts]).
      { apply Rmin_pos; nra. }
      pose proof (Rmin_l e (e * gap / 2)). pose proof (Rmin_r e (e * gap / 2)).
      pose proof (payment_le_distribution G limit i x (proj1 limit_pays_valued) Hi Hx) as Hdx.
      pose proof (proj1 (distribution_divides G p HG (proj1 Hp)) y Hy) as Hdy.
      assert (Hpx : e <= p i x) by (specialize (Hpayments i Hi x Hx); split_Rabs; lra).
      assert (Hlow : d x - e <= distribution G p x)
        by (specialize (Hamounts x Hx); unfold d; split_Rabs; lra).
      assert (Hhigh : distribution G p y <= d y + e)
        by (specialize (Hamounts y Hy); unfold d; split_Rabs; lra).
      fold d in Hdx.
      specialize (Hleast _ (pays_valued_move p i x y e Hp Hx Hy ltac:(lra) Hvy)).
      pose proof (potential_move p i x y e Hi Hx Hy Hne ltac:(lra) Hdy) as Hfalls.
      assert (ln (d x - 2 * e) <= ln (distribution G p x - e)) by (apply ln_le; lra).
      assert (ln (distribution G p y + e) <= ln (d y + 2 * e)) by (apply ln_le; lra).
      unfold gap in *. nra.
    Qed.

    Lemma limit_pays_critical i : (i < n)%nat -> pays_only m (limit i) (critical m (v i) d).
    Proof.
      intros Hi x Hx Hpays. destruct limit_pays_valued as [Hp Hvalued].
      pose proof (Hvalued i Hi x Hx Hpays) as Hvx. split; [assumption|]. intros y Hy Hvy.
      destruct (Nat.eq_dec x y) as [->|Hne]; [lra|]. apply le_epsilon. intros t Ht.
      pose proof (payment_le_distribution G limit i x Hp Hi Hx : _ <= d x) as Hdx.
      pose proof (proj1 (distribution_divides G limit HG Hp) y Hy : 0 <= d y) as Hdy.
      (* A move so small that it moves each ratio by at most t / 4. *)
      set (e := Rmin (limit i x / 3) (Rmin (t * v i x / 4) (t * v i y / 4))).
      assert (He : 0 < e /\ 2 * e < limit i x /\ 4 * e <= t * v i x /\ 4 * e <= t * v i y).
      { unfold e, Rmin. repeat destruct Rle_dec; nra. }
      pose proof (limit_no_gap i x y e Hi Hx Hy Hne Hvy ltac:(lra) ltac:(lra)) as Hratios%exp_le.
      rewrite <- !ln_div, !exp_ln in Hratios by (try apply Rdiv_lt_0_compat; lra).
      pose proof (Rinv_0_lt_compat _ Hvx). pose proof (Rinv_r (v i x) ltac:(lra)).
      pose proof (Rinv_0_lt_compat _ Hvy). pose proof (Rinv_r (v i y) ltac:(lra)).
      assert (4 * e / v i x <= t) by nra. assert (4 * e / v i y <= t) by nra. lra.
    Qed.
  End Limit.

  Lemma critical_profile_exists :
    exists p, profile G p /\
              forall i, (i < n)%nat -> pays_only m (p i) (critical m (v i) (distribution G p)).
  Proof.
    destruct limit_exists as (limit & Hlimit). exists limit.
    split; [now apply limit_pays_valued|now apply limit_pays_critical].
  Qed.
End Existence.

Lemma critical_equilibrium_exists model G v :
  model = Leontief \/ model = CobbDouglas -> game_of model v G -> exists p, equilibrium G p.
Proof.
  intros Hmodel HG. destruct (critical_profile_exists G v) as (p & Hp & Hcritical); [apply HG..|].
  exists p. apply (equilibrium_iff _ _ _ _ HG Hp). now destruct Hmodel as [->| ->].
Qed.

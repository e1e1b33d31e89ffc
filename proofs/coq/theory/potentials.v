(** Existence by a potential: sum_x cost(d_x) - sum_ix p_ix bonus_ix, for a convex cost.

    An agent lowers it by moving a little money to where the marginal cost less her bonus is lower.
    So where profiles of nearly least potential gather, nobody has such a move. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.sums theory.profiles theory.conditions.
From Aliquot Require Import theory.responses theory.small_steps theory.compactness theory.pure.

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

  Variables (cost marginal : R -> R) (bonus : nat -> Amounts).
  Context (Htangent : forall a b, 0 <= a -> 0 < b -> cost b <= cost a + (b - a) * marginal b).
  Context (Hrising : forall a b, 0 < a -> a <= b -> marginal a <= marginal b).

  Definition potential (p : Profile) : R :=
    sum m (fun x => cost (distribution G p x))
    - sum n (fun i => sum m (fun x => p i x * bonus i x)).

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
    <= potential p - e * ((marginal (d x - e) - bonus i x) - (marginal (d y + e) - bonus i y)).
  Proof.
    intros d Hi Hx Hy Hne He Hdy. unfold potential.
    rewrite (sum_ext m _ (fun z => cost (move x y e d z))).
    - rewrite (sum_change n (fun j => sum m (fun z => p j z * bonus j z)) _ i Hi)
        by (intros j _ Hj; now rewrite deviate_other).
      rewrite deviate_same, (sum_move m (fun _ => cost)) by assumption.
      rewrite (sum_move m (fun z a => a * bonus i z)) by assumption.
      pose proof (Htangent (d x) (d x - e)). pose proof (Htangent (d y) (d y + e)).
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
    exists (sum m (fun _ => cost 1 - Rabs (marginal 1))
            - sum n (fun i => sum m (fun x => Rabs (bonus i x)))).
    intros p [Hp _]. apply Rplus_le_compat; [|apply Ropp_le_contravar]; apply sum_le.
    - intros x Hx. pose proof (divides_range m 1 _ x (distribution_divides G p HG Hp) Hx) as Hd.
      pose proof (Htangent _ 1 (proj1 Hd) Rlt_0_1). split_Rabs; nra.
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
      marginal (d x - 2 * e) - bonus i x <= marginal (d y + 2 * e) - bonus i y.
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
      assert (marginal (d x - 2 * e) <= marginal (distribution G p x - e))
        by (apply Hrising; lra).
      assert (marginal (distribution G p y + e) <= marginal (d y + 2 * e))
        by (apply Hrising; lra).
      unfold gap in *. nra.
    Qed.
  End Limit.

  Lemma settled_profile_exists :
    exists p, pays_valued p /\
      forall i x y, (i < n)%nat -> (x < m)%nat -> (y < m)%nat -> x <> y -> 0 < p i x -> 0 < v i y ->
        when_small (fun e => marginal (distribution G p x - e) - bonus i x
                             <= marginal (distribution G p y + e) - bonus i y).
  Proof.
    destruct limit_exists as (limit & Hlimit). exists limit.
    split; [now apply limit_pays_valued|]. intros i x y Hi Hx Hy Hne Hpaid Hvy.
    apply (when_small_impl (when_small_lt 1 _ Hpaid)). intros e He Hsmall.
    replace e with (2 * (e / 2)) by lra. apply limit_no_gap; auto; lra.
  Qed.
End Existence.

(** The rule for one agent: what she can be doing in an equilibrium with a given distribution.

    It decides exactly that, so it serves to prove an equilibrium and to rule one out. *)

From Coq Require Import QArith Qreals Lra.
From Aliquot Require Import extensions theory.sums theory.valuations theory.conditions.
From Aliquot Require Import theory.separable theory.capped_responses.
From Aliquot Require Import theory.rules theory.tastes theory.rules_hold.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.caps checker.levels.
From Aliquot Require Import checker.conduct.
Local Open Scope exact_scope.

(** * Rules

    Each goes over her values first, and returns a test that is quick for each alternative. *)

Definition by_levels (D : Description) (t : Taste) (v d : Vector) : Latitude :=
  let valued := support v in
  let with_room := select (fun x => negb (is_full D d x)) valued in
  let is_lowest_open := is_lowest (level_of t v (get d)) with_room in
  let pins_utility x :=
    match t with
    | Basic Leontief => is_lowest_open x
    | Basic CobbDouglas => get d x =? 0
    | _ => false
    end in
  if is_empty with_room || existsb (fun x => is_full D d x && pins_utility x) valued then Free
  else Bound is_lowest_open false.

Definition is_leader (w : Q) (v d : Vector) : nat -> bool :=
  let leader := lowest_valued (fun x => - get d x) v in
  let left_behind := get d leader - w in
  let is_ahead :=
    (0 <=? left_behind) &&
    forallb (fun y => Nat.eqb y leader || (get d y <=? left_behind)) (support v) in
  fun x => Nat.eqb x leader && is_ahead.

Definition by_peak (D : Description) (v d : Vector) : Latitude :=
  let scale := add_up v in
  Bound (fun x => get d x <=? get v x / scale)
        (forallb (fun x => (get v x / scale <=? get d x) || is_full D d x) (positions v)).

Definition latitude (D : Description) (d : Vector) (w : Q) (e : Entry) : Latitude :=
  match taste e with
  | Basic Convex => Bound (is_leader w (values e) d) false
  | Basic L1 => by_peak D (values e) d
  | t => by_levels D t (values e) d
  end.

(** * Meaning *)

Local Open Scope R_scope.

Section Agent.
  Variables (D : Description) (m : nat) (v d : Vector) (amounts : Amounts).
  Hypotheses (Hfits : fits m v) (Hd : forall x, (x < m)%nat -> amounts x = reals d x).

  Let with_room := select (fun x => negb (is_full D d x)) (support v).

  Lemma in_with_room x :
    In x with_room <-> (x < m)%nat /\ 0 < reals v x /\ ~ full (caps_of D) amounts x.
  Proof using Hfits Hd.
    unfold with_room. rewrite in_select, in_support, Bool.negb_true_iff, <- Bool.not_true_iff_false.
    pose proof (positive_fits m v x Hfits). pose proof (is_full_spec D d amounts x).
    pose proof (Hd x). tauto.
  Qed.

  Lemma lowest_open_spec t x :
    (x < m)%nat ->
    0 < reals v x /\ is_lowest (level_of t v (get d)) with_room x = true <->
    lowest_open t m (caps_of D) (reals v) amounts x.
  Proof using Hfits Hd.
    assert (Hlevel : forall y, (y < m)%nat ->
              Q2R (level_of t v (get d) y) = level t m (reals v) amounts y)
      by (intros y Hy; apply level_of_spec; [|rewrite Hd]; easy).
    intros Hx. apply and_iff_compat_l. rewrite is_lowest_spec. setoid_rewrite in_with_room. split.
    - intros Hall y Hy Hvalued Hroom. rewrite <- !Hlevel; auto.
    - intros Hall y (Hy & Hvalued & Hroom). rewrite !Hlevel; auto.
  Qed.

  Lemma by_levels_spec t w s :
    keeps_to (by_levels D t v d) m w (reals v) s <->
    indifferent t m (caps_of D) (reals v) amounts \/
    sum m s = w /\ pays_only m s (lowest_open t m (caps_of D) (reals v) amounts).
  Proof using Hfits Hd.
    unfold by_levels. fold with_room. set (test := (_ || _)%bool).
    assert (Htest : test = true <-> indifferent t m (caps_of D) (reals v) amounts).
    { unfold test, indifferent. rewrite Bool.orb_true_iff, is_empty_true, existsb_exists.
      setoid_rewrite in_with_room. setoid_rewrite in_support. apply Morphisms_Prop.or_iff_morphism.
      - split; [|firstorder]. intros Hnone x Hx Hvalued. specialize (Hnone x).
        rewrite <- (is_full_spec D d) in * by auto. destruct (is_full D d x); intuition easy.
      - apply Morphisms_Prop.ex_iff_morphism. intros x. pose proof (positive_fits m v x Hfits).
        destruct (lt_dec x m) as [Hx|]; [|tauto].
        rewrite Bool.andb_true_iff, (is_full_spec D d amounts) by auto.
        destruct t as [[]| |]; rewrite <- ?lowest_open_spec, ?Hd by easy; autorewrite with real;
          intuition easy. }
    rewrite <- Htest. destruct test; cbn [keeps_to]; [tauto|].
    pose proof (lowest_open_spec t) as Hopen. unfold pays_only. split.
    - intros [Hpays [Hsum|[=]]]. right. split; [exact Hsum|]. intros x Hx Hpaid. apply Hopen; auto.
    - intros [[=]|[Hsum Hpays]]. split; [|now left]. intros x Hx Hpaid. apply Hopen; auto.
  Qed.

  Hypothesis (Hv : valuation m (reals v)).

  Lemma by_peak_spec w s :
    (forall x, (x < m)%nat -> 0 <= s x <= amounts x) ->
    keeps_to (by_peak D v d) m w (reals v) s <->
    capped_condition (Basic L1) m (caps_of D) w (reals v) s amounts.
  Proof using Hfits Hv Hd.
    intros Hs. cbn [by_peak keeps_to capped_condition].
    assert (Hpeak : forall x, Q2R (get v x / add_up v)%exact = peak m (reals v) x)
      by (intros x; now rewrite Q2R_divide, (add_up_sum m)).
    assert (Hvalued : forall x, 0 < peak m (reals v) x -> 0 < reals v x).
    { intros x Hx. apply lt_ratio in Hx; [lra | now apply valuation_sum_pos]. }
    apply Morphisms_Prop.and_iff_morphism; [|apply or_iff_compat_l].
    - split; intros Hpays x Hx Hpaid; specialize (Hpays x Hx Hpaid); specialize (Hs x Hx);
        unfold within_peak in *; rewrite leb_true, Hpeak, Q2R_get, <- Hd in * by easy; [easy|].
      split; [apply Hvalued; lra | easy].
    - rewrite forallb_forall.
      assert (Htest : forall x, (x < m)%nat ->
                ((get v x / add_up v <=? get d x)%exact || is_full D d x = true)%bool <->
                (amounts x < peak m (reals v) x -> full (caps_of D) amounts x)).
      { intros x Hx. rewrite Bool.orb_true_iff, leb_true, Hpeak, Q2R_get, <- Hd by easy.
        rewrite (is_full_spec D d amounts) by auto.
        destruct (Rlt_le_dec (amounts x) (peak m (reals v) x)); intuition lra. }
      split; intros Hall x Hx; [|apply Htest; auto].
      intros Hshort. apply Htest; auto. apply Hall, positive_listed, Hvalued.
      specialize (Hs x Hx). lra.
  Qed.

  Lemma is_leader_spec w x :
    0 < Q2R w -> 0 < reals v x ->
    is_leader w v d x = true <-> leads_by m (Q2R w) (reals v) amounts x /\ Q2R w <= amounts x.
  Proof using Hfits Hv Hd.
    intros Hw Hx. unfold is_leader. pose proof (fun y => positive_fits m v y Hfits) as Hlisted.
    destruct (lowest_valued_spec m v (fun y => - get d y)%exact Hv) as [Hvalued Hgreatest].
    set (leader := lowest_valued _ v) in *. autorewrite with real. unfold leads_by.
    rewrite Nat.eqb_eq, forallb_forall, (Hd x) by auto. setoid_rewrite in_support.
    setoid_rewrite Bool.orb_true_iff. setoid_rewrite Nat.eqb_eq. setoid_rewrite leb_true. split.
    - intros (-> & Henough & Hahead). repeat split; [easy | | lra]. intros y ->%Hd Hy Hother.
      destruct (Hahead y Hy) as [|Hbehind]; [easy|]. now autorewrite with real in Hbehind.
    - intros [[_ Hahead] Henough]. destruct (Nat.eq_dec leader x) as [->|Hother].
      + repeat split; [lra|]. intros y Hy. autorewrite with real. rewrite <- (Hd y) by auto.
        destruct (Nat.eq_dec y x); auto.
      + specialize (Hahead leader (Hlisted _ Hvalued) Hvalued Hother). rewrite Hd in Hahead by auto.
        specialize (Hgreatest x Hx). autorewrite with real in Hgreatest. lra.
  Qed.

  Lemma by_leader_spec w s :
    0 < Q2R w -> divides m (Q2R w) s -> (forall x, (x < m)%nat -> 0 <= s x <= amounts x) ->
    keeps_to (Bound (is_leader w v d) false) m (Q2R w) (reals v) s <->
    pays_only m s (leads_by m (Q2R w) (reals v) amounts).
  Proof using Hfits Hv Hd.
    intros Hw Hdivides Hs. split.
    - intros [Hpays _] x Hx Hpaid. destruct (Hpays x Hx Hpaid). now apply is_leader_spec.
    - intros Hpays. split; [|left; apply Hdivides]. intros x Hx Hpaid.
      pose proof (Hpays x Hx Hpaid) as Hleads. split; [apply Hleads|].
      apply is_leader_spec; [easy | apply Hleads |]. split; [exact Hleads|].
      apply pays_only_leader in Hpays as (y & Hy & Hall & Hleader); [|easy..].
      rewrite (leads_by_unique m (Q2R w) (reals v) amounts x y) in Hall by easy.
      specialize (Hs x Hx). lra.
  Qed.
End Agent.

Lemma latitude_spec D G p d i :
  game_ok D -> describes D G -> is_profile D G p -> adds_up_to G p (reals d) ->
  (i < agents G)%nat -> is_stable D G p i <-> agent_keeps_to D G (latitude D d) p i.
Proof.
  intros HD HG Hp Hd Hi. destruct (agent_ok D G i HD HG Hi) as [_ Hfits Hv _ Htakes].
  pose proof HG as (_ & _ & _ & Hweighted & Htaste). specialize (Htaste i Hi).
  pose proof (own_range (is_profile_contributes Hweighted Hp Hi)) as Hrange.
  unfold agent_keeps_to, latitude, is_stable, is_profile, taste_of, values_of in *.
  set (t := taste _) in *. set (v := values _) in *. clearbody t v.
  pose proof (by_levels_spec D _ v d _ Hfits Hd t (share G i) (p i)) as Hlevels.
  pose proof (by_peak_spec D _ v d _ Hfits Hd Hv (share G i) (p i) Hrange) as Hpeak.
  destruct (capped D) eqn:Hcapped.
  - rewrite (capped_cannot_gain_iff G _ p i t (reals v)) by auto.
    destruct (Htakes eq_refl). now destruct t as [[]| |].
  - rewrite (taste_cannot_gain_iff G p i t (reals v)) by auto.
    rewrite (not_capped D Hcapped) in *. specialize (Hp i Hi).
    destruct t as [[]| |]; try now rewrite <- capped_condition_no_caps by (easy || apply Hp).
    pose proof (proj1 Hweighted i Hi) as Hw. unfold strategy in Hp.
    rewrite (share_described D) in * by easy. symmetry. now apply by_leader_spec.
Qed.

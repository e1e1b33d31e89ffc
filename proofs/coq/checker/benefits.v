(** The rules for benefits and welfare, and the test that a distribution maximises a weighted sum
    of benefits. *)

From Coq Require Import QArith Qreals String Lra.
From Aliquot Require Import welfare theory.sums theory.conditions theory.valuations theory.leontief.
From Aliquot Require Import theory.capped_responses theory.benefits.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.caps checker.strategies.
From Aliquot Require Import checker.levels checker.better.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition has_benefit (e : Entry) : bool :=
  match taste e with Basic Linear | Basic Leontief | Basic L1 => true | _ => false end.

Definition peak_of (v : Vector) : nat -> Q := let scale := add_up v in fun x => get v x / scale.

Definition benefit_of (d : Vector) (e : Entry) : Q :=
  let v := values e in
  match taste e with
  | Basic Linear => weigh v (get d)
  | Basic Leontief => least_ratio v d
  | _ => let peak := peak_of v in
         total (fun x => if get d x <? peak x then get d x else peak x) (positions v)
  end.

Definition welfare_of (D : Description) (d : Vector) : Q :=
  total (fun e => copies e * benefit_of d e) (entries D).

(** The supergradient of her benefit at d that the listed slopes s stand for. *)
Definition supergradient_of (d : Vector) (e : Entry) (s : Vector) : result Vector :=
  let v := values e in
  require nonnegative s else not_proved "a slope is negative" in
  match taste e with
  | Basic Linear =>
      require is_empty (support s) else not_proved "in the linear model all slopes must be 0" in
      Ok v
  | Basic Leontief =>
      let is_critical := is_lowest (fun x => get d x / get v x) (support v) in
      require forallb (fun x => (0 <? get v x) && is_critical x) (support s)
        else not_proved "a slope is positive where her ratio is not least" in
      require weigh s (get v) =? 1 else not_proved "her slopes times her values do not sum to 1" in
      Ok s
  | _ =>
      let peak := peak_of v in
      require forallb (fun x => (0 <? get v x) && (get d x =? peak x)) (support s)
        else not_proved "a slope is positive where the amount is not at her peak" in
      require forallb (fun x => get s x <=? 1) (support s) else not_proved "a slope is above 1" in
      Ok (tabulate (fun x => if get d x <? peak x then 1 else get s x) v)
  end.

Definition total_slopes D (weight : nat -> Q) (d : Vector) (listed : list Vector) : result Vector :=
  loop (fun k '(e, s) sums =>
          let* g := within (Index k) (supergradient_of d e s) in
          Ok (add_scaled (copies e * weight k) g sums))
       (zip (entries D) listed) zeros.

(** Money is worth the greatest total slope of an alternative that has room. *)
Definition check_maximal D (weight : nat -> Q) (d : Vector) (listed : list Vector) : result unit :=
  let* sums := total_slopes D weight d listed in
  let with_room := select (fun x => negb (is_full D d x)) (below (size (names D))) in
  let worth := lowest Qopp 0 (map' (get sums) with_room) in
  let* _ := require_all (fun x => worth <=? get sums x)
              (fun x => "money would do more elsewhere than at " ++ alternative D x) (support d) in
  require (add_up d =? 1) || (worth =? 0) else not_proved "money that is left could do good" in
  Ok tt.

(** * Soundness *)

Local Open Scope R_scope.

Definition entry_benefit (m : nat) (e : Entry) : Amounts -> R :=
  match taste e with Basic Linear => linear | Basic Leontief => leontief | _ => overlap end
    m (reals (values e)).

Section Entry.
  Variables (m : nat) (has_caps : bool) (e : Entry) (d : Vector).
  Hypotheses (He : entry_ok m has_caps e) (Hd : forall x, (x < m)%nat -> 0 <= reals d x).

  Lemma peak_of_spec x : Q2R (peak_of (values e) x) = peak m (reals (values e)) x.
  Proof using He. unfold peak_of. now rewrite Q2R_divide, (add_up_sum m) by apply He. Qed.

  Lemma benefit_of_spec : Q2R (benefit_of d e) = entry_benefit m e (reals d).
  Proof using He Hd.
    pose proof He as [_ Hfits Hv _ _]. unfold benefit_of, entry_benefit.
    set (part x := if (get d x <? peak_of (values e) x)%exact then _ else _).
    enough (Q2R (total part (positions (values e))) = overlap m (reals (values e)) (reals d))
      by (destruct (taste e) as [[]| |]; auto using least_ratio_leontief; now apply weigh_sum).
    assert (Hpart : forall x, Q2R (part x) = Rmin (reals d x) (peak m (reals (values e)) x)).
    { intros x. rewrite <- peak_of_spec. unfold part.
      destruct (_ <? _)%exact eqn:Htest; autorewrite with real in Htest;
        [rewrite Rmin_left | rewrite Rmin_right]; auto with real. }
    rewrite (total_positions m); [now apply sum_ext | exact Hfits |].
    intros x Hx%Hd Hzero. rewrite Hpart. unfold peak. rewrite Hzero, Rmin_right; lra.
  Qed.

  Lemma l1_slopes_sound s :
    let v := values e in
    (forall x, 0 <= reals s x) ->
    (forall x, 0 < reals s x -> reals s x <= 1 /\ reals d x = peak m (reals v) x) ->
    supergradient m (overlap m (reals v)) (reals d)
      (reals (tabulate (fun x => if get d x <? peak_of v x then 1 else get s x)%exact v)).
  Proof using He Hd.
    intros v Hsigns Hslopes. apply overlap_supergradient. intros x Hx%Hd. rewrite reals_tabulate.
    specialize (Hsigns x). specialize (Hslopes x). destruct (in_dec _ x _) as [_|Hout].
    - destruct (_ <? _)%exact eqn:Htest; autorewrite with real in *;
        unfold v in *; rewrite peak_of_spec in Htest; lra.
    - unfold peak. rewrite (reals_unlisted _ _ Hout). lra.
  Qed.

  Lemma supergradient_of_sound s :
    fits m s ->
    ensures (supergradient_of d e s)
      (fun g => supergradient m (entry_benefit m e) (reals d) (reals g)).
  Proof using He Hd.
    intros Hfits. passed as Hsigns. pose proof (fun x => nonnegative_reals s x Hsigns) as Hs.
    unfold entry_benefit. cbn zeta.
    set (for_l1 := if forallb (fun x => _ && (_ =? _)%exact) _ then _ else _).
    assert (Hl1 : ensures for_l1
                    (fun g => supergradient m (overlap m (reals (values e))) (reals d) (reals g))).
    { passed as Hpeak. passed as Hrange. rewrite forallb_forall in Hpeak, Hrange.
      apply l1_slopes_sound; [exact Hs|]. intros x Hx%in_support.
      specialize (Hpeak x Hx). specialize (Hrange x Hx).
      autorewrite with real in Hpeak, Hrange. now rewrite <- peak_of_spec. }
    destruct (taste e) as [[]| |]; try exact Hl1.
    - passed as _. apply linear_supergradient.
    - passed as Hcritical. passed as Hsum%eqb_true. rewrite forallb_forall in Hcritical.
      rewrite (weigh_sum m), RMicromega.Q2R_1 in Hsum by exact Hfits.
      apply leontief_supergradient; [apply He | auto | | exact Hsum].
      intros x _ [Hvalued Hlowest]%in_support%Hcritical%andb_prop.
      rewrite is_lowest_spec in Hlowest. autorewrite with real in Hvalued. split; [exact Hvalued|].
      intros y _ Hy%in_support%Hlowest. now autorewrite with real in Hy.
  Qed.
End Entry.

Section Described.
  Variables (D : Description) (G : Game).
  Hypotheses (HD : game_ok D) (HG : describes D G).
  Hypothesis (Hmodels : forallb has_benefit (entries D) = true).
  Let m := alternatives G.
  Let her_benefit := benefit (taste_of D) (values_of D) G.

  Lemma benefit_described i a :
    (i < agents G)%nat -> her_benefit i a = entry_benefit m (entry_of D i) a.
  Proof using HG Hmodels.
    intros Hi. pose proof (all_agents D G _ i HG Hmodels Hi) as Hmodel.
    destruct HG as (_ & _ & _ & _ & Htastes). specialize (Htastes i Hi).
    unfold her_benefit, benefit, entry_benefit, has_benefit, taste_of in *.
    destruct (taste _) as [[]| |]; try easy; now destruct Htastes as [_ ->].
  Qed.

  Lemma benefit_of_agent d i :
    is_distribution D G (reals d) -> (i < agents G)%nat ->
    Q2R (benefit_of d (entry_of D i)) = her_benefit i (reals d).
  Proof using HD HG Hmodels.
    intros [[Hsigns _ _] _]%is_distribution_iff Hi. rewrite benefit_described by exact Hi.
    exact (benefit_of_spec _ _ _ _ (agent_ok D G i HD HG Hi) Hsigns).
  Qed.

  Lemma welfare_of_spec d :
    is_distribution D G (reals d) ->
    Q2R (welfare_of D d) = welfare (taste_of D) (values_of D) G (reals d).
  Proof using HD HG Hmodels.
    intros Hd. unfold welfare_of. rewrite total_over_agents, <- (proj1 HG).
    apply sum_ext. auto using benefit_of_agent.
  Qed.

  Variables (weight : nat -> Q) (d : Vector) (listed : list Vector).
  Hypotheses (Hweights : forall k, (k < length (entries D))%nat -> 0 <= Q2R (weight k)).
  Hypotheses (Hd : is_distribution D G (reals d)) (Hlisted : strategies_ok D listed).

  Let weighted_welfare a :=
    sum (agents G) (fun i => Q2R (weight (owner (entries D) i)) * her_benefit i a).

  Lemma total_slopes_sound :
    ensures (total_slopes D weight d listed)
      (fun sums => supergradient m weighted_welfare (reals d) (reals sums)).
  Proof using All.
    pose proof HG as (Hn & Hm & _). apply is_distribution_iff in Hd as [[Hsigns _ _] _].
    set (term a k := Q2R (copies (entry D k) * weight k)%exact * entry_benefit m (entry D k) a).
    eapply ensures_weaken.
    - apply (loop_invariant _
               (fun n sums => supergradient m (fun a => sum n (term a)) (reals d) (reals sums))).
      + intros a _. cbn [sum]. rewrite sum_zero; [lra|]. intros x _. rewrite reals_zeros. ring.
      + intros k pair sums [Hk ->]%zip_entries_member Hsums; [|exact Hlisted].
        pose proof (entry_at_ok D k HD Hk) as He. pose proof (strategy_fits D _ k Hlisted Hk) as Hs.
        rewrite <- Hm in He, Hs. step (supergradient_of_sound _ _ _ _ He Hsigns) as g Hg.
        refine (supergradient_add _ _ _ _ _ _ _ _ Hsums _ Hg (reals_add_scaled _ _ _)).
        rewrite Q2R_mult. auto using Rmult_le_pos, Rlt_le, copies_positive.
    - rewrite (proj1 (zip_entries D _ Hlisted)). intros sums Hsums a Ha.
      enough (Hsame : forall b, weighted_welfare b = sum (length (entries D)) (term b))
        by (rewrite !Hsame; now apply Hsums).
      intros b. unfold weighted_welfare, term.
      erewrite sum_ext by (intros i Hi; now rewrite benefit_described). rewrite Hn. unfold entry_of.
      rewrite (sum_owner D (fun k => Q2R (weight k) * entry_benefit m (entry D k) b)).
      apply sum_ext. intros k _. now rewrite Q2R_mult, Rmult_assoc.
  Qed.

  Lemma held_by_one a : is_distribution D G a -> contributes_within m (caps_of D) 0 1 a a.
  Proof using.
    intros [[Hsigns Hsum _] Hcaps]%is_distribution_iff. split; auto using sum_nonneg, Rle_refl; lra.
  Qed.

  Lemma check_maximal_sound :
    fits m d ->
    ensures (check_maximal D weight d listed) (fun _ =>
      forall a, is_distribution D G a -> weighted_welfare a <= weighted_welfare (reals d)).
  Proof using All.
    intros Hfits. step total_slopes_sound as sums Hsums. cbn zeta. set (rivals := map' _ _).
    destruct (lowest_spec Qopp 0%Q rivals) as [_ Hworth]. set (worth := lowest _ _ _) in *.
    step require_all_ensures as ? Hfunded. passed as Hspent%Bool.orb_prop. intros d' Hd'.
    apply (maximal_by_slopes m (caps_of D) _ _ (reals sums) (Q2R worth)); auto using held_by_one.
    - specialize (Hworth _ (in_eq _ _)). autorewrite with real in Hworth. lra.
    - autorewrite with real in Hspent. now rewrite <- (add_up_sum m d).
    - intros x _ Hx%in_support%Hfunded. now apply leb_true.
    - intros y Hy Hroom. apply Ropp_le_cancel. rewrite <- Q2R_get, <- !Q2R_opp. apply Hworth. right.
      unfold rivals. rewrite map'_map. apply in_map, in_select.
      rewrite in_below, size_length, <- (proj1 (proj2 HG)). split; [exact Hy|].
      rewrite <- (is_full_spec D d) in Hroom by easy. now destruct (is_full D d y).
  Qed.
End Described.

(** The rule for the claim "cycle", and its soundness. *)

From Coq Require Import QArith Qreals String FunctionalExtensionality Lia Lra.
From Aliquot Require Import extensions theory.sums.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.caps checker.strategies.
From Aliquot Require Import checker.conduct checker.payable.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

(** For an agent of the entry e who has the share w, and pays s towards d. *)
Definition is_content (D : Description) (e : Entry) (w : Q) (s d : Vector) : bool :=
  match latitude D d w e with
  | Free => true
  | Bound payable may_keep =>
      forallb (fun x => (0 <? get (values e) x) && payable x) (support s) &&
      (may_keep || (add_up s =? w))
  end.

(** Returns the distribution after the turn. Only what she now pays for can pass its cap. *)
Definition check_turn D (e : Entry) (w : Q) (old new before : Vector) : result Vector :=
  let* _ := check_spends D w "her share" new in
  let after := add_scaled (copies e) new (add_scaled (- copies e) old before) in
  let* _ := require_all (is_within D after)
              (fun x => alternative D x ++ " gets more than its cap") (support new) in
  require same new old || negb (is_content D e w old before)
    else not_proved "she moves, though she could not gain" in
  require is_content D e w new after else not_proved "she can still gain after her turn" in
  Ok after.

Definition check_turns (D : Description) (p q : list Vector) (start : Vector) : result Vector :=
  let all := total_weight D in
  loop (fun k '(e, old, new) d => within (Index k) (check_turn D e (weight e / all) old new d))
       (zip (zip (entries D) p) q) start.

(** From profile r of n to the next. A fault of a turn is shown in the profile that it leads to. *)
Definition check_round (D : Description) (n r : nat) (p q : list Vector) : result unit :=
  let* start := within (Index r) (check_profile D p) in
  within (Index (if Nat.eqb (S r) n then O else S r)) (
    let* _ := check_turns D p q start in
    require existsb (fun '(old, new) => negb (same new old)) (zip p q)
      else not_proved "nobody moves in the round that leads here" in
    Ok tt).

Definition rotate {A} (l : list A) : list A :=
  match l with nil => nil | first :: rest => rev_append (rev' rest) (first :: nil) end.

Definition check_cycle (D : Description) (profiles : list (list Vector)) : result unit :=
  let n := size profiles in
  within (Key "profiles")
    (for_each (fun r '(p, q) => check_round D n r p q) (zip profiles (rotate profiles))).

(** * Soundness *)

Local Open Scope R_scope.

Lemma is_content_spec D m e w s d :
  fits m s ->
  is_content D e w s d = true <->
  keeps_to (latitude D d w e) m (Q2R w) (reals (values e)) (reals s).
Proof.
  intros Hfits. unfold is_content. destruct (latitude D d w e) as [|payable may_keep]; [easy|].
  rewrite Bool.andb_true_iff, Bool.orb_true_iff, eqb_true, (add_up_sum m), forallb_forall by easy.
  apply Morphisms_Prop.and_iff_morphism; [|tauto]. split; intros Hpays x.
  - intros _ Hx%in_support%Hpays. now autorewrite with real in Hx.
  - intros Hx%in_support. autorewrite with real. eauto using positive_fits.
Qed.

Section Round.
  Variables (D : Description) (G : Game) (p q : list Vector).
  Hypotheses (HD : game_ok D) (HG : describes D G).
  Hypotheses (Hp : strategies_ok D p) (Hq : strategies_ok D q).
  Let state := before_turn D (played D p) (played D q).

  Lemma state_distribution k x :
    (k < length (entries D))%nat ->
    distribution G (state (S k)) x = distribution G (state k) x +
      Q2R (copies (entry D k)) * (reals (nth k q zeros) x - reals (nth k p zeros) x).
  Proof using HG.
    set (pays n j := (if j <? n then reals (nth j q zeros) else reals (nth j p zeros))%nat x).
    intros Hk. unfold distribution. rewrite (proj1 HG).
    rewrite (sum_owner D (pays (S k)) : sum _ (fun i => state (S k) i x) = _).
    rewrite (sum_owner D (pays k) : sum _ (fun i => state k i x) = _).
    rewrite (sum_change _ (fun j => Q2R (copies (entry D j)) * pays k j) _ k Hk); unfold pays.
    - rewrite Nat.ltb_irrefl, (proj2 (Nat.ltb_lt k (S k))) by lia. ring.
    - intros j _ Hj. destruct (Nat.ltb_spec j k), (Nat.ltb_spec j (S k)); (lia || reflexivity).
  Qed.

  Lemma state_before i : state (owner (entries D) i) i = played D p i.
  Proof using. unfold state, before_turn. now rewrite Nat.ltb_irrefl. Qed.

  Lemma state_after i : state (S (owner (entries D) i)) i = played D q i.
  Proof using. unfold state, before_turn. now rewrite (proj2 (Nat.ltb_lt _ _)) by lia. Qed.

  Lemma is_content_stable r s d i :
    let e := entry_of D i in
    is_profile D G r -> distribution G r = reals d -> (i < agents G)%nat ->
    r i = reals s -> fits (length (names D)) s ->
    is_content D e (weight e / total_weight D) s d = true <-> is_stable D G r i.
  Proof using HD HG.
    intros e Hr Hd Hi Hs Hfits. rewrite <- (proj1 (proj2 HG)) in Hfits.
    rewrite (latitude_spec D G r d), is_content_spec by (eauto; intros x _; now rewrite Hd).
    unfold agent_keeps_to. now rewrite Hs, (share_described D).
  Qed.

  Lemma state_is_profile k after :
    let new := nth k q zeros in
    (k < length (entries D))%nat -> is_profile D G (state k) ->
    spends D (length (names D)) (Q2R (weight (entry D k) / total_weight D)%exact) (reals new) ->
    distribution G (state (S k)) = reals after ->
    (forall x, In x (support new) -> is_within D after x = true) -> is_profile D G (state (S k)).
  Proof using HG.
    intros new Hk [Hspends Hcaps]%is_profile_iff Hnew Hafter Hwithin.
    pose proof HG as (Hn & Hm & _). apply is_profile_iff. split.
    - intros i Hi. specialize (Hspends i Hi). unfold state, before_turn in *.
      destruct (Nat.ltb_spec (owner (entries D) i) k), (Nat.ltb_spec (owner (entries D) i) (S k));
        try (exact Hspends || lia).
      rewrite Hm, (share_described D) by assumption. unfold entry_of, played.
      now replace (owner (entries D) i) with k by lia.
    - intros x c Hx Hc. destruct (Rlt_le_dec 0 (reals new x)) as [Hpaid%in_support%Hwithin|Hnone].
      { rewrite Hafter. now apply (is_within_sound D). }
      destruct (owner_onto _ _ Hk) as (i & Hi & Howner). rewrite <- Hn in Hi.
      pose proof (spends_nonneg _ _ _ _ (Hspends i Hi) x Hx) as Hold.
      rewrite <- Howner, state_before in Hold. unfold played in Hold. rewrite Howner in Hold.
      rewrite state_distribution by exact Hk. specialize (Hcaps x c Hx Hc).
      pose proof (copies_positive (entry D k)). fold new. nra.
  Qed.

  Let responds i :=
    let k := owner (entries D) i in
    is_stable D G (state (S k)) i /\ (is_stable D G (state k) i -> played D q i = played D p i).

  Lemma check_turn_sound k d :
    let e := entry D k in
    (k < length (entries D))%nat ->
    is_profile D G (state k) -> distribution G (state k) = reals d ->
    ensures (check_turn D e (weight e / total_weight D) (nth k p zeros) (nth k q zeros) d) (fun d =>
      is_profile D G (state (S k)) /\ distribution G (state (S k)) = reals d /\
      forall i, (i < agents G)%nat -> owner (entries D) i = k -> responds i).
  Proof using All.
    intros e Hk Hbefore Hd. pose proof (strategy_fits D p k Hp Hk) as Hold.
    pose proof (strategy_fits D q k Hq Hk) as Hnew. step check_spends_sound as ? Hspends.
    cbn zeta. set (after := add_scaled _ _ _). step require_all_ensures as ? Hcaps.
    passed as Hneeded%Bool.orb_prop. passed as Hbest.
    assert (Hsums : distribution G (state (S k)) = reals after).
    { extensionality x. unfold after, e.
      rewrite state_distribution, !reals_add_scaled, Hd, Q2R_opp by exact Hk. ring. }
    pose proof (state_is_profile k after Hk Hbefore Hspends Hsums Hcaps) as Hafter.
    do 2 (split; [assumption|]). intros i Hi <-. split.
    - now apply (is_content_stable _ _ after i Hafter Hsums Hi (state_after i)).
    - intros Hstable%(is_content_stable _ _ d i Hbefore Hd Hi (state_before i) Hold).
      destruct Hneeded as [Hsame|Hgains%Bool.negb_true_iff]; [now apply same_true|].
      unfold entry_of in Hstable. unfold e in Hgains. congruence.
  Qed.

  Lemma check_turns_sound start :
    is_profile D G (played D p) -> distribution G (played D p) = reals start ->
    ensures (check_turns D p q start) (fun _ => is_round D G (played D p) (played D q)).
  Proof using All.
    intros Hprofile Hstart. eapply ensures_weaken.
    - apply (loop_invariant _ (fun n d =>
        (forall k, (k <= n)%nat -> is_profile D G (state k)) /\
        distribution G (state n) = reals d /\
        forall i, (i < agents G)%nat -> (owner (entries D) i < n)%nat -> responds i)).
      + split; [now intros k ->%Nat.le_0_r | now split].
      + intros k [pair new] d [Hpair Hnew]%nth_error_zip (Hvalid & Hd & Hdone).
        apply zip_entries_member in Hpair as [Hk ->]; [|exact Hp].
        rewrite <- (nth_error_nth _ _ zeros Hnew).
        eapply ensures_within, ensures_weaken; [apply check_turn_sound; auto|].
        intros after (Hafter & Hsums & Hturn). split; [|split; [exact Hsums|]].
        * intros j [Hj| ->]%Nat.le_succ_r; auto.
        * intros i Hi Hearlier. destruct (Nat.eq_dec (owner (entries D) i) k); [auto|].
          apply Hdone; [exact Hi | lia].
    - rewrite !zip_combine, !combine_length, (proj1 Hp), (proj1 Hq), !Nat.min_id.
      intros d (Hvalid & _ & Hdone). split; [exact Hvalid|]. intros i Hi.
      apply Hdone, owner_lt; [|rewrite <- (proj1 HG)]; exact Hi.
  Qed.

  (** The first entry to move would do so from p itself. *)
  Lemma equilibrium_stays k :
    is_round D G (played D p) (played D q) -> is_equilibrium D G (played D p) ->
    (k < length (entries D))%nat -> reals (nth k q zeros) = reals (nth k p zeros).
  Proof using HG.
    intros [_ Hround] [_ Hstable]%is_equilibrium_iff. induction k as [k IH] using lt_wf_ind.
    intros Hk. destruct (owner_onto _ _ Hk) as (i & Hi & <-). rewrite <- (proj1 HG) in Hi.
    apply (Hround i Hi). replace (before_turn _ _ _ _) with (played D p); [auto|].
    extensionality j. unfold before_turn. destruct (_ <? _)%nat eqn:Hearlier; [|easy].
    apply Nat.ltb_lt in Hearlier. symmetry. apply IH; lia.
  Qed.

  Lemma check_round_sound n r :
    ensures (check_round D n r p q)
      (fun _ => is_round D G (played D p) (played D q) /\ ~ is_equilibrium D G (played D p)).
  Proof using All.
    step check_profile_sound as start Hstart. destruct (Hstart G HG) as [Hprofile Hsums].
    apply ensures_within. step check_turns_sound as ? Hround.
    passed as ([old new] & [k [Hold Hnew]%nth_error_zip]%In_nth_error & Hmoves)%existsb_exists.
    split; [exact Hround|]. intros Hequilibrium.
    apply Bool.negb_true_iff, Bool.not_true_iff_false in Hmoves as []. apply same_true.
    rewrite <- (nth_error_nth _ _ zeros Hold), <- (nth_error_nth _ _ zeros Hnew).
    apply equilibrium_stays; auto. rewrite <- (proj1 Hp). apply nth_error_Some. congruence.
  Qed.
End Round.

Lemma nth_error_rotate {A} (l : list A) r :
  (r < length l)%nat -> nth_error (rotate l) r = nth_error l (S r mod length l).
Proof.
  destruct l as [|first rest]; [easy|]. cbn [rotate length].
  rewrite rev_append_rev, rev'_rev, rev_involutive. intros [Hr| ->]%Nat.lt_succ_r%Nat.lt_eq_cases.
  - now rewrite Nat.mod_small, nth_error_app1 by lia.
  - now rewrite Nat.mod_same, nth_error_app2, Nat.sub_diag.
Qed.

Lemma check_cycle_sound D profiles :
  well_formed (Cycle D profiles) ->
  ensures (check_cycle D profiles) (fun _ => is_true (Cycle D profiles)).
Proof.
  intros (HD & Hsome & Hok). apply (ensures_in_every_game _ _ _ HD). intros G HG.
  rewrite Forall_forall in Hok. eapply ensures_within, ensures_weaken.
  - apply (for_each_ensures _ _ (fun _ '(p, q) =>
             is_round D G (played D p) (played D q) /\ ~ is_equilibrium D G (played D p))).
    intros r [p q] [Hp Hq]%nth_error_zip.
    rewrite nth_error_rotate in Hq by (apply nth_error_Some; congruence).
    apply check_round_sound; eauto using nth_error_In.
  - intros ? Hall. split; [destruct profiles; [easy | apply Nat.lt_0_succ]|]. intros r Hr.
    apply (Hall r (_, _)), nth_error_zip. rewrite nth_error_rotate by exact Hr.
    split; apply nth_error_nth'; [exact Hr | apply Nat.mod_upper_bound; lia].
Qed.

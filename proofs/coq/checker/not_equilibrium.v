(** The rule for the claim "not-equilibrium", and its soundness. *)

From Coq Require Import QArith FunctionalExtensionality String Lra.
From Aliquot Require Import extensions theory.profiles theory.capped_responses.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.caps checker.strategies.
From Aliquot Require Import checker.better.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition check_not_equilibrium (D : Description) (strategies : list Vector) k (better : Vector) :=
  let* before := within (Key "profile") (check_profile D strategies) in
  let e := entry D k in
  within (Key "better_strategy") (
    let* _ := check_spends D (weight e / total_weight D) "her share" better in
    let after := add_scaled 1 better (add_scaled (- (1)) (nth k strategies zeros) before) in
    let* _ := check_caps D after in
    require is_better (taste e) (size (names D)) (values e) before after
      else not_proved "it is not shown to be better" in
    Ok tt).

(** * Soundness *)

Local Open Scope R_scope.

Lemma check_not_equilibrium_sound D strategies k better :
  well_formed (NotEquilibrium D strategies k better) ->
  ensures (check_not_equilibrium D strategies k better)
    (fun _ => is_true (NotEquilibrium D strategies k better)).
Proof.
  intros (HD & Hstrategies & Hk & Hfits). step check_profile_sound as before Hbefore.
  apply ensures_within. step check_spends_sound as ? Hspends.
  set (after := add_scaled 1 _ _). step check_caps_sound as ? Hcaps. passed as Hbetter.
  apply in_every_game_intro; [exact HD|]. intros G HG. pose proof HG as (Hn & Hm & _ & Hgame).
  set (p := played D strategies) in *. destruct (Hbefore G HG) as [Hprofile Hd].
  assert (Hgains : forall i, (i < agents G)%nat -> owner (entries D) i = k ->
            let q := deviate p i (reals better) in
            is_profile D G q /\ payoff G i p < payoff G i q).
  { intros i Hi <- q. destruct Hgame as [Hweighted Htastes].
    assert (Hafter : distribution G q = reals after).
    { extensionality x. unfold q, after.
      rewrite distribution_deviate, !reals_add_scaled, Hd by easy.
      autorewrite with real. unfold p, played. ring. }
    assert (Hq : is_profile D G q).
    { apply is_profile_iff. split; [|now rewrite Hafter, Hm]. intros j Hj. unfold q, deviate.
      destruct (Nat.eq_dec j i) as [->|_]; [now rewrite Hm, (share_described D)|].
      now apply is_profile_iff. }
    split; [exact Hq|]. unfold payoff. rewrite Hafter, Hd.
    apply (is_better_sound _ _ _ _ _ _ (Htastes i Hi)).
    - now apply (agent_ok D G).
    - rewrite <- Hd. exact (amount_range (is_profile_contributes Hweighted Hprofile Hi)).
    - rewrite <- Hafter. exact (amount_range (is_profile_contributes Hweighted Hq Hi)).
    - now rewrite Hm, <- size_length. }
  split; [exact Hprofile|]. split; [|exact Hgains]. intros [_ Hstable]%is_equilibrium_iff.
  destruct (owner_onto _ _ Hk) as (i & Hi & Howner). rewrite <- Hn in Hi.
  destruct (Hgains i Hi Howner) as [Hq Hgain].
  pose proof (stable_gains_nothing D G p i _ Hi (Hstable i Hi) Hq). lra.
Qed.

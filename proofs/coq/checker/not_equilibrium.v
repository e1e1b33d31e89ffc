(** The rule for the claim "not-equilibrium", and its soundness. *)

From Coq Require Import QArith FunctionalExtensionality String Lra.
From Aliquot Require Import definitions theory.profiles.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.strategies checker.better.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition check_not_equilibrium (D : Description) (strategies : list Vector) k (better : Vector) :=
  let* before := check_profile D strategies in
  let e := entry D k in
  within (Key "better_strategy") (
    let* _ := check_divides (weight e / total_weight D) "her share" better in
    let after := add_scaled 1 better (add_scaled (- (1)) (nth k strategies zeros) before) in
    require is_better (model D) (size (names D)) (values e) before after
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
  apply ensures_within. step check_divides_sound as ? Hdivides.
  set (after := add_scaled 1 _ _). passed as Hbetter.
  apply in_every_game_intro; [exact HD|]. intros G HG. pose proof HG as (Hn & Hm & _ & Hgame).
  set (p := played D strategies) in *. destruct (Hbefore G HG) as [Hprofile Hd].
  assert (Hgains : forall i, (i < agents G)%nat -> owner (entries D) i = k ->
            strategy G i (reals better) /\ payoff G i p < payoff G i (deviate p i (reals better))).
  { intros i Hi <-. destruct Hgame as [Hweighted Hutilities].
    assert (Hstrategy : strategy G i (reals better))
      by (unfold strategy; now rewrite Hm, (share_described D)).
    assert (Hafter : distribution G (deviate p i (reals better)) = reals after).
    { extensionality x. unfold after. rewrite distribution_deviate, !reals_add_scaled, Hd by easy.
      autorewrite with real. unfold p, played. ring. }
    split; [exact Hstrategy|]. unfold payoff. rewrite Hafter, Hd.
    apply (is_better_sound _ _ _ _ _ _ (Hutilities i Hi)).
    - rewrite Hm. apply entry_of_ok; [exact HD | now rewrite <- Hn].
    - rewrite <- Hd. now apply distribution_divides.
    - rewrite <- Hafter. auto using distribution_divides, profile_deviate.
    - now rewrite Hm, <- size_length. }
  split; [exact Hprofile|]. split; [|exact Hgains]. intros [_ Hstable].
  destruct (owner_onto _ _ Hk) as (i & Hi & Howner). rewrite <- Hn in Hi.
  destruct (Hgains i Hi Howner) as [Hstrategy Hgain]. specialize (Hstable i Hi _ Hstrategy). lra.
Qed.

(** The rules for a strategy and for a profile, which do not depend on the model. *)

From Coq Require Import QArith FunctionalExtensionality String.
From Aliquot Require Import extensions theory.sums.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.caps.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition check_spends (D : Description) (whole : Q) (called : string) (s : Vector) :=
  require nonnegative s else not_proved "an amount is negative" in
  if capped D
  then require add_up s <=? whole else not_proved ("the amounts sum to more than " ++ called) in
       Ok tt
  else require add_up s =? whole else not_proved ("the amounts do not sum to " ++ called) in
       Ok tt.

Definition check_distribution (D : Description) (d : Vector) : result unit :=
  let* _ := check_spends D 1 "1" d in check_caps D d.

Definition add_up_profile (D : Description) (strategies : list Vector) : result Vector :=
  let all := total_weight D in
  loop (fun k '(e, s) d =>
          let* _ := within (Index k) (check_spends D (weight e / all) "her share" s) in
          Ok (add_scaled (copies e) s d))
       (zip (entries D) strategies) zeros.

(** Returns the distribution. *)
Definition check_profile (D : Description) (strategies : list Vector) : result Vector :=
  let* d := add_up_profile D strategies in
  let* _ := check_caps D d in
  Ok d.

(** * Soundness *)

Local Open Scope R_scope.

Lemma check_spends_sound m D whole called s :
  fits m s -> ensures (check_spends D whole called s) (fun _ => spends D m (Q2R whole) (reals s)).
Proof.
  intros Hfits. passed as Hsigns.
  destruct (capped D) eqn:Hcapped; passed as Hsum; autorewrite with real in Hsum;
    rewrite (add_up_sum m) in Hsum by easy; split; auto using nonnegative_reals, Req_le; congruence.
Qed.

Lemma check_distribution_sound D d :
  fits (length (names D)) d ->
  ensures (check_distribution D d)
    (fun _ => forall G, describes D G -> is_distribution D G (reals d)).
Proof.
  intros Hfits. step check_spends_sound as ? Hspends.
  apply (ensures_weaken _ _ _ (check_caps_sound D d)). intros _ Hcaps G (_ & Hm & _).
  apply is_distribution_iff. now rewrite Hm, <- RMicromega.Q2R_1.
Qed.

Lemma strategy_fits D strategies k :
  strategies_ok D strategies -> (k < length (entries D))%nat ->
  fits (length (names D)) (nth k strategies zeros).
Proof. intros [<- Hall]. now apply (proj1 (Forall_nth _ _) Hall). Qed.

Lemma zip_entries D strategies :
  strategies_ok D strategies ->
  length (zip (entries D) strategies) = length (entries D) /\
  forall k, (k < length (entries D))%nat ->
    nth_error (zip (entries D) strategies) k = Some (entry D k, nth k strategies zeros).
Proof.
  intros [Hlength _]. rewrite zip_combine.
  assert (Hpairs : length (combine (entries D) strategies) = length (entries D))
    by now rewrite combine_length, Hlength, Nat.min_id.
  split; [exact Hpairs|]. intros k Hk. unfold entry. rewrite <- combine_nth by easy.
  apply nth_error_nth'. now rewrite Hpairs.
Qed.

Lemma zip_entries_member D strategies k pair :
  strategies_ok D strategies -> nth_error (zip (entries D) strategies) k = Some pair ->
  (k < length (entries D))%nat /\ pair = (entry D k, nth k strategies zeros).
Proof.
  intros [Hlength Hnth]%zip_entries Hpair.
  assert (Hk : (k < length (entries D))%nat)
    by (rewrite <- Hlength; apply nth_error_Some; congruence).
  split; [exact Hk|]. rewrite (Hnth k Hk) in Hpair. congruence.
Qed.

Lemma check_profile_sound D strategies :
  strategies_ok D strategies ->
  ensures (check_profile D strategies) (fun d => forall G, describes D G ->
    is_profile D G (played D strategies) /\ distribution G (played D strategies) = reals d).
Proof.
  intros Hok. destruct (zip_entries D strategies Hok) as [Hlength _].
  set (s k := reals (nth k strategies zeros)). eapply ensures_bind.
  - apply (loop_invariant _ (fun n d =>
      (forall k, (k < n)%nat ->
         spends D (length (names D)) (Q2R (weight (entry D k) / total_weight D)%exact) (s k)) /\
      forall x, reals d x = sum n (fun k => Q2R (copies (entry D k)) * s k x))).
    + split; [easy | exact reals_zeros].
    + intros k pair d [Hk ->]%zip_entries_member [Hspends Hsum]; [|exact Hok].
      pose proof (strategy_fits D strategies k Hok Hk) as Hfits.
      step check_spends_sound as ? Hstrategy. split.
      * intros j [Hj| ->]%Nat.lt_succ_r%Nat.lt_eq_cases; auto.
      * intros x. now rewrite reals_add_scaled, Hsum.
  - rewrite Hlength. intros d [Hspends Hsum]. step check_caps_sound as ? Hcaps.
    intros G HG. pose proof HG as (Hn & Hm & _).
    assert (Hd : distribution G (played D strategies) = reals d).
    { extensionality x. unfold distribution. rewrite Hsum, Hn.
      apply (sum_owner D (fun k => s k x)). }
    split; [|exact Hd]. apply is_profile_iff. rewrite Hd, Hm. split; [|exact Hcaps].
    intros i Hi. rewrite (share_described D) by easy. apply Hspends, owner_lt. now rewrite <- Hn.
Qed.

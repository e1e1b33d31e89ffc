(** The rule for the claim "audit", and its soundness. *)

From Coq Require Import QArith Qreals String Lra.
From Aliquot Require Import welfare theory.sums theory.benefits.
From Aliquot Require Import checker.claims checker.results checker.text checker.fractions.
From Aliquot Require Import checker.vectors checker.well_formed checker.games checker.strategies.
From Aliquot Require Import checker.equilibrium checker.benefits checker.anarchy.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition check_welfare (D : Description) (d : Vector) (stated : Q) : result unit :=
  require welfare_of D d =? stated else not_proved "the benefits have another total" in Ok tt.

Definition check_dominates (D : Description) (better d : Vector) : result unit :=
  let* _ := for_each (fun k e =>
              require benefit_of d e <=? benefit_of better e
                else not_proved ("an agent of agents[" ++ show_nat k ++ "] is worse off") in
              Ok tt) (entries D) in
  require existsb (fun e => benefit_of d e <? benefit_of better e) (entries D)
    else not_proved "nobody is better off" in
  Ok tt.

Definition check_efficient (D : Description) (F : Findings) (d : Vector) : result unit :=
  require forallb (fun k => 0 <? get (weights F) k) (below (size (entries D)))
    else Refused NotProved (Key "weights" :: nil) "a weight is not positive" in
  within (Key "slopes") (check_maximal D (get (weights F)) d (slopes F)).

Definition check_efficiency (D : Description) (F : Findings) : result unit :=
  match dominated_by F with
  | None => check_efficient D F (audited F)
  | Some better =>
      let* _ := within (Key "dominated_by") (check_distribution D better) in
      let* _ := within (Key "dominated_by") (check_dominates D better (audited F)) in
      check_efficient D F better
  end.

Definition check_audit (D : Description) (F : Findings) : result unit :=
  require forallb has_benefit (entries D)
    else not_proved "only the linear, leontief and l1 models can be audited" in
  let* _ := within (Key "distribution") (check_distribution D (audited F)) in
  let* _ := if_present (audited_profile F) (fun l => check_equilibrium D (audited F) l None None) in
  let* _ := within (Key "welfare") (check_welfare D (audited F) (audited_welfare F)) in
  let* _ := check_efficiency D F in
  let* _ := within (Key "optimum") (check_distribution D (optimum F)) in
  let* _ := within (Key "greatest_welfare") (check_welfare D (optimum F) (greatest_welfare F)) in
  let* _ :=
    within (Key "optimum_slopes") (check_maximal D (fun _ => 1) (optimum F) (optimum_slopes F)) in
  if_present (worst_and_price F) (check_anarchy D (greatest_welfare F)).

(** * Soundness *)

Local Open Scope R_scope.

Section Described.
  Variables (D : Description) (G : Game) (F : Findings).
  Hypotheses (HD : game_ok D) (HG : describes D G) (HF : findings_ok D F).
  Hypothesis (Hmodels : forallb has_benefit (entries D) = true).
  Let t := taste_of D.
  Let v := values_of D.
  Let allowed := is_distribution D G.

  Lemma check_welfare_sound d stated :
    allowed (reals d) ->
    ensures (check_welfare D d stated) (fun _ => welfare t v G (reals d) = Q2R stated).
  Proof using HD HG Hmodels.
    intros Hd. passed as Hsame%eqb_true. now rewrite (welfare_of_spec D G) in Hsame.
  Qed.

  Lemma check_dominates_sound better d :
    allowed (reals better) -> allowed (reals d) ->
    ensures (check_dominates D better d) (fun _ => dominates t v G (reals better) (reals d)).
  Proof using HD HG Hmodels.
    intros Hbetter Hd. pose proof (proj1 HG) as Hn. eapply ensures_bind.
    { apply (for_each_ensures _ _ (fun _ e => Q2R (benefit_of d e) <= Q2R (benefit_of better e))).
      intros k e _. now passed as Hle%leb_true. }
    intros ? Hall. passed as (e & Hin & Hgains%less_true)%existsb_exists. split.
    - intros i Hi. unfold t, v. rewrite <- !benefit_of_agent by assumption.
      rewrite Hn in Hi. exact (Hall _ _ (nth_error_nth' _ _ (owner_lt _ _ Hi))).
    - apply In_nth_error in Hin as [k He].
      destruct (owner_onto (entries D) k) as (i & Hi & <-); [apply nth_error_Some; congruence|].
      rewrite <- Hn in Hi. exists i. split; [exact Hi|]. unfold t, v.
      rewrite <- !benefit_of_agent by assumption. unfold entry_of, entry.
      now rewrite (nth_error_nth _ _ _ He).
  Qed.

  Lemma check_efficient_sound d :
    fits (length (names D)) d -> allowed (reals d) ->
    ensures (check_efficient D F d) (fun _ => efficient t v G allowed (reals d)).
  Proof using All.
    intros Hfits Hd. passed as Hweights. pose proof HG as (Hn & Hm & _). rewrite <- Hm in Hfits.
    assert (Hpositive : forall k, (k < length (entries D))%nat -> 0 < reals (weights F) k).
    { intros k. rewrite <- size_length, <- in_below, <- RMicromega.Q2R_0.
      intros Hk. now apply less_true, (proj1 (forallb_forall _ _) Hweights). }
    eapply ensures_within, ensures_weaken.
    - apply (check_maximal_sound D G); auto using slopes_ok. intros k Hk. left. now apply Hpositive.
    - intros ?. apply efficient_by_weights; [|exact Hd].
      rewrite Hn. now intros i Hi%owner_lt%Hpositive.
  Qed.

  Lemma check_efficiency_sound :
    let d := reals (audited F) in
    allowed d ->
    ensures (check_efficiency D F) (fun _ =>
      match dominated_by F with
      | None => efficient t v G allowed d
      | Some e => efficient t v G allowed (reals e) /\ dominates t v G (reals e) d
      end).
  Proof using All.
    intros d Hd. pose proof (dominated_by_fits D F HF) as Hfits. unfold check_efficiency.
    destruct (dominated_by F) as [better|];
    [|exact (check_efficient_sound _ (audited_fits D F HF) Hd)].
    step check_distribution_sound as ? Hbetter. specialize (Hbetter G HG).
    step check_dominates_sound as ? Hdominates.
    eapply ensures_weaken; [apply check_efficient_sound|]; auto.
  Qed.

  Lemma check_greatest_sound :
    allowed (reals (optimum F)) ->
    ensures (check_maximal D (fun _ => 1%Q) (optimum F) (optimum_slopes F))
      (fun _ => has_greatest_welfare t v G allowed (reals (optimum F))).
  Proof using All.
    intros Hoptimum. pose proof (optimum_fits D F HF) as Hfits.
    rewrite <- (proj1 (proj2 HG)) in Hfits. eapply ensures_weaken.
    - apply (check_maximal_sound D G); auto using optimum_slopes_ok.
      intros. autorewrite with real. lra.
    - intros ? Hmaximal. split; [exact Hoptimum|]. intros other Hother%Hmaximal.
      now rewrite !sum_scale, RMicromega.Q2R_1, !Rmult_1_l in Hother.
  Qed.
End Described.

Lemma check_audit_sound D F :
  well_formed (Audit D F) -> ensures (check_audit D F) (fun _ => is_true (Audit D F)).
Proof.
  intros [HD HF]. apply (ensures_in_every_game _ _ _ HD). intros G HG.
  pose proof HF as [Hfits Hprofile_ok _ _ Hoptimum_fits _ Hworst_ok]. passed as Hmodels.
  step check_distribution_sound as ? Hd. specialize (Hd G HG). eapply ensures_bind.
  { apply if_present_ensures. intros l Hl%Hprofile_ok. now apply check_equilibrium_sound. }
  intros ? Hprofile. step check_welfare_sound as ? Hwelfare.
  step check_efficiency_sound as ? Hefficiency.
  step check_distribution_sound as ? Hoptimum. specialize (Hoptimum G HG).
  step check_welfare_sound as ? Hgreatest. step check_greatest_sound as ? Hmaximal.
  eapply ensures_weaken.
  { apply if_present_ensures. intros stated Hok%Hworst_ok. now apply (check_anarchy_sound D G). }
  intros ? Hanarchy. split; [exact Hd|]. split.
  - intros l [_ Hl]%Hprofile. now destruct (Hl G HG) as (? & ? & _).
  - do 4 (split; [assumption|]). intros l price. apply Hanarchy.
Qed.

(** Whatever the reader accepts is well formed. *)

From Coq Require Import QArith Lia.
From Aliquot Require Import extensions checker.claims checker.results checker.numerals.
From Aliquot Require Import checker.fractions checker.vectors checker.well_formed checker.fields.
From Aliquot Require Import checker.json checker.reader.
Open Scope R_scope.

(** Passes a line that reads a field, by a lemma about its reader. *)
Tactic Notation "read" uconstr(lemma) "as" simple_intropattern(a) simple_intropattern(H) :=
  eapply ensures_bind; [apply field_ensures; intro; eapply lemma; eauto | intros a H; cbn beta].

Tactic Notation "read_optional" uconstr(lemma) "as" simple_intropattern(a) simple_intropattern(H) :=
  eapply ensures_bind; [apply optional_ensures; intro; eapply lemma; eauto | intros a H; cbn beta].

Lemma read_amounts_ensures m numbering j :
  numbers_below m numbering -> ensures (read_amounts numbering j) (fits m).
Proof.
  intros Hbelow. skip as members. destruct (read_sparse _ _ members) eqn:Hfirst.
  - rewrite <- Hfirst. now apply read_sparse_ensures.
  - do 2 skip as ?. now apply read_sparse_ensures.
Qed.

Lemma read_whole_ensures low high expected j :
  (0 <= low)%Z -> ensures (read_whole low high expected j) (fun k => low <= Z.of_nat k <= high)%Z.
Proof.
  intros Hsign. skip as q. passed as [[_ Hlow%Z.leb_le]%andb_prop Hhigh%Z.leb_le]%andb_prop.
  cbn [ensures]. lia.
Qed.

Lemma read_elasticity_ensures j : ensures (read_elasticity j) (le 2).
Proof. eapply ensures_weaken; [now apply read_whole_ensures | cbn beta; lia]. Qed.

Lemma read_at_least_ensures least cause j :
  ensures (read_at_least least cause j) (fun q => Q2R least <= Q2R q).
Proof. skip as q. now passed as Hq%leb_true. Qed.

Lemma optional_in_version_2_ensures {A} key (read : Json -> result A) members (P : A -> Prop) :
  (forall j, ensures (read j) P) ->
  ensures (optional_in_version_2 key read members) (fun found => forall a, found = Some a -> P a).
Proof. intros Hread. apply optional_ensures. intros j. skip as ?. now passed as _. Qed.

Lemma read_choice_ensures {A} noun (choices : list (String.string * A)) j P :
  Forall (fun choice => P (snd choice)) choices -> ensures (read_choice noun choices j) P.
Proof.
  intros Hall. skip as name. destruct (find _ _) eqn:Hfound; [|easy].
  apply find_some in Hfound as [Hin _]. exact (proj1 (Forall_forall _ _) Hall _ Hin).
Qed.

Definition model_ok (model : NamedModel) : Prop := forall k, model <> Settled (Ces k).

Lemma read_model_ensures is_second j : ensures (read_model is_second j) model_ok.
Proof.
  apply ensures_bind with model_ok; [apply read_choice_ensures; now repeat apply Forall_cons|].
  intros model Hmodel. now passed as _.
Qed.

Definition setting_ok (setting : Setting) : Prop :=
  model_ok (usual_model setting) /\ forall k, usual_elasticity setting = Some k -> (2 <= k)%nat.

Lemma read_taste_ensures setting members :
  setting_ok setting ->
  ensures (read_taste setting members) (fun t => forall k, t = Ces k -> (2 <= k)%nat).
Proof.
  intros [Husual Hits_elasticity].
  step (optional_ensures _ _ _ _ (read_model_ensures _)) as model Hmodel.
  step (optional_ensures _ _ _ _ read_elasticity_ensures) as elasticity Helasticity.
  assert (Hok : model_ok (or_else (usual_model setting) model)) by (destruct model; cbn; auto).
  destruct (or_else _ model) as [t|].
  - destruct model, elasticity; try easy; intros k ->; now destruct (Hok k).
  - destruct elasticity, (usual_elasticity setting); try easy; intros k [= <-]; auto.
Qed.

Lemma read_entry_ensures m setting numbering j :
  setting_ok setting -> numbers_below m numbering ->
  ensures (read_entry setting numbering j) (entry_ok m (has_caps setting)).
Proof.
  intros Hsetting Hbelow. do 2 skip as ?. read read_amounts_ensures as v Hfits. do 2 skip as ?.
  passed as Hweight. passed as Hsigns. step read_taste_ensures as t Ht.
  passed as Hcaps. passed as _. passed as Hvalued. split; cbn [weight taste values].
  - now autorewrite with real in Hweight.
  - exact Hfits.
  - split; [auto using nonnegative_reals|]. destruct (support v) as [|x rest] eqn:Hsupport; [easy|].
    assert (Hx : 0 < reals v x) by (apply in_support; rewrite Hsupport; now left).
    eauto using positive_listed.
  - exact Ht.
  - intros Hcapped. rewrite Hcapped in Hcaps. now split; intros ->.
Qed.

Lemma read_entries_ensures m setting numbering name limit j :
  numbers_below m numbering -> setting_ok setting ->
  ensures (read_limited name limit (read_entry setting numbering) j)
    (Forall (entry_ok m (has_caps setting))).
Proof.
  intros Hbelow Hsetting. skip as elements. passed as _.
  eapply ensures_weaken; [apply read_each_ensures; eauto using read_entry_ensures|].
  now intros l [_ Hall].
Qed.

Lemma read_game_ensures j :
  ensures (read_game j) (fun game =>
    game_ok (fst game) /\ numbers_below (length (names (fst game))) (snd game)).
Proof.
  do 2 skip as ?. read read_model_ensures as model Hmodel. skip as its_names.
  step number_names_ensures as numbering Hbelow. skip as caps.
  step (optional_in_version_2_ensures _ _ _ _ read_elasticity_ensures) as elasticity Helasticity.
  cbn zeta. set (setting := Build_Setting _ _ _ _). assert (setting_ok setting) by now split.
  read read_entries_ensures as its_entries Hentries. passed as Hsome.
  repeat split; auto. now destruct its_entries.
Qed.

Lemma read_per_entry_ensures noun D numbering j :
  numbers_below (length (names D)) numbering ->
  ensures (read_per_entry noun (read_amounts numbering) D j) (strategies_ok D).
Proof.
  intros Hbelow. skip as elements. passed as Hlength%Nat.eqb_eq. rewrite !size_length in Hlength.
  unfold strategies_ok. rewrite <- Hlength.
  apply read_each_ensures. auto using read_amounts_ensures.
Qed.

Lemma read_profiles_ensures D numbering j :
  numbers_below (length (names D)) numbering ->
  ensures (read_array (read_profile D numbering) j) (Forall (strategies_ok D)).
Proof.
  intros Hbelow. skip as elements.
  eapply ensures_weaken; [apply read_each_ensures | intros l [_ Hl]; exact Hl].
  intros element. now apply read_per_entry_ensures.
Qed.

Lemma read_anarchy_ensures D numbering members :
  numbers_below (length (names D)) numbering ->
  ensures (read_anarchy D numbering members)
    (fun found => forall pair, found = Some pair -> strategies_ok D (fst pair)).
Proof.
  intros Hbelow. read_optional read_per_entry_ensures as [strategies|] Hok.
  - skip as price. intros pair [= <-]. now apply Hok.
  - now apply optional_ensures.
Qed.

Lemma read_position_ensures D j : ensures (read_position D j) (fun k => k < length (entries D))%nat.
Proof.
  eapply ensures_weaken; [now apply read_whole_ensures|]. rewrite size_length. lia.
Qed.

Lemma read_constraints_ensures n numbering j :
  numbers_below n numbering ->
  ensures (read_array (read_constraint numbering) j) (Forall (fun c => fits n (terms c))).
Proof.
  intros Hbelow. skip as elements.
  eapply ensures_weaken; [apply read_each_ensures | intros rows [_ Hrows]; exact Hrows].
  intros element. skip as members. apply ensures_bind with (fits n).
  - apply field_ensures. intros row. skip as ?. now apply read_sparse_ensures.
  - intros row Hrow. skip as interval. exact Hrow.
Qed.

Lemma read_program_ensures j : ensures (read_program j) program_ok.
Proof.
  do 5 skip as ?. step vector_of_ensures as its_costs Hcosts.
  step number_names_ensures as numbering Hbelow. read read_constraints_ensures as rows Hrows.
  unfold program_ok. cbn [ensures bounds costs constraints].
  cbn beta in Hcosts. rewrite !map'_map, !map_length in *.
  now rewrite below_seq, seq_length, size_length in Hrows.
Qed.

Lemma claims_ensure members :
  Forall (fun claim => ensures (snd claim members) well_formed) claims.
Proof.
  repeat apply Forall_cons; try easy; cbn [snd]; skip as ?.
  - read read_game_ensures as [D numbering] [HD Hbelow].
    read read_amounts_ensures as d Hd. read read_per_entry_ensures as strategies Hstrategies.
    skip as prices.
    step (optional_in_version_2_ensures _ _ _ _ (read_at_least_ensures _ _)) as factor Hfactor.
    rewrite RMicromega.Q2R_1 in Hfactor. now split.
  - read read_game_ensures as [D numbering] [HD Hbelow].
    read read_per_entry_ensures as strategies Hstrategies.
    read read_amounts_ensures as better Hbetter. read read_position_ensures as k Hk. now split.
  - read read_game_ensures as [D numbering] [HD Hbelow].
    read read_amounts_ensures as d Hd. do 2 skip as ?. now split.
  - read read_game_ensures as [D numbering] [HD Hbelow]. read read_amounts_ensures as d Hd.
    read_optional read_per_entry_ensures as strategies Hstrategies. skip as ?.
    read_optional read_amounts_ensures as better Hbetter. do 2 skip as ?.
    read read_per_entry_ensures as its_slopes Hslopes. read read_amounts_ensures as best Hbest.
    skip as ?. read read_per_entry_ensures as best_slopes Hbest_slopes.
    step read_anarchy_ensures as anarchy Hanarchy. split; [|split]; assumption.
  - read read_game_ensures as [D numbering] [HD Hbelow].
    read read_profiles_ensures as profiles Hprofiles. passed as Hsome.
    split; [exact HD | now destruct profiles].
  - read read_program_ensures as P HP. do 3 skip as ?. exact HP.
  - read read_program_ensures as P HP. skip as dual. exact HP.
  - read read_program_ensures as P HP. do 2 skip as ?. exact HP.
Qed.

Lemma read_certificate_ensures j : ensures (read_certificate j) well_formed.
Proof.
  skip as members. skip as ?.
  apply ensures_bind with (fun read => ensures (read members) well_formed); [|easy].
  apply field_ensures. intros claim. apply read_choice_ensures, claims_ensure.
Qed.

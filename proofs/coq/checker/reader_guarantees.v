(** Whatever the reader accepts is well formed. *)

From Coq Require Import QArith Lia.
From Aliquot Require Import definitions checker.claims checker.results checker.numerals.
From Aliquot Require Import checker.fractions checker.vectors checker.well_formed checker.fields.
From Aliquot Require Import checker.reader.
Open Scope R_scope.

(** Passes a line that reads a field, by a lemma about its reader. *)
Tactic Notation "read" uconstr(lemma) "as" simple_intropattern(a) simple_intropattern(H) :=
  eapply ensures_bind; [apply field_ensures; intro; eapply lemma; eauto | intros a H; cbn beta].

Lemma read_amounts_ensures m numbering j :
  numbers_below m numbering -> ensures (read_amounts numbering j) (fits m).
Proof.
  intros Hbelow. skip as members. destruct (read_sparse _ _ members) eqn:Hfirst.
  - rewrite <- Hfirst. now apply read_sparse_ensures.
  - do 2 skip as ?. now apply read_sparse_ensures.
Qed.

Lemma read_entry_ensures m numbering j :
  numbers_below m numbering -> ensures (read_entry numbering j) (entry_ok m).
Proof.
  intros Hbelow. do 2 skip as ?. read read_amounts_ensures as v Hfits. do 2 skip as ?.
  passed as Hweight. passed as Hsigns. passed as Hvalued. split; cbn [weight values].
  - now autorewrite with real in Hweight.
  - exact Hfits.
  - split; [auto using nonnegative_reals|]. destruct (support v) as [|x rest] eqn:Hsupport; [easy|].
    assert (Hx : 0 < reals v x) by (apply in_support; rewrite Hsupport; now left).
    eauto using positive_listed.
Qed.

Lemma read_entries_ensures m numbering name limit j :
  numbers_below m numbering ->
  ensures (read_limited name limit (read_entry numbering) j) (Forall (entry_ok m)).
Proof.
  intros Hbelow. skip as elements. passed as _.
  eapply ensures_weaken; [apply read_each_ensures; eauto using read_entry_ensures|].
  now intros l [_ Hall].
Qed.

Lemma read_game_ensures j :
  ensures (read_game j) (fun game =>
    game_ok (fst game) /\ numbers_below (length (names (fst game))) (snd game)).
Proof.
  do 4 skip as ?. step number_names_ensures as numbering Hbelow.
  read read_entries_ensures as its_entries Hentries. passed as Hsome.
  repeat split; auto. now destruct its_entries.
Qed.

Lemma read_profile_ensures D numbering j :
  numbers_below (length (names D)) numbering ->
  ensures (read_profile D numbering j) (strategies_ok D).
Proof.
  intros Hbelow. skip as elements. passed as Hlength%Nat.eqb_eq. rewrite !size_length in Hlength.
  unfold strategies_ok. rewrite <- Hlength.
  apply read_each_ensures. auto using read_amounts_ensures.
Qed.

Lemma read_position_ensures D j : ensures (read_position D j) (fun k => k < length (entries D))%nat.
Proof.
  skip as q. passed as [[_ Hlow%Z.leb_le]%andb_prop Hhigh%Z.ltb_lt]%andb_prop.
  rewrite size_length in Hhigh. cbn [ensures]. lia.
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
  - read read_game_ensures as [D numbering] [HD Hbelow]. skip as d.
    read read_profile_ensures as strategies Hstrategies. now split.
  - read read_game_ensures as [D numbering] [HD Hbelow].
    read read_profile_ensures as strategies Hstrategies.
    read read_amounts_ensures as better Hbetter. read read_position_ensures as k Hk. now split.
  - read read_game_ensures as [D numbering] [HD Hbelow].
    read read_amounts_ensures as d Hd. skip as unaffordable. now split.
  - read read_program_ensures as P HP. do 3 skip as ?. exact HP.
  - read read_program_ensures as P HP. skip as dual. exact HP.
  - read read_program_ensures as P HP. do 2 skip as ?. exact HP.
Qed.

Lemma read_certificate_ensures j : ensures (read_certificate j) well_formed.
Proof.
  skip as members. skip as ?.
  apply ensures_bind with (fun read => ensures (read members) well_formed); [|easy].
  apply field_ensures. intros claim. skip as name. destruct (find _ _) eqn:Hfound; [|easy].
  apply find_some in Hfound as [Hin _]. exact (proj1 (Forall_forall _ _) (claims_ensure _) _ Hin).
Qed.

(** The rules about caps. A game without caps has none to pass or to fill, so the other rules need
    not tell the two kinds of game apart. *)

From Coq Require Import QArith FunctionalExtensionality String.
From Aliquot Require Import extensions theory.profiles theory.rules theory.capped_responses.
From Aliquot Require Import checker.claims checker.results checker.text checker.fractions.
From Aliquot Require Import checker.vectors.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition alternative (D : Description) (x : nat) : string := quote (nth x (names D) "").

(** Every alternative must pass the test. *)
Definition require_each (D : Description) (test : nat -> bool) (fault : string) : result unit :=
  require_all test (fun x => alternative D x ++ " " ++ fault) (below (size (names D))).

Definition is_within (D : Description) (d : Vector) (x : nat) : bool :=
  match Table.find x (listed_caps D) with Some cap => get d x <=? cap | None => true end.

Definition check_caps (D : Description) (d : Vector) : result unit :=
  require_each D (is_within D d) "gets more than its cap".

Definition is_full (D : Description) (d : Vector) (x : nat) : bool :=
  match Table.find x (listed_caps D) with Some cap => cap =? get d x | None => false end.

(** * Meaning *)

Local Open Scope R_scope.

Lemma require_each_ensures D test fault :
  ensures (require_each D test fault)
    (fun _ => forall x, (x < length (names D))%nat -> test x = true).
Proof.
  eapply ensures_weaken; [apply require_all_ensures|]. cbn beta. intros _ Hall x Hx.
  apply Hall, in_below. now rewrite size_length.
Qed.

Lemma is_within_sound D d x c : is_within D d x = true -> caps_of D x = Some c -> reals d x <= c.
Proof.
  unfold is_within, caps_of. destruct (Table.find _ _); [|easy]. now intros Hle%leb_true [= <-].
Qed.

Lemma check_caps_sound D d :
  ensures (check_caps D d) (fun _ => extensions.within (length (names D)) (caps_of D) (reals d)).
Proof.
  eapply ensures_weaken; [apply require_each_ensures|]. cbn beta. intros _ Hall x c Hx%Hall.
  now apply is_within_sound.
Qed.

Lemma is_full_spec D d amounts x :
  amounts x = reals d x -> is_full D d x = true <-> full (caps_of D) amounts x.
Proof.
  unfold is_full, full, caps_of. intros ->. destruct (Table.find _ _); [|easy].
  autorewrite with real. cbn. split; congruence.
Qed.

Lemma not_capped D : capped D = false -> caps_of D = no_caps.
Proof.
  intros Hempty%Bool.negb_false_iff%Table.is_empty_2. extensionality x. unfold caps_of.
  destruct (Table.find _ _) as [cap|] eqn:Hcap; [|easy]. now apply Table.find_2, Hempty in Hcap.
Qed.

(** * Profiles and equilibria, in one form for both kinds of game *)

Record spends (D : Description) (m : nat) (whole : R) (s : Amounts) : Prop := {
  spends_nonneg : forall x, (x < m)%nat -> 0 <= s x;
  spends_at_most : sum m s <= whole;
  spends_all : capped D = false -> sum m s = whole
}.

Lemma spends_iff D m whole s :
  spends D m whole s <->
  if capped D then exists spent, spent <= whole /\ divides m spent s else divides m whole s.
Proof.
  split.
  - intros [Hsigns Hsum Hall]. destruct (capped D); [exists (sum m s)|]; repeat split; auto.
  - destruct (capped D) eqn:Hcapped; [intros (spent & Hle & Hsigns & <-) | intros [Hsigns <-]];
      split; auto using Rle_refl; congruence.
Qed.

Lemma is_profile_iff D G p :
  is_profile D G p <->
  (forall i, (i < agents G)%nat -> spends D (alternatives G) (share G i) (p i)) /\
  extensions.within (alternatives G) (caps_of D) (distribution G p).
Proof.
  unfold is_profile. setoid_rewrite spends_iff. destruct (capped D) eqn:Hcapped; [easy|].
  rewrite (not_capped D Hcapped). now split.
Qed.

Lemma is_distribution_iff D G d :
  is_distribution D G d <->
  spends D (alternatives G) 1 d /\ extensions.within (alternatives G) (caps_of D) d.
Proof.
  unfold is_distribution. rewrite spends_iff. destruct (capped D) eqn:Hcapped; [easy|].
  rewrite (not_capped D Hcapped). now split.
Qed.

Lemma is_profile_capped D G p : is_profile D G p -> capped_profile G (caps_of D) p.
Proof.
  intros [Hspends Hcaps]%is_profile_iff. split; [|exact Hcaps].
  intros i [Hsigns Hsum _]%Hspends. now exists (sum (alternatives G) (p i)).
Qed.

Lemma is_equilibrium_iff D G p :
  is_equilibrium D G p <-> is_profile D G p /\ forall i, (i < agents G)%nat -> is_stable D G p i.
Proof. unfold is_equilibrium, is_profile, is_stable. now destruct (capped D). Qed.

Lemma stable_gains_nothing D G p i s :
  (i < agents G)%nat -> is_stable D G p i -> is_profile D G (deviate p i s) ->
  payoff G i (deviate p i s) <= payoff G i p.
Proof.
  intros Hi Hstable [Hspends Hcaps]%is_profile_iff. apply Hspends, spends_iff in Hi.
  rewrite deviate_same in Hi. unfold is_stable in Hstable. destruct (capped D); now apply Hstable.
Qed.

Lemma is_profile_contributes {D G p i} :
  weighted G -> is_profile D G p -> (i < agents G)%nat ->
  contributes_within (alternatives G) (caps_of D) 0 (share G i) (p i) (distribution G p).
Proof. auto using capped_profile_contributes, is_profile_capped. Qed.

(** Counting the equilibria of a convex game: each is pure, and follows an order of alternatives. *)

From Coq Require Import Lia Lra Permutation Sorted.
From Aliquot Require Import definitions theory.sums theory.conditions theory.valuations.
From Aliquot Require Import theory.separable theory.characterisation theory.enumerations.
From Aliquot Require Import theory.pure theory.sorting.

Definition same_profile (G : Game) (p q : Profile) : Prop :=
  forall i x, (i < agents G)%nat -> (x < alternatives G)%nat -> p i x = q i x.

(** A list of equilibria, no two of which are the same. *)
Definition different_equilibria (G : Game) (ps : list Profile) : Prop :=
  Forall (equilibrium G) ps /\ ForallOrdPairs (fun p q => ~ same_profile G p q) ps.

Definition at_most_equilibria (G : Game) (k : nat) : Prop :=
  forall ps, different_equilibria G ps -> (length ps <= k)%nat.

Definition exactly_equilibria (G : Game) (k : nat) : Prop :=
  at_most_equilibria G k /\ exists ps, different_equilibria G ps /\ length ps = k.

Lemma at_most_named {A} G (named : A -> Profile) names :
  (forall p, equilibrium G p -> exists a, In a names /\ same_profile G p (named a)) ->
  at_most_equilibria G (length names).
Proof.
  intros Hnamed ps [Hps Hdiffer]. rewrite Forall_forall in Hps.
  refine (pigeonhole _ (fun p a => same_profile G p (named a)) ps _ Hdiffer names _); [|auto].
  intros p q a Hp Hq []. intros i x Hi Hx. now rewrite Hp, Hq.
Qed.

(** * Orders *)

Fixpoint first_approved (v : Amounts) (o : list nat) : nat :=
  match o with nil => O | x :: rest => if Rlt_dec 0 (v x) then x else first_approved v rest end.

(** Along [o], each amount is at least [w] above all later ones. *)
Definition falls_by (w : R) (d : Amounts) (o : list nat) : Prop :=
  StronglySorted (fun x y => d y <= d x - w) o.

Lemma first_approved_in v o y :
  In y o -> 0 < v y -> In (first_approved v o) o /\ 0 < v (first_approved v o).
Proof.
  induction o as [|x o IH]; [easy|]. simpl. intros Hy Hvy.
  destruct Rlt_dec as [Hvx|Hvx]; [auto|]. destruct Hy as [->|Hy]; tauto.
Qed.

Lemma first_approved_leads w v d o y :
  falls_by w d o -> In y o -> 0 < v y -> y <> first_approved v o ->
  d y <= d (first_approved v o) - w.
Proof.
  induction 1 as [|x o _ IH Hx]; [easy|]. rewrite Forall_forall in Hx. simpl.
  destruct Rlt_dec; intros [->|Hy] Hvy Hne; now auto.
Qed.

Lemma sorted_exists d l : exists o, Permutation l o /\ falls_by 0 d o.
Proof.
  exists (sort_down d l). split; [symmetry; apply sort_down_permutation|].
  induction (sort_down_sorted d l) as [|x o _ IH Hx]; constructor; [assumption|].
  revert Hx. apply Forall_impl. intros y. lra.
Qed.

Lemma sorted_unique w d d' o :
  0 < w -> falls_by w d o -> forall o', falls_by w d' o' -> Permutation o o' ->
  (forall x, In x o -> d x = d' x) -> o = o'.
Proof.
  intros Hw. induction 1 as [|x o _ IH Hx]; intros o' Ho' Hperm Hsame.
  - now apply Permutation_nil in Hperm.
  - destruct Ho' as [|y o' Ho' Hy]; [now apply Permutation_sym, Permutation_nil in Hperm|].
    rewrite Forall_forall in Hx, Hy. assert (y = x) as ->.
    { destruct (Permutation_in x Hperm (in_eq _ _)) as [Heq|Hxy%Hy]; [assumption|].
      destruct (Permutation_in y (Permutation_sym Hperm) (in_eq _ _)) as [Heq|Hlater]; [auto|].
      specialize (Hx y Hlater). rewrite !Hsame in Hx by auto using in_eq, in_cons. lra. }
    f_equal. apply IH; eauto using Permutation_cons_inv, in_cons.
Qed.

(** * The two bounds *)

Section Convex.
  Context (G : Game) (v : nat -> Amounts) (HG : game_of Convex v G).
  Let n := agents G.
  Let m := alternatives G.

  Lemma equilibrium_pure p i :
    equilibrium G p -> (i < n)%nat ->
    exists x, (x < m)%nat /\ leads_by m (share G i) (v i) (distribution G p) x /\
              forall y, (y < m)%nat -> p i y = all_on x (share G i) y.
  Proof.
    intros Hp Hi. pose proof (proj1 Hp i Hi) as Hstrategy.
    pose proof (proj1 (equilibrium_iff _ _ _ p HG (proj1 Hp)) Hp i Hi) as Hleads.
    apply pays_only_leader in Hleads as (x & Hx & Hall & Hleads); [|now apply HG|assumption].
    eauto 6 using divides_whole.
  Qed.

  Lemma pure_equilibrium c :
    (forall i, (i < n)%nat ->
       (c i < m)%nat /\ leads_by m (share G i) (v i) (distribution G (pure G c)) (c i)) ->
    equilibrium G (pure G c).
  Proof.
    intros Hc. apply (equilibrium_iff _ _ _ _ HG).
    - apply pure_profile; [apply HG|apply Hc].
    - intros i Hi. now apply pure_pays_only, Hc.
  Qed.

  Definition by_order (o : list nat) : Profile := pure G (fun i => first_approved (v i) o).

  Lemma at_most_orders : at_most_equilibria G (fact m).
  Proof.
    destruct (all_orders m) as (orders & <- & Horders & _). apply (at_most_named G by_order).
    intros p Hp. destruct (sorted_exists (distribution G p) (seq 0 m)) as (o & Ho & Hsorted).
    exists o. split; [now apply Horders|]. intros i y Hi Hy.
    destruct (equilibrium_pure p i Hp Hi) as (x & Hx & [Hvx Hleads] & ->); [|assumption].
    unfold by_order, pure. f_equal. apply (in_order m o x Ho) in Hx.
    destruct (Nat.eq_dec x (first_approved (v i) o)) as [Heq|Hne]; [assumption|].
    destruct (first_approved_in (v i) o x Hx Hvx) as [Hfirst%(in_order m o _ Ho) Hvfirst].
    specialize (Hleads _ Hfirst Hvfirst (not_eq_sym Hne)).
    pose proof (first_approved_leads _ _ _ _ _ Hsorted Hx Hvx Hne).
    pose proof (proj1 (proj1 HG) i Hi). lra.
  Qed.

  Lemma at_most_choices : at_most_equilibria G (combinations n (fun i => length (valued m (v i)))).
  Proof.
    rewrite <- choices_length. apply (at_most_named G (pure G)). intros p Hp.
    destruct (choices_complete n (fun i => valued m (v i))
                (fun i x => forall y, (y < m)%nat -> p i y = all_on x (share G i) y))
      as (c & Hc & Hpays).
    - intros i (x & Hx & [Hvx _] & Hpays)%(equilibrium_pure p _ Hp). exists x.
      now rewrite in_valued.
    - exists c. split; [assumption|]. intros i x Hi. now apply Hpays.
  Qed.
End Convex.

(** Profiles in which each agent pays for one alternative. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums theory.conditions theory.enumerations.

(** Agent i pays her whole share for [c i]. *)
Definition pure (G : Game) (c : nat -> nat) : Profile := fun i => all_on (c i) (share G i).

Lemma pure_profile G c :
  weighted G -> (forall i, (i < agents G -> c i < alternatives G)%nat) -> profile G (pure G c).
Proof. intros [Hshare _] Hc i Hi. apply divides_all_on; auto with real. Qed.

Lemma pure_pays_only G c i (allowed : nat -> Prop) :
  allowed (c i) -> pays_only (alternatives G) (pure G c i) allowed.
Proof.
  intros Hallowed x _. unfold pure, all_on. destruct (Nat.eq_dec x (c i)) as [->|_]; [easy|lra].
Qed.

Lemma paying_profile_exists G (allowed : nat -> nat -> Prop) :
  weighted G ->
  (forall i, (i < agents G)%nat -> exists x, (x < alternatives G)%nat /\ allowed i x) ->
  exists p, profile G p /\
            forall i, (i < agents G)%nat -> pays_only (alternatives G) (p i) (allowed i).
Proof.
  intros HG Hallowed.
  destruct (choices_complete (agents G) (fun _ => seq 0 (alternatives G))
              (fun i x => (x < alternatives G)%nat /\ allowed i x)) as (c & _ & Hc).
  - intros i (x & Hx & Hix)%Hallowed. exists x. rewrite in_seq. auto with arith.
  - exists (pure G c). split; [apply pure_profile; [assumption|apply Hc]|].
    intros i Hi. now apply pure_pays_only, Hc.
Qed.

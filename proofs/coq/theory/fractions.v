(** Real numbers that are natural, or fractions of bounded terms. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions.

Definition natural (r : R) : Prop := exists k : nat, r = INR k.

Lemma natural_0 : natural 0.
Proof. now exists 0%nat. Qed.

Lemma natural_1 : natural 1.
Proof. now exists 1%nat. Qed.

Lemma natural_mult a b : natural a -> natural b -> natural (a * b).
Proof. intros [k ->] [l ->]. exists (k * l)%nat. now rewrite mult_INR. Qed.

Lemma natural_sum n f : (forall x, (x < n)%nat -> natural (f x)) -> natural (sum n f).
Proof.
  induction n as [|n IH]; intros Hf; [apply natural_0|]. simpl.
  destruct IH as [k ->]; [auto|]. destruct (Hf n) as [l ->]; [auto|].
  exists (k + l)%nat. now rewrite plus_INR.
Qed.

Lemma natural_gap r : natural r -> r = 0 \/ 1 <= r.
Proof. intros [[|k] ->]; [now left|right]. apply (le_INR 1). lia. Qed.

(** r is a fraction of natural numbers, neither of which exceeds [bound]. *)
Definition fraction_within (bound : nat) (r : R) : Prop :=
  exists a b : nat, (a <= bound /\ 0 < b <= bound)%nat /\ r = INR a / INR b.

Lemma fraction_within_le bound bound' r :
  (bound <= bound')%nat -> fraction_within bound r -> fraction_within bound' r.
Proof. intros Hle (a & b & Hab & ->). exists a, b. split; [lia|reflexivity]. Qed.

Lemma proper_fraction bound a b r :
  natural a -> natural b -> 0 < b <= INR bound -> r * b = a -> r <= 1 -> fraction_within bound r.
Proof.
  intros [k ->] [l ->] [Hpos Hbound] Hr Hproper. exists k, l. split; [|rewrite <- Hr; field; lra].
  repeat split; [apply INR_le; nra|now apply INR_lt|now apply INR_le].
Qed.

Lemma fraction_within_div bound k r :
  fraction_within bound r -> (0 < k)%nat -> fraction_within (bound * k) (r / INR k).
Proof.
  intros (a & b & Hab & ->) Hk. exists a, (b * k)%nat. split; [nia|].
  rewrite mult_INR. field. split; apply not_0_INR; lia.
Qed.

Lemma fraction_positive bound r : fraction_within bound r -> 0 < r -> 1 <= r * INR bound.
Proof.
  intros ([|a] & b & (_ & Hb%lt_0_INR & Hbound%le_INR) & ->) Hr; [simpl in Hr; lra|].
  assert (INR (S a) / INR b * INR b = INR (S a)) by (field; lra).
  pose proof (le_INR 1 (S a) ltac:(lia) : 1 <= _). nra.
Qed.

(** Short fractions that differ are not close. *)
Lemma fractions_apart bound r s :
  fraction_within bound r -> fraction_within bound s -> r < s ->
  1 <= (s - r) * (INR bound * INR bound).
Proof.
  intros (a & b & (_ & Hb%lt_0_INR & Hb'%le_INR) & ->).
  intros (c & e & (_ & He%lt_0_INR & He'%le_INR) & ->) Hless. set (distance := _ - _).
  assert (Hcross : distance * (INR b * INR e) = INR (c * b) - INR (a * e))
    by (rewrite !mult_INR; unfold distance; field; lra).
  assert (Hdistance : 0 < distance) by (unfold distance; lra).
  assert (Hproduct : 0 < INR b * INR e <= INR bound * INR bound) by nra.
  assert (Hstep : (a * e < c * b)%nat) by (apply INR_lt; nra).
  apply le_INR in Hstep. rewrite S_INR in Hstep. nra.
Qed.

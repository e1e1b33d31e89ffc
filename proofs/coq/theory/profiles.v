(** Profiles, their distributions, and what the deviation of one agent does to them. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.sums.

(** * Shares *)

Lemma weighted_has_agent G : weighted G -> (0 < agents G)%nat.
Proof. intros [_ Hsum]. destruct (agents G); [simpl in Hsum; lra|lia]. Qed.

Lemma equal_shares_weighted G : (0 < agents G)%nat -> equal_shares G -> weighted G.
Proof.
  intros Hn Hequal. apply lt_0_INR in Hn. split.
  - intros i Hi. rewrite Hequal by assumption. apply Rdiv_lt_0_compat; lra.
  - rewrite (sum_ext _ _ _ Hequal), sum_const. field. lra.
Qed.

(** * Distributions *)

Lemma payment_nonneg G p i x :
  profile G p -> (i < agents G)%nat -> (x < alternatives G)%nat -> 0 <= p i x.
Proof. intros Hp Hi Hx. now apply (Hp i Hi). Qed.

Lemma payment_le_distribution G p i x :
  profile G p -> (i < agents G)%nat -> (x < alternatives G)%nat -> p i x <= distribution G p x.
Proof.
  intros Hp Hi Hx. apply (term_le_sum _ (fun j => p j x)); eauto using payment_nonneg.
Qed.

Lemma sum_distribution G p :
  sum (alternatives G) (distribution G p) = sum (agents G) (fun i => sum (alternatives G) (p i)).
Proof. apply sum_swap. Qed.

Lemma distribution_divides G p :
  weighted G -> profile G p -> divides (alternatives G) 1 (distribution G p).
Proof.
  intros [_ Hshares] Hp. split.
  - intros x Hx. apply sum_nonneg. eauto using payment_nonneg.
  - rewrite sum_distribution, <- Hshares. apply sum_ext. intros i Hi. now apply Hp.
Qed.

Lemma total_paid G p d :
  adds_up_to G p d -> sum (agents G) (fun i => sum (alternatives G) (p i)) = sum (alternatives G) d.
Proof. intros Hadds. rewrite <- sum_distribution. now apply sum_ext. Qed.

Lemma equilibrium_distribution_sum G d :
  weighted G -> equilibrium_distribution G d -> sum (alternatives G) d = 1.
Proof.
  intros HG (p & [Hp _] & Hadds). rewrite <- (sum_ext _ _ _ Hadds). now apply distribution_divides.
Qed.

(** * Deviations *)

Lemma deviate_same p i s : deviate p i s i = s.
Proof. unfold deviate. now destruct (Nat.eq_dec i i). Qed.

Lemma deviate_other p i s j : j <> i -> deviate p i s j = p j.
Proof. unfold deviate. now destruct (Nat.eq_dec j i). Qed.

Lemma profile_deviate G p i s : profile G p -> strategy G i s -> profile G (deviate p i s).
Proof. intros Hp Hs j Hj. unfold deviate. destruct (Nat.eq_dec j i) as [->|_]; auto. Qed.

Lemma distribution_deviate G p i s x :
  (i < agents G)%nat -> distribution G (deviate p i s) x = distribution G p x - p i x + s x.
Proof.
  intros Hi. unfold distribution. rewrite (sum_change _ (fun j => p j x) _ i Hi).
  - now rewrite deviate_same.
  - intros j _ Hne. now rewrite deviate_other.
Qed.

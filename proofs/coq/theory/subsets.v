(** The numbers below 2^m as the sets of m alternatives: s holds x if its binary digit x is 1. *)

From Coq Require Import Lia Lra Permutation.
From Aliquot Require Import definitions theory.sums theory.list_sums theory.enumerations.

Lemma sum_pairs n f : sum (2 * n) f = sum n (fun t => f (2 * t)%nat + f (2 * t + 1)%nat).
Proof.
  induction n as [|n IH]; [reflexivity|]. replace (2 * S n)%nat with (S (S (2 * n))) by lia.
  cbn [sum]. rewrite IH, Nat.add_1_r. ring.
Qed.

Definition ignores (x : nat) (f : nat -> R) : Prop :=
  forall s s', (forall y, y <> x -> Nat.testbit s y = Nat.testbit s' y) -> f s = f s'.

Lemma sum_halves m :
  forall x f, (x < m)%nat -> ignores x f ->
  sum (2 ^ m) (fun s => if Nat.testbit s x then f s else 0) = sum (2 ^ m) f / 2.
Proof.
  induction m as [|m IH]; [easy|]. intros [|x] f Hx Hf; rewrite Nat.pow_succ_r', !sum_pairs.
  - unfold Rdiv. rewrite <- sum_scale_r. apply sum_ext. intros t _.
    rewrite Nat.testbit_even_0, Nat.testbit_odd_0, (Hf (2 * t) (2 * t + 1))%nat; [lra|].
    intros [|y] Hy; [easy|]. now rewrite Nat.testbit_even_succ', Nat.testbit_odd_succ'.
  - rewrite <- (IH x); [|lia|].
    + apply sum_ext. intros t _. rewrite Nat.testbit_even_succ', Nat.testbit_odd_succ'.
      destruct (Nat.testbit t x); lra.
    + intros t t' Hsame. f_equal; apply Hf; intros [|y] Hy;
        rewrite ?Nat.testbit_even_0, ?Nat.testbit_odd_0, ?Nat.testbit_even_succ',
                ?Nat.testbit_odd_succ'; auto.
Qed.

(** 1 if s holds no member of [l], and otherwise 0. *)
Fixpoint avoids (l : list nat) (s : nat) : R :=
  match l with nil => 1 | x :: rest => if Nat.testbit s x then 0 else avoids rest s end.

Lemma avoids_ignores x l : ~ In x l -> ignores x (avoids l).
Proof.
  intros Hx s s' Hsame. induction l as [|y l IH]; simpl in *; [reflexivity|].
  rewrite Hsame, IH; auto.
Qed.

Lemma count_avoiding m l :
  NoDup l -> (forall x, In x l -> (x < m)%nat) -> sum (2 ^ m) (avoids l) * 2 ^ length l = 2 ^ m.
Proof.
  induction 1 as [|x l Hx _ IH]; intros Hrange; simpl.
  - rewrite sum_const, pow_INR. replace (INR 2) with 2 by (simpl; ring). ring.
  - rewrite (sum_ext _ _ (fun s => avoids l s - if Nat.testbit s x then avoids l s else 0))
      by (intros s _; destruct (Nat.testbit s x); ring).
    rewrite sum_minus, sum_halves, <- IH by auto using avoids_ignores, in_eq, in_cons. lra.
Qed.

(** How many sets hold x, and nothing that comes before it in an order. *)
Lemma count_first m before x after :
  order m (before ++ x :: after) ->
  sum (2 ^ m) (fun s => if Nat.testbit s x then avoids before s else 0) = 2 ^ length after.
Proof.
  intros Ho. pose proof (Permutation_NoDup Ho (seq_NoDup m 0)) as Hdistinct.
  assert (Hrange : forall y, In y (before ++ x :: after) -> (y < m)%nat)
    by (intros y; apply (in_order m _ y Ho)).
  rewrite sum_halves; [|apply Hrange, in_elt|].
  - apply Rmult_eq_reg_r with (2 * 2 ^ length before); [|apply (pow_nonzero 2 (S _)); lra].
    transitivity (2 ^ m).
    + rewrite <- (count_avoiding m before); [field| |auto using in_or_app].
      revert Hdistinct. generalize (x :: after). intros rest.
      induction rest as [|y rest IH]; [now rewrite app_nil_r|eauto using NoDup_remove_1].
    + rewrite <- (seq_length m 0), Ho, app_length, pow_add. simpl. ring.
  - apply avoids_ignores. apply NoDup_remove_2 in Hdistinct. auto using in_or_app.
Qed.

Lemma set_not_empty m s : (0 < s < 2 ^ m)%nat -> exists x, (x < m)%nat /\ Nat.testbit s x = true.
Proof.
  intros Hs. exists (Nat.log2 s). split; [now apply Nat.log2_lt_pow2|apply Nat.bit_log2; lia].
Qed.

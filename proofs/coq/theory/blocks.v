(** The numbers from 0 on, cut into consecutive blocks of given sizes. *)

From Coq Require Import Lia.
From Aliquot Require Import definitions.

Section Blocks.
  Variable size : nat -> nat.

  (** Where block i starts. So n blocks have [start n] members in all. *)
  Fixpoint start (i : nat) : nat :=
    match i with O => O | S k => start k + size k end.

  (** Which of the first n blocks holds c. *)
  Fixpoint block (n c : nat) : nat :=
    match n with O => O | S k => if c <? start k then block k c else k end.

  Lemma INR_start n : INR (start n) = sum n (fun i => INR (size i)).
  Proof. induction n as [|n IH]; [reflexivity|]. cbn [start sum]. now rewrite plus_INR, IH. Qed.

  Lemma start_lt i n : (i < n -> start i + size i <= start n)%nat.
  Proof. induction 1; simpl in *; lia. Qed.

  Lemma block_member n i k : (i < n -> k < size i -> block n (start i + k) = i)%nat.
  Proof.
    intros Hi Hk. induction Hi as [|n Hi IH]; simpl.
    - destruct (Nat.ltb_spec (start i + k) (start i)); lia.
    - apply start_lt in Hi. destruct (Nat.ltb_spec (start i + k) (start n)); lia.
  Qed.

  Lemma block_cover n c : (c < start n -> exists i k, i < n /\ k < size i /\ c = start i + k)%nat.
  Proof.
    induction n as [|n IH]; simpl; intros Hc; [lia|].
    destruct (Nat.lt_ge_cases c (start n)) as [(i & k & Hik)%IH|Hlast].
    - exists i, k. lia.
    - exists n, (c - start n)%nat. lia.
  Qed.

  Lemma sum_blocks n f :
    sum (start n) f = sum n (fun i => sum (size i) (fun k => f (start i + k)%nat)).
  Proof.
    induction n as [|n IH]; simpl; [reflexivity|]. rewrite <- IH.
    induction (size n) as [|k IHk]; simpl.
    - rewrite Nat.add_0_r. ring.
    - rewrite Nat.add_succ_r. simpl. rewrite IHk. ring.
  Qed.
End Blocks.

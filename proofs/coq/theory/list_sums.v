(** Sums over lists, and how they relate to sums over 0, ..., n - 1. *)

From Coq Require Import Permutation Lra.
From Aliquot Require Import definitions theory.sums.

Fixpoint sum_over {A} (f : A -> R) (l : list A) : R :=
  match l with nil => 0 | a :: rest => f a + sum_over f rest end.

Lemma sum_split a b f : sum (a + b) f = sum a f + sum b (fun x => f (a + x)%nat).
Proof.
  induction b as [|b IH]; cbn [sum].
  - rewrite Nat.add_0_r. ring.
  - rewrite Nat.add_succ_r. cbn [sum]. rewrite IH. ring.
Qed.

Lemma sum_first n f : sum (S n) f = f O + sum n (fun x => f (S x)).
Proof. rewrite (sum_split 1 n). cbn. ring. Qed.

Lemma sum_over_map {A B} (f : B -> R) (h : A -> B) l :
  sum_over f (map h l) = sum_over (fun a => f (h a)) l.
Proof. induction l as [|a l IH]; cbn; congruence. Qed.

Lemma sum_over_permutation {A} (f : A -> R) l l' : Permutation l l' -> sum_over f l = sum_over f l'.
Proof. induction 1; cbn; lra. Qed.

Lemma sum_over_nth {A} (f : A -> R) default l :
  sum_over f l = sum (length l) (fun k => f (nth k l default)).
Proof. induction l as [|a l IH]; [easy|]. cbn [length sum_over]. now rewrite sum_first, IH. Qed.

Lemma sum_over_distinct n f l :
  NoDup l -> (forall x, In x l -> (x < n)%nat) ->
  sum_over f l = sum n (fun x => if in_dec Nat.eq_dec x l then f x else 0).
Proof.
  induction 1 as [|a l Hnew _ IH]; intros Hbelow; [now rewrite sum_zero|].
  cbn [sum_over]. rewrite IH, <- (sum_all_on n a (f a)), <- sum_plus by auto with datatypes.
  apply sum_ext. intros x _. unfold all_on.
  destruct (Nat.eq_dec x a) as [->|Hother], (in_dec _ _ l), (in_dec _ _ (a :: l));
    cbn [In] in *; (lra || intuition congruence).
Qed.

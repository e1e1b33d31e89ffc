(** Sorting indices by a real key, from the greatest down. *)

From Coq Require Import Lra Permutation Sorted.
From Aliquot Require Import definitions.

Section Sorting.
  Variable key : nat -> R.

  Fixpoint insert (i : nat) (l : list nat) : list nat :=
    match l with
    | nil => i :: nil
    | j :: rest => if Rle_dec (key j) (key i) then i :: l else j :: insert i rest
    end.

  Definition sort_down (l : list nat) : list nat := fold_right insert nil l.

  Lemma insert_permutation i l : Permutation (insert i l) (i :: l).
  Proof.
    induction l as [|j l IH]; simpl; [reflexivity|].
    destruct (Rle_dec (key j) (key i)); [reflexivity|]. rewrite IH. apply perm_swap.
  Qed.

  Lemma sort_down_permutation l : Permutation (sort_down l) l.
  Proof. induction l as [|i l IH]; simpl; [reflexivity|]. now rewrite insert_permutation, IH. Qed.

  Lemma sort_down_sorted l : StronglySorted (fun i j => key j <= key i) (sort_down l).
  Proof.
    induction l as [|i l Hsorted]; simpl; [constructor|].
    induction Hsorted as [|j rest Hrest IH Hbelow]; simpl; [repeat constructor|].
    destruct (Rle_dec (key j) (key i)) as [Hle|Hgt].
    - constructor; constructor; [assumption..|]. revert Hbelow. apply Forall_impl. intros k. lra.
    - constructor; [assumption|]. rewrite insert_permutation. constructor; [lra|assumption].
  Qed.
End Sorting.

(** Merge sort in little stack: the standard library's recurses once for each member. *)

From Coq Require Import List Permutation Sorted.
Import ListNotations.

Section Sorting.
  Context {A : Type} (precedes : A -> A -> bool).

  Fixpoint merge_onto (l : list A) : list A -> list A -> list A :=
    fix merge_with r done :=
      match l, r with
      | [], _ => rev_append done r
      | _, [] => rev_append done l
      | a :: l', b :: r' =>
          if precedes a b then merge_onto l' r (a :: done) else merge_with r' (b :: done)
      end.
  Definition merge (l r : list A) : list A := merge_onto l r [].

  (** Members are dealt to the two sides in turn, which keeps the tree balanced. *)
  Inductive Tree := Leaf | Node (a : A) (left right : Tree).

  Fixpoint deal (t : Tree) (a : A) : Tree :=
    match t with Leaf => Node a Leaf Leaf | Node b l r => Node a (deal r b) l end.

  Fixpoint collect (t : Tree) : list A :=
    match t with Leaf => [] | Node a l r => merge [a] (merge (collect l) (collect r)) end.

  Definition sort (l : list A) : list A := collect (fold_left deal l Leaf).

  Variable order : A -> A -> Prop.
  Hypothesis Hdecides : forall a b, if precedes a b then order a b else order b a.
  Hypothesis Htransitive : forall a b c, order a b -> order b c -> order a c.

  Definition sorts (l sorted : list A) : Prop :=
    Permutation l sorted /\ StronglySorted order sorted.

  Lemma sorts_cons a b l r t :
    order a b -> Forall (order a) l -> Forall (order b) r ->
    sorts (l ++ b :: r) t -> sorts (a :: l ++ b :: r) (a :: t).
  Proof using Htransitive.
    intros Hab Hl Hr [Hsame Hsorted]. split; constructor; auto.
    rewrite <- Hsame. apply Forall_app. eauto using Forall_impl.
  Qed.

  Lemma merge_onto_sorts l : StronglySorted order l -> forall r, StronglySorted order r ->
    forall done, exists t, merge_onto l r done = rev done ++ t /\ sorts (l ++ r) t.
  Proof using Hdecides Htransitive.
    induction 1 as [|a l Hl IHl Ha].
    { intros r Hr done. exists r. destruct r; cbn; now rewrite rev_append_rev. }
    induction 1 as [|b r Hr IHr Hb]; intros done.
    { exists (a :: l). cbn. rewrite rev_append_rev, app_nil_r. repeat split; now constructor. }
    cbn [merge_onto] in *. specialize (Hdecides a b) as Hab. destruct (precedes a b).
    - destruct (IHl (b :: r) (SSorted_cons _ Hr Hb) (a :: done)) as (t & -> & Ht).
      exists (a :: t). split; [apply app_assoc_reverse | now apply sorts_cons].
    - destruct (IHr (b :: done)) as (t & -> & Ht).
      exists (b :: t). split; [apply app_assoc_reverse|].
      unfold sorts in *. rewrite Permutation_app_comm in Ht |- *. now apply sorts_cons.
  Qed.

  Lemma merge_sorts l l' r r' : sorts l l' -> sorts r r' -> sorts (l ++ r) (merge l' r').
  Proof using Hdecides Htransitive.
    intros [Hl Hl'] [Hr Hr']. unfold merge, sorts.
    destruct (merge_onto_sorts l' Hl' r' Hr' []) as (t & -> & Ht). now rewrite Hl, Hr.
  Qed.

  Fixpoint members (t : Tree) : list A :=
    match t with Leaf => [] | Node a l r => a :: members l ++ members r end.

  Lemma collect_sorts t : sorts (members t) (collect t).
  Proof using Hdecides Htransitive.
    induction t as [|a l IHl r IHr]; [repeat constructor|].
    apply (merge_sorts [a]); [repeat constructor | now apply merge_sorts].
  Qed.

  Lemma members_deal t : forall a, Permutation (members (deal t a)) (a :: members t).
  Proof.
    induction t as [|b l _ r IH]; intros a; cbn; [easy|].
    rewrite IH. repeat constructor. apply Permutation_app_comm.
  Qed.

  Lemma sort_sorts l : sorts l (sort l).
  Proof using Hdecides Htransitive.
    enough (Hdealt : Permutation l (members (fold_left deal l Leaf)))
      by (unfold sorts; rewrite Hdealt at 1; apply collect_sorts).
    induction l as [|a l IH] using rev_ind; [easy|].
    rewrite fold_left_app. cbn. rewrite members_deal, <- IH.
    symmetry. apply Permutation_cons_append.
  Qed.
End Sorting.

(** Lists of all orders of the alternatives and of all choices of the agents, and their lengths. *)

From Coq Require Import Arith Lia List Permutation.
Import ListNotations.

(** * Lists whose members differ in pairs *)

Section Pairs.
  Context {A B : Type} (Q : A -> A -> Prop) (P : B -> B -> Prop).

  Lemma pairs_map (f : A -> B) l :
    ForallOrdPairs Q l -> (forall a b, In a l -> In b l -> Q a b -> P (f a) (f b)) ->
    ForallOrdPairs P (map f l).
  Proof.
    induction 1 as [|a l Ha _ IH]; intros Hf; simpl; constructor.
    - rewrite Forall_map. rewrite Forall_forall in *. auto using in_eq, in_cons.
    - auto using in_cons.
  Qed.

  Lemma pairs_app l l' :
    ForallOrdPairs P l -> ForallOrdPairs P l' -> (forall a b, In a l -> In b l' -> P a b) ->
    ForallOrdPairs P (l ++ l').
  Proof.
    induction 1 as [|a l Ha _ IH]; intros Hl' Hacross; [assumption|]. simpl. constructor.
    - apply Forall_app. split; [assumption|]. apply Forall_forall. auto using in_eq.
    - auto using in_cons.
  Qed.

  Lemma pairs_flat_map (f : A -> list B) l :
    NoDup l -> (forall a, In a l -> ForallOrdPairs P (f a)) ->
    (forall a b x y, a <> b -> In x (f a) -> In y (f b) -> P x y) ->
    ForallOrdPairs P (flat_map f l).
  Proof.
    induction 1 as [|a l Ha _ IH]; intros Hwithin Hacross; [constructor|].
    apply pairs_app; auto using in_eq, in_cons.
    intros x y Hx (b & Hb & Hy)%in_flat_map. apply (Hacross a b); congruence.
  Qed.

  (** If each member of [l] has a name, and members of the same name do not differ, then there are
      at least as many names. *)
  Lemma pigeonhole (named : A -> B -> Prop) l :
    (forall a a' b, named a b -> named a' b -> ~ Q a a') -> ForallOrdPairs Q l ->
    forall names, (forall a, In a l -> exists b, In b names /\ named a b) ->
    length l <= length names.
  Proof.
    intros Hsame. induction 1 as [|a l Ha _ IH]; intros names Hnamed; [apply Nat.le_0_l|].
    destruct (Hnamed a (in_eq a l)) as (b & (before & after & ->)%in_split & Hab).
    enough (length l <= length (before ++ after)) by (rewrite app_length in *; simpl; lia).
    apply IH. intros a' Ha'.
    destruct (Hnamed a' (in_cons a a' l Ha')) as (b' & [->|Hb']%in_elt_inv & Hab'); [|eauto].
    rewrite Forall_forall in Ha. now destruct (Hsame a a' b Hab Hab' (Ha a' Ha')).
  Qed.
End Pairs.

Lemma flat_map_length {A B} (f : A -> list B) l k :
  (forall a, In a l -> length (f a) = k) -> length (flat_map f l) = length l * k.
Proof.
  induction l as [|a l IH]; intros Hk; simpl; [reflexivity|].
  rewrite app_length, IH, Hk; auto using in_eq, in_cons.
Qed.

(** * Orders *)

(** The ways to list [k] members of [l]. *)
Fixpoint arrangements (k : nat) (l : list nat) : list (list nat) :=
  match k with
  | O => [[]]
  | S k => flat_map (fun x => map (cons x) (arrangements k (remove Nat.eq_dec x l))) l
  end.

Lemma remove_member x l k :
  NoDup l -> length l = S k -> In x l ->
  let rest := remove Nat.eq_dec x l in Permutation l (x :: rest) /\ NoDup rest /\ length rest = k.
Proof.
  intros Hl Hk (before & after & ->)%in_split. apply NoDup_remove in Hl as [Hrest Hx].
  rewrite remove_app, remove_cons, <- remove_app, notin_remove by assumption.
  repeat split; [symmetry; apply Permutation_middle|assumption|].
  rewrite app_length in *. simpl in Hk. lia.
Qed.

Lemma arrangements_length k :
  forall l, NoDup l -> length l = k -> length (arrangements k l) = fact k.
Proof.
  induction k as [|k IH]; intros l Hl Hk; [reflexivity|].
  cbn [arrangements]. rewrite (flat_map_length _ _ (fact k)), Hk; [reflexivity|].
  intros x Hx. rewrite map_length. apply IH; now apply (remove_member x l k).
Qed.

Lemma in_arrangements k :
  forall l o, NoDup l -> length l = k -> In o (arrangements k l) <-> Permutation l o.
Proof.
  induction k as [|k IH]; intros l o Hl Hk; simpl.
  - apply length_zero_iff_nil in Hk as ->. split; [now intros [<-|[]]|].
    intros ->%Permutation_nil. now left.
  - rewrite in_flat_map. split.
    + intros (x & Hx & (o' & <- & Ho')%in_map_iff).
      destruct (remove_member x l k Hl Hk Hx) as (Hperm & Hrest & Hlength).
      now apply (perm_trans Hperm), perm_skip, IH.
    + intros Ho. destruct o as [|x o]; [now rewrite Ho in Hk|].
      assert (Hx : In x l) by (rewrite Ho; apply in_eq).
      destruct (remove_member x l k Hl Hk Hx) as (Hperm & Hrest & Hlength).
      exists x. split; [assumption|]. apply in_map, IH; [assumption..|].
      apply Permutation_cons_inv with x. now rewrite <- Hperm.
Qed.

Lemma arrangements_differ k :
  forall l, NoDup l -> length l = k -> ForallOrdPairs (fun o o' => o <> o') (arrangements k l).
Proof.
  induction k as [|k IH]; intros l Hl Hk; [repeat constructor|].
  apply pairs_flat_map; [assumption| |].
  - intros x Hx. eapply pairs_map; [apply IH; now apply (remove_member x l k)|congruence].
  - intros x y ? ? Hne (o & <- & _)%in_map_iff (o' & <- & _)%in_map_iff. congruence.
Qed.

(** An order lists each of the m alternatives once. *)
Definition order (m : nat) (o : list nat) : Prop := Permutation (seq 0 m) o.

Lemma in_order m o x : order m o -> In x o <-> x < m.
Proof. unfold order. intros <-. rewrite in_seq. lia. Qed.

Lemma all_orders m :
  exists orders, length orders = fact m /\ (forall o, In o orders <-> order m o) /\
                 ForallOrdPairs (fun o o' => o <> o') orders.
Proof.
  exists (arrangements m (seq 0 m)). unfold order.
  auto 6 using arrangements_length, in_arrangements, arrangements_differ, seq_NoDup, seq_length.
Qed.

(** * Choices *)

(** size(0) * ... * size(n - 1). *)
Fixpoint combinations (n : nat) (size : nat -> nat) : nat :=
  match n with O => 1 | S k => size k * combinations k size end.

(** The ways in which each of n agents can choose one of her options. *)
Fixpoint choices (n : nat) (options : nat -> list nat) : list (nat -> nat) :=
  match n with
  | O => [fun _ => 0]
  | S k => flat_map (fun x => map (fun c i => if i =? k then x else c i) (choices k options))
                    (options k)
  end.

Lemma choices_length n options :
  length (choices n options) = combinations n (fun i => length (options i)).
Proof.
  induction n as [|n IH]; [reflexivity|]. apply flat_map_length. intros x _. now rewrite map_length.
Qed.

Lemma choices_sound n options :
  forall c i, In c (choices n options) -> i < n -> In (c i) (options i).
Proof.
  induction n as [|n IH]; [easy|].
  intros ? i (x & Hx & (c & <- & Hc)%in_map_iff)%in_flat_map Hi.
  destruct (Nat.eqb_spec i n) as [->|Hne]; [assumption|]. apply IH; [assumption|lia].
Qed.

Lemma choices_complete n options (P : nat -> nat -> Prop) :
  (forall i, i < n -> exists x, In x (options i) /\ P i x) ->
  exists c, In c (choices n options) /\ forall i, i < n -> P i (c i).
Proof.
  induction n as [|n IH]; intros Hall; [exists (fun _ => 0); split; [now left|easy]|].
  destruct IH as (c & Hc & HP); [auto|]. destruct (Hall n) as (x & Hx & HPx); [auto|].
  exists (fun i => if i =? n then x else c i). split.
  - apply in_flat_map. exists x. split; [assumption|]. apply in_map_iff. now exists c.
  - intros i Hi. destruct (Nat.eqb_spec i n) as [->|Hne]; [assumption|]. apply HP. lia.
Qed.

Lemma choices_differ n options :
  (forall i, NoDup (options i)) ->
  ForallOrdPairs (fun c c' => exists i, i < n /\ c i <> c' i) (choices n options).
Proof.
  intros Hoptions. induction n as [|n IH]; [repeat constructor|].
  apply pairs_flat_map; [apply Hoptions| |].
  - intros x _. apply (pairs_map _ _ _ _ IH). intros c c' _ _ (i & Hi & Hne).
    exists i. destruct (Nat.eqb_spec i n); lia.
  - intros x y ? ? Hne (c & <- & _)%in_map_iff (c' & <- & _)%in_map_iff.
    exists n. rewrite Nat.eqb_refl. lia.
Qed.

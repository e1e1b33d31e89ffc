(** Sparse vectors. Work on one is in proportion to its table, whatever the dimension. *)

From Coq Require Import FMapFacts QArith Qreals Lra FunctionalExtensionality.
From Aliquot Require Import definitions theory.sums theory.list_sums.
From Aliquot Require Import checker.claims checker.results checker.fractions.
Open Scope R_scope.

Module TableFacts := FMapFacts.WFacts_fun OrderedTypeEx.Nat_as_OT Table.

Definition set : nat -> Q -> Vector -> Vector := @Table.add Q.

(** The positions that the table lists. *)
Definition positions (a : Vector) : list nat := map' fst (Table.elements a).

Definition fits (n : nat) (a : Vector) : Prop := forall x, In x (positions a) -> (x < n)%nat.

(** The sum of a(x) * f(x). *)
Definition weigh (a : Vector) (f : nat -> Q) : Q :=
  total (fun x => get a x * f x)%exact (positions a).

Definition add_up (a : Vector) : Q := total (get a) (positions a).

(** b + c * a. *)
Definition add_scaled (c : Q) (a b : Vector) : Vector :=
  fold_left (fun b x => set x (get b x + c * get a x)%exact b) (positions a) b.

(** f(x) at each position that [a] lists. *)
Definition tabulate (f : nat -> Q) (a : Vector) : Vector := Table.mapi (fun x _ => f x) a.

Definition same (a b : Vector) : bool :=
  let agree x := (get a x =? get b x)%exact in
  forallb agree (positions a) && forallb agree (positions b).

(** The positions where it is positive. *)
Definition support (a : Vector) : list nat := select (fun x => 0 <? get a x)%exact (positions a).

Definition nonnegative (a : Vector) : bool := forallb (fun x => 0 <=? get a x)%exact (positions a).

(** * Meaning *)

Lemma Q2R_get a x : Q2R (get a x) = reals a x.
Proof. reflexivity. Qed.

Lemma reals_zeros x : reals zeros x = 0.
Proof. apply RMicromega.Q2R_0. Qed.

Lemma reals_set x q a y : reals (set x q a) y = if Nat.eq_dec x y then Q2R q else reals a y.
Proof.
  unfold reals, get, set. destruct (Nat.eq_dec x y).
  - now rewrite TableFacts.add_eq_o.
  - now rewrite TableFacts.add_neq_o.
Qed.

#[export] Hint Rewrite Q2R_get reals_zeros : real.

Lemma in_positions a x : In x (positions a) <-> Table.In x a.
Proof.
  unfold positions. rewrite map'_map, in_map_iff, TableFacts.elements_in_iff. split.
  - intros ([y q] & <- & Hin). exists q. apply InA_alt. now exists (y, q).
  - intros [q ([y r] & [Hy _] & Hin)%InA_alt]. now exists (y, r).
Qed.

Lemma positions_distinct a : NoDup (positions a).
Proof.
  unfold positions. rewrite map'_map.
  induction (Table.elements_3w a) as [|pair l Hnew _ IH]; constructor; [|exact IH].
  intros (other & Hsame & Hin)%in_map_iff. apply Hnew, InA_alt. now exists other.
Qed.

Lemma reals_unlisted a x : ~ In x (positions a) -> reals a x = 0.
Proof.
  rewrite in_positions, TableFacts.not_find_in_iff. unfold reals, get. intros ->.
  apply RMicromega.Q2R_0.
Qed.

Lemma positive_listed a x : 0 < reals a x -> In x (positions a).
Proof.
  destruct (in_dec Nat.eq_dec x (positions a)) as [|Hout%reals_unlisted]; [easy | lra].
Qed.

Lemma positive_fits n a x : fits n a -> 0 < reals a x -> (x < n)%nat.
Proof. auto using positive_listed. Qed.

Lemma fits_zeros n : fits n zeros.
Proof. intros x []. Qed.

Lemma fits_set n x q a : (x < n)%nat -> fits n a -> fits n (set x q a).
Proof.
  intros Hx Ha y [<-|Hy%in_positions]%in_positions%TableFacts.add_in_iff; auto.
Qed.

Lemma total_positions n a f :
  fits n a -> (forall x, (x < n)%nat -> reals a x = 0 -> Q2R (f x) = 0) ->
  Q2R (total f (positions a)) = sum n (fun x => Q2R (f x)).
Proof.
  intros Ha Hf. rewrite total_sum_over, (sum_over_distinct n) by auto using positions_distinct.
  apply sum_ext. intros x Hx. destruct (in_dec _ x _); [easy|].
  symmetry. auto using reals_unlisted.
Qed.

Lemma weigh_sum n a f : fits n a -> Q2R (weigh a f) = sum n (fun x => reals a x * Q2R (f x)).
Proof.
  intros Ha. unfold weigh. rewrite (total_positions n); [|exact Ha|].
  - apply sum_ext. intros x _. apply Q2R_mult.
  - intros x _ Hzero. autorewrite with real. rewrite Hzero. ring.
Qed.

Lemma add_up_sum n a : fits n a -> Q2R (add_up a) = sum n (reals a).
Proof. intros Ha. now apply total_positions. Qed.

Lemma reals_add_scaled c a b y : reals (add_scaled c a b) y = reals b y + Q2R c * reals a y.
Proof.
  transitivity (reals b y + Q2R c * if in_dec Nat.eq_dec y (positions a) then reals a y else 0).
  - unfold add_scaled. revert b.
    induction (positions_distinct a) as [|x l Hnew _ IH]; intros b; cbn [fold_left]; [cbn; ring|].
    rewrite IH, reals_set. cbn [in_dec list_rec list_rect]. fold (in_dec Nat.eq_dec y l).
    destruct (Nat.eq_dec x y) as [->|], (in_dec _ y l); try easy. autorewrite with real. ring.
  - destruct (in_dec _ y _) as [|Hout]; [easy|]. now rewrite (reals_unlisted _ _ Hout).
Qed.

Lemma reals_tabulate f a x :
  reals (tabulate f a) x = if in_dec Nat.eq_dec x (positions a) then Q2R (f x) else 0.
Proof.
  unfold reals, get, tabulate. rewrite TableFacts.mapi_o by now intros ? ? _ ->.
  destruct (in_dec _ x _) as [Hx|Hx]; rewrite in_positions, TableFacts.in_find_iff in Hx;
    destruct (Table.find x a); try easy; [now destruct Hx | apply RMicromega.Q2R_0].
Qed.

Lemma same_true a b : same a b = true <-> reals a = reals b.
Proof.
  unfold same. rewrite Bool.andb_true_iff, !forallb_forall. setoid_rewrite eqb_true. split.
  - intros [Ha Hb]. extensionality x.
    destruct (in_dec Nat.eq_dec x (positions a)); [now apply Ha|].
    destruct (in_dec Nat.eq_dec x (positions b)); [now apply Hb | now rewrite !reals_unlisted].
  - intros Hsame. split; intros x _; now rewrite !Q2R_get, Hsame.
Qed.

Lemma in_support a x : In x (support a) <-> 0 < reals a x.
Proof.
  unfold support. rewrite in_select. autorewrite with real. intuition auto using positive_listed.
Qed.

Lemma support_distinct a : NoDup (support a).
Proof.
  unfold support. rewrite select_filter. apply NoDup_rev, NoDup_filter, positions_distinct.
Qed.

Lemma nonnegative_reals a x : nonnegative a = true -> 0 <= reals a x.
Proof.
  unfold nonnegative. rewrite forallb_forall. intros Hall.
  destruct (in_dec Nat.eq_dec x (positions a)) as [Hin%Hall|Hout%reals_unlisted]; [|lra].
  now autorewrite with real in Hin.
Qed.

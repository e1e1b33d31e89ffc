(** Computations that may refuse their input, and loops over lists.

    A list can have millions of members, so every loop here is tail-recursive. The standard
    library's [map], [length], [combine] and [rev] are not. *)

From Coq Require Import Lia String List.
Import ListNotations.

(** * Results *)

Inductive Refusal := NotProved | Malformed | OverLimit | UnknownClaim.

(** One step of a JSON path. *)
Inductive Step := Key (key : string) | Index (position : nat).

Inductive result (A : Type) :=
| Ok (value : A)
| Refused (kind : Refusal) (path : list Step) (cause : string).
Arguments Ok {A}.
Arguments Refused {A}.

Notation not_proved := (Refused NotProved []).
Notation malformed := (Refused Malformed []).
Notation over_limit := (Refused OverLimit []).

Definition bind {A B} (r : result A) (next : A -> result B) : result B :=
  match r with Ok a => next a | Refused kind path cause => Refused kind path cause end.

Notation "'let*' x := r 'in' next" := (bind r (fun x => next))
  (at level 200, x pattern, r at level 200, next at level 200).

(** A notation and not a function, so that the message is built only when the test fails. *)
Notation "'require' test 'else' refusal 'in' next" := (if test then next else refusal)
  (at level 200, test at level 200, refusal at level 200, next at level 200, only parsing).

(** A refusal by [r] is about the part of the input at [step]. *)
Definition within {A} (step : Step) (r : result A) : result A :=
  match r with Ok _ => r | Refused kind path cause => Refused kind (step :: path) cause end.

(** * What a result guarantees unless it is a refusal *)

Definition ensures {A} (r : result A) (P : A -> Prop) : Prop :=
  match r with Ok a => P a | Refused _ _ _ => True end.

Lemma ensures_weaken {A} (r : result A) (P Q : A -> Prop) :
  ensures r P -> (forall a, P a -> Q a) -> ensures r Q.
Proof. destruct r; cbn; auto. Qed.

Lemma ensures_bind {A B} (r : result A) (next : A -> result B) P Q :
  ensures r P -> (forall a, P a -> ensures (next a) Q) -> ensures (bind r next) Q.
Proof. destruct r; cbn; auto. Qed.

Lemma ensures_skip {A B} (r : result A) (next : A -> result B) Q :
  (forall a, ensures (next a) Q) -> ensures (bind r next) Q.
Proof. destruct r; cbn; auto. Qed.

Lemma ensures_require {A} (test : bool) (next : result A) kind path cause P :
  (test = true -> ensures next P) -> ensures (if test then next else Refused kind path cause) P.
Proof. destruct test; cbn; auto. Qed.

Lemma ensures_within {A} step (r : result A) P : ensures r P -> ensures (within step r) P.
Proof. destruct r; cbn; auto. Qed.

(** Each passes one line of a computation: a [let*] by a lemma about it, a [let*] of which nothing
    need be known, and a [require]. *)
Tactic Notation "step" uconstr(lemma) "as" simple_intropattern(a) simple_intropattern(H) :=
  eapply ensures_bind; [repeat apply ensures_within; eapply lemma; eauto | intros a H; cbn beta].
Tactic Notation "skip" "as" simple_intropattern(a) := apply ensures_skip; intros a.
Tactic Notation "passed" "as" simple_intropattern(H) := apply ensures_require; intros H.

(** * Loops *)

Section Loop.
  Context {A State : Type} (body : nat -> A -> State -> result State).

  Fixpoint loop_from (k : nat) (l : list A) (state : State) : result State :=
    match l with
    | [] => Ok state
    | a :: rest => let* next := body k a state in loop_from (S k) rest next
    end.

  (** Runs [body] on each member and its position, up to the first refusal. *)
  Definition loop := loop_from 0.

  Lemma loop_invariant (I : nat -> State -> Prop) l start :
    I 0 start ->
    (forall k a state, nth_error l k = Some a -> I k state -> ensures (body k a state) (I (S k))) ->
    ensures (loop l start) (I (length l)).
  Proof.
    intros Hstart Hbody.
    enough (Hrest : forall rest done state, l = done ++ rest -> I (length done) state ->
              ensures (loop_from (length done) rest state) (I (length l)))
      by exact (Hrest l [] start eq_refl Hstart).
    induction rest as [|a rest IH]; intros done state Hl Hstate; cbn [loop_from].
    - now rewrite Hl, app_nil_r.
    - eapply ensures_bind.
      + apply Hbody; [|exact Hstate]. now rewrite Hl, nth_error_app2, PeanoNat.Nat.sub_diag.
      + intros next. rewrite <- (last_length done a). apply IH. now rewrite <- app_assoc.
  Qed.
End Loop.

Definition for_each {A} (test : nat -> A -> result unit) (l : list A) : result unit :=
  loop (fun k a _ => test k a) l tt.

Lemma for_each_ensures {A} test (l : list A) (P : nat -> A -> Prop) :
  (forall k a, nth_error l k = Some a -> ensures (test k a) (fun _ => P k a)) ->
  ensures (for_each test l) (fun _ => forall k a, nth_error l k = Some a -> P k a).
Proof.
  intros Htest. eapply ensures_weaken.
  - apply (loop_invariant _ (fun n _ => forall k a, k < n -> nth_error l k = Some a -> P k a)).
    + lia.
    + intros n b _ Hb Hbefore. apply (ensures_weaken _ _ _ (Htest n b Hb)). intros _ HP k a Hk Ha.
      destruct (PeanoNat.Nat.eq_dec k n) as [->|Hother]; [congruence | apply Hbefore; [lia|easy]].
  - cbn. intros _ Hall k a Ha. apply Hall; [apply nth_error_Some; congruence | exact Ha].
Qed.

(** Every member must pass the test. [fault] says what is wrong with the first that does not. *)
Definition require_all {A} (test : A -> bool) (fault : A -> string) (l : list A) : result unit :=
  match find (fun a => negb (test a)) l with Some a => not_proved (fault a) | None => Ok tt end.

Lemma require_all_ensures {A} test fault (l : list A) :
  ensures (require_all test fault l) (fun _ => forall a, In a l -> test a = true).
Proof.
  unfold require_all. destruct (find _ _) eqn:Hnone; [easy|].
  intros a Ha. now apply Bool.negb_false_iff, (find_none _ _ Hnone).
Qed.

Definition if_present {A} (found : option A) (test : A -> result unit) : result unit :=
  match found with Some a => test a | None => Ok tt end.

Lemma if_present_ensures {A} (found : option A) test (P : A -> Prop) :
  (forall a, found = Some a -> ensures (test a) (fun _ => P a)) ->
  ensures (if_present found test) (fun _ => forall a, found = Some a -> P a).
Proof.
  intros Htest. destruct found as [a|]; [|easy].
  apply (ensures_weaken _ _ _ (Htest a eq_refl)). now intros _ HP b [= <-].
Qed.

Definition traverse {A B} (f : nat -> A -> result B) (l : list A) : result (list B) :=
  let* backwards := loop (fun k a done => let* b := f k a in Ok (b :: done)) l [] in
  Ok (rev' backwards).

Lemma rev'_rev {A} (l : list A) : rev' l = rev l.
Proof. symmetry. apply rev_alt. Qed.

Lemma traverse_ensures {A B} (f : nat -> A -> result B) l (P : B -> Prop) :
  (forall k a, In a l -> ensures (f k a) P) ->
  ensures (traverse f l) (fun r => length r = length l /\ Forall P r).
Proof.
  intros Hf. eapply ensures_bind.
  - apply (loop_invariant _ (fun k done => length done = k /\ Forall P done)); [easy|].
    intros k a done Ha%nth_error_In [<- Hdone]. step Hf as b Hb. cbn. auto.
  - intros done [Hlength Hall]. cbn. rewrite rev'_rev, rev_length. auto using Forall_rev.
Qed.

(** * Lists *)

Definition is_empty {A} (l : list A) : bool := match l with [] => true | _ => false end.

Lemma is_empty_true {A} (l : list A) : is_empty l = true <-> forall a, ~ In a l.
Proof. destruct l as [|a l]; split; try easy. intros Hnone. destruct (Hnone a). now left. Qed.

Definition size {A} (l : list A) : nat := fold_left (fun n _ => S n) l 0.

Lemma size_length {A} (l : list A) : size l = length l.
Proof. apply fold_left_length. Qed.

Definition map' {A B} (f : A -> B) (l : list A) : list B :=
  rev' (fold_left (fun done a => f a :: done) l []).

Lemma map'_map {A B} (f : A -> B) l : map' f l = map f l.
Proof.
  unfold map'. rewrite rev'_rev. induction l as [|a l IH] using rev_ind; [easy|].
  rewrite fold_left_app, map_app. cbn. now rewrite IH.
Qed.

(** The members that pass the test, backwards. *)
Definition select {A} (test : A -> bool) (l : list A) : list A :=
  fold_left (fun kept a => if test a then a :: kept else kept) l [].

Lemma select_filter {A} (test : A -> bool) l : select test l = rev (filter test l).
Proof.
  unfold select. induction l as [|a l IH] using rev_ind; [easy|].
  rewrite fold_left_app, filter_app, rev_app_distr, IH. cbn. now destruct (test a).
Qed.

Lemma in_select {A} (test : A -> bool) l a : In a (select test l) <-> In a l /\ test a = true.
Proof. rewrite select_filter, <- in_rev. apply filter_In. Qed.

Fixpoint zip_onto {A B} (l : list A) (r : list B) (done : list (A * B)) : list (A * B) :=
  match l, r with
  | a :: l', b :: r' => zip_onto l' r' ((a, b) :: done)
  | _, _ => rev' done
  end.
Definition zip {A B} (l : list A) (r : list B) : list (A * B) := zip_onto l r [].

Lemma zip_combine {A B} (l : list A) (r : list B) : zip l r = combine l r.
Proof.
  enough (Honto : forall done, zip_onto l r done = rev done ++ combine l r) by apply Honto.
  revert r. induction l as [|a l IH]; intros [|b r] done; cbn [zip_onto combine];
    rewrite ?rev'_rev, ?app_nil_r; try reflexivity.
  rewrite IH. cbn. now rewrite <- app_assoc.
Qed.

Lemma nth_error_zip {A B} (l : list A) (r : list B) k a b :
  nth_error (zip l r) k = Some (a, b) <-> nth_error l k = Some a /\ nth_error r k = Some b.
Proof.
  rewrite zip_combine. revert l r.
  induction k as [|k IH]; intros [|c l] [|d r]; cbn; auto; intuition congruence.
Qed.

(** 0, 1, ..., n - 1. *)
Fixpoint below_onto (n : nat) (above : list nat) : list nat :=
  match n with O => above | S k => below_onto k (k :: above) end.
Definition below (n : nat) : list nat := below_onto n [].

Lemma below_seq n : below n = seq 0 n.
Proof.
  enough (Honto : forall above, below_onto n above = seq 0 n ++ above)
    by (unfold below; now rewrite Honto, app_nil_r).
  induction n as [|n IH]; intros above; [easy|].
  cbn [below_onto]. now rewrite IH, seq_S, <- app_assoc.
Qed.

Lemma in_below n x : In x (below n) <-> x < n.
Proof. rewrite below_seq, in_seq. lia. Qed.

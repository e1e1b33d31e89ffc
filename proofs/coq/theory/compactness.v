(** Bolzano and Weierstrass for finitely many bounded coordinates.

    [good e t] says that t is within e of being what we seek. If something is good for each e > 0,
    then such things gather at some point. No sequence is chosen, so no axiom of choice is used. *)

From Coq Require Import Classical Lia Lra Reals.
Open Scope R_scope.

Section Compactness.
  Context {T : Type}.

  Record shrinking (good : R -> T -> Prop) : Prop := {
    shrinking_inhabited : forall e, 0 < e -> exists t, good e t;
    shrinking_nested : forall e e' t, e <= e' -> good e t -> good e' t
  }.

  Lemma shrinking_impl (good good' : R -> T -> Prop) :
    shrinking good -> (forall e t, good e t <-> good' e t) -> shrinking good'.
  Proof. intros [Hinhabited Hnested] Hiff. split; setoid_rewrite <- Hiff; assumption. Qed.

  (** The point is the limit superior of the coordinate. *)
  Lemma cluster_number (good : R -> T -> Prop) (c : T -> R) :
    shrinking good -> (forall e t, good e t -> 0 <= c t <= 1) ->
    exists l, shrinking (fun e t => good e t /\ Rabs (c t - l) <= e).
  Proof.
    intros [Hinhabited Hnested] Hrange.
    set (reached := fun a => forall e, 0 < e -> exists t, good e t /\ a <= c t).
    destruct (completeness reached) as (l & Hupper & Hleast).
    { exists 1. intros a Ha. destruct (Ha 1 Rlt_0_1) as (t & Ht%Hrange & Hat). lra. }
    { exists 0. intros e (t & Ht)%Hinhabited. exists t. split; [assumption|now apply (Hrange e)]. }
    exists l. split; [|intros e e' t Hle [Ht Hnear]; split; [eauto|lra]].
    intros e He. apply NNPP. intros Hnone.
    (* Whatever reaches above l - e would then reach l + e. *)
    enough (l <= l - e) by lra. apply Hleast. intros a Ha. apply Rnot_lt_le. intros Habove.
    enough (l + e <= l) by lra. apply Hupper. intros e' He'.
    destruct (Ha (Rmin e e')) as (t & Ht & Hat); [now apply Rmin_pos|].
    exists t. split; [eauto using Rmin_r|]. apply Rnot_lt_le. intros Hbelow.
    apply Hnone. exists t. split; [eauto using Rmin_l|]. apply Rabs_le. lra.
  Qed.

  (** If each of n coordinates can be pinned to a point of [X], then all can be at once. *)
  Lemma cluster_each {X} (origin : X) (near : nat -> X -> R -> T -> Prop) good n :
    shrinking good ->
    (forall k better, (k < n)%nat -> shrinking better -> (forall e t, better e t -> good e t) ->
       exists l, shrinking (fun e t => better e t /\ near k l e t)) ->
    exists l, shrinking (fun e t => good e t /\ forall k, (k < n)%nat -> near k (l k) e t).
  Proof.
    intros Hgood. induction n as [|n IH]; intros Hpin.
    - exists (fun _ => origin). now apply (shrinking_impl good).
    - destruct IH as (l & Hl); [auto|].
      destruct (Hpin n _ (le_n _) Hl) as (last & Hlast); [tauto|].
      exists (fun k => if k =? n then last else l k). apply (shrinking_impl _ _ Hlast).
      intros e t. split.
      + intros [[Ht Hnear] Hn]. split; [assumption|]. intros k Hk.
        destruct (Nat.eqb_spec k n) as [->|Hne]; [assumption|apply Hnear; lia].
      + intros [Ht Hnear]. repeat split; [assumption| |].
        * intros k Hk. specialize (Hnear k). destruct (Nat.eqb_spec k n); [lia|auto].
        * specialize (Hnear n). rewrite Nat.eqb_refl in Hnear. auto.
  Qed.
End Compactness.

Definition within (n m : nat) (e : R) (p q : nat -> nat -> R) : Prop :=
  forall i, (i < n)%nat -> forall x, (x < m)%nat -> Rabs (p i x - q i x) <= e.

Lemma cluster_matrix n m (good : R -> (nat -> nat -> R) -> Prop) :
  shrinking good -> (forall e p i x, good e p -> (i < n)%nat -> (x < m)%nat -> 0 <= p i x <= 1) ->
  exists limit, forall e, 0 < e -> exists p, good e p /\ within n m e p limit.
Proof.
  intros Hgood Hrange.
  destruct (cluster_each (fun _ => 0)
              (fun i row e p => forall x, (x < m)%nat -> Rabs (p i x - row x) <= e) good n Hgood)
    as (limit & [Hlimit _]); [|now exists limit].
  intros i better Hi Hbetter Hsub.
  apply (cluster_each 0 (fun x l e p => Rabs (p i x - l) <= e) better m Hbetter).
  intros x best Hx Hbest Hsub'. apply (cluster_number best (fun p => p i x)); eauto.
Qed.

(** A function that is bounded below on a set comes arbitrarily close to its infimum there. *)
Lemma near_minimisers {T} (member : T -> Prop) (f : T -> R) floor :
  (exists t, member t) -> (forall t, member t -> floor <= f t) ->
  shrinking (fun e t => member t /\ forall t', member t' -> f t <= f t' + e).
Proof.
  intros (t0 & Ht0) Hfloor. split.
  - intros e He.
    destruct (completeness (fun a => exists t, member t /\ a = - f t)) as (l & Hupper & Hleast).
    { exists (- floor). intros a (t & Ht%Hfloor & ->). lra. }
    { eauto. }
    apply NNPP. intros Hnone. enough (l <= l - e) by lra.
    apply Hleast. intros a (t & Ht & ->). apply Rnot_lt_le. intros Hnear.
    apply Hnone. exists t. split; [assumption|]. intros t' Ht'.
    assert (- f t' <= l) by eauto. lra.
  - intros e e' t Hle [Ht Hnear]. split; [assumption|]. intros t' Ht'%Hnear. lra.
Qed.

(** What holds for every step that is small enough. *)

From Coq Require Import Lia Lra Reals.
Open Scope R_scope.

Definition when_small (P : R -> Prop) : Prop :=
  exists bound, 0 < bound /\ forall e, 0 < e <= bound -> P e.

Lemma when_small_always (P : R -> Prop) : (forall e, 0 < e -> P e) -> when_small P.
Proof. intros HP. exists 1. split; [lra|]. intros e [He _]. auto. Qed.

Lemma when_small_impl {P Q : R -> Prop} :
  when_small P -> (forall e, 0 < e -> P e -> Q e) -> when_small Q.
Proof. intros (bound & Hbound & HP) HQ. exists bound. intuition. Qed.

Lemma when_small_and {P Q} : when_small P -> when_small Q -> when_small (fun e => P e /\ Q e).
Proof.
  intros (a & Ha & HP) (b & Hb & HQ). exists (Rmin a b). split; [now apply Rmin_pos|].
  intros e He. pose proof (Rmin_l a b). pose proof (Rmin_r a b). split; [apply HP|apply HQ]; lra.
Qed.

Lemma when_small_both {P Q} : when_small P -> when_small Q -> exists e, 0 < e /\ P e /\ Q e.
Proof.
  intros HP HQ. destruct (when_small_and HP HQ) as (e & He & Hboth).
  exists e. split; [assumption|apply Hboth; lra].
Qed.

Lemma when_small_all n (P : nat -> R -> Prop) :
  (forall x, (x < n)%nat -> when_small (P x)) ->
  when_small (fun e => forall x, (x < n)%nat -> P x e).
Proof.
  induction n as [|n IH]; intros HP; [now apply when_small_always|].
  apply (when_small_impl (when_small_and (IH ltac:(auto)) (HP n (le_n _)))).
  intros e _ [Hbefore Hlast] x Hx.
  destruct (Nat.eq_dec x n) as [->|Hne]; [assumption|apply Hbefore; lia].
Qed.

(** A gap does not close, at whatever rate it narrows. *)
Lemma when_small_lt rate gap : 0 < gap -> when_small (fun e => e * rate < gap).
Proof.
  intros Hgap. destruct (Rlt_dec 0 rate) as [Hrate|Hrate]; [|apply when_small_always; intros; nra].
  assert (Hhalf : gap / rate / 2 * rate = gap / 2) by (field; lra).
  exists (gap / rate / 2). split; intros; nra.
Qed.

Lemma when_small_le rate gap :
  0 <= gap -> (0 < rate -> 0 < gap) -> when_small (fun e => e * rate <= gap).
Proof.
  intros Hgap Hopen. destruct (Rlt_dec 0 rate) as [Hrate|Hrate].
  - apply (when_small_impl (when_small_lt rate gap (Hopen Hrate))). intros. lra.
  - apply when_small_always. intros. nra.
Qed.

(** What an agent may pay for in an equilibrium, in each model. She has the share [w], the values
    [v] and the strategy [s]; [d] is the distribution over the [m] alternatives.
    theory/characterisation.v proves that these conditions are necessary and sufficient. *)

From Aliquot Require Import definitions.

Definition pays_only (m : nat) (s : Amounts) (allowed : nat -> Prop) : Prop :=
  forall x, (x < m)%nat -> 0 < s x -> allowed x.

Definition top (m : nat) (v : Amounts) (x : nat) : Prop :=
  forall y, (y < m)%nat -> v y <= v x.

(** Definition 5.1. *)
Definition critical (m : nat) (v d : Amounts) (x : nat) : Prop :=
  0 < v x /\ forall y, (y < m)%nat -> 0 < v y -> d x / v x <= d y / v y.

Definition least_funded (m : nat) (v d : Amounts) (x : nat) : Prop :=
  0 < v x /\ forall y, (y < m)%nat -> 0 < v y -> d x <= d y.

(** She approves x, and it is at least [w] ahead of all else that she approves. For a positive [w]
    at most one alternative is, so an agent who pays only for such pays for just one. *)
Definition leads_by (m : nat) (w : R) (v d : Amounts) (x : nat) : Prop :=
  0 < v x /\ forall y, (y < m)%nat -> 0 < v y -> y <> x -> d y <= d x - w.

Definition within_peak (m : nat) (v d : Amounts) (x : nat) : Prop :=
  d x <= peak m v x.

Definition may_pay (model : Model) (m : nat) (w : R) (v d : Amounts) : nat -> Prop :=
  match model with
  | Linear => top m v
  | Leontief | CobbDouglas => critical m v d
  | Concave => least_funded m v d
  | Convex => leads_by m w v d
  | L1 => within_peak m v d
  end.

Definition condition (model : Model) (m : nat) (w : R) (v s d : Amounts) : Prop :=
  pays_only m s (may_pay model m w v d).

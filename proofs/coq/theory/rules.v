(** What an agent may do in an equilibrium, for each taste, without caps and with them. She has the
    share [w], the values [v] and the strategy [s]; [d] is the distribution over the [m]
    alternatives. theory/rules_hold.v proves that the rules are necessary and sufficient. *)

From Aliquot Require Import extensions theory.conditions.

(** The lower the level of an alternative that she values, the more use she has for money there.
    The convex and l1 rules have no levels. *)
Definition level (taste : Taste) (m : nat) (v d : Amounts) (x : nat) : R :=
  match taste with
  | Basic Linear => - v x
  | Basic Leontief | Basic CobbDouglas => d x / v x
  | Ces k => d x / v x ^ k
  | L2 => d x - peak m v x
  | _ => d x
  end.

(** She values x, and nothing lower has room. *)
Definition lowest_open (taste : Taste) (m : nat) (caps : Caps) (v d : Amounts) (x : nat) : Prop :=
  0 < v x /\
  forall y, (y < m)%nat -> 0 < v y -> ~ full caps d y -> level taste m v d x <= level taste m v d y.

Definition no_caps : Caps := fun _ => None.

Definition taste_may_pay (taste : Taste) (m : nat) (w : R) (v d : Amounts) : nat -> Prop :=
  match taste with
  | Basic model => may_pay model m w v d
  | _ => lowest_open taste m no_caps v d
  end.

Definition taste_condition (taste : Taste) (m : nat) (w : R) (v s d : Amounts) : Prop :=
  pays_only m s (taste_may_pay taste m w v d).

(** * Under caps *)

Definition takes_caps (taste : Taste) : Prop := taste <> Basic Convex /\ taste <> L2.

(** No outcome within the caps is better for her. *)
Definition indifferent (taste : Taste) (m : nat) (caps : Caps) (v d : Amounts) : Prop :=
  (forall x, (x < m)%nat -> 0 < v x -> full caps d x) \/
  exists x, (x < m)%nat /\ full caps d x /\
    match taste with
    | Basic Leontief => lowest_open taste m caps v d x
    | Basic CobbDouglas => 0 < v x /\ d x = 0
    | _ => False
    end.

Definition capped_condition (taste : Taste) (m : nat) (caps : Caps) (w : R) (v s d : Amounts) :=
  match taste with
  | Basic L1 =>
      pays_only m s (within_peak m v d) /\
      (sum m s = w \/ forall x, (x < m)%nat -> d x < peak m v x -> full caps d x)
  | _ =>
      indifferent taste m caps v d \/ (sum m s = w /\ pays_only m s (lowest_open taste m caps v d))
  end.

(** Past the paper: how good a distribution is. definitions.v has the key to the notation. *)

From Aliquot Require Export extensions.

(** How much of her peak is funded. *)
Definition overlap (m : nat) (v d : Amounts) : R := sum m (fun x => Rmin (d x) (peak m v x)).

(** In the game G, agent i has the taste [t i] and the values [v i]. Each definition below takes
    these three first. *)
Section Welfare.
  Variables (t : nat -> Taste) (v : nat -> Amounts) (G : Game).

  Definition benefit (i : nat) (d : Amounts) : R :=
    match t i with Basic L1 => overlap (alternatives G) (v i) d | _ => utility G i d end.

  (** Every agent counts once, whatever her share. *)
  Definition welfare (d : Amounts) : R := sum (agents G) (fun i => benefit i d).

  Definition dominates (better d : Amounts) : Prop :=
    (forall i, (i < agents G)%nat -> benefit i d <= benefit i better) /\
    exists i, (i < agents G)%nat /\ benefit i d < benefit i better.

  (** [allowed] says which amounts are distributions, since caps change that. *)
  Definition efficient (allowed : Amounts -> Prop) (d : Amounts) : Prop :=
    allowed d /\ forall other, allowed other -> ~ dominates other d.

  Definition has_greatest_welfare (allowed : Amounts -> Prop) (d : Amounts) : Prop :=
    allowed d /\ forall other, allowed other -> welfare other <= welfare d.

  Definition worst_equilibrium (p : Profile) : Prop :=
    equilibrium G p /\
    forall q, equilibrium G q -> welfare (distribution G p) <= welfare (distribution G q).
End Welfare.

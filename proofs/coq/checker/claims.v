(** What a certificate can claim, and what it means for the claim to be true.

    This file is trusted, as is definitions.v: no proof can show that it says what you want.
    [Q] is the fractions, and [Q2R q] is the fraction q as a real number. [nth k l default] is
    member k of the list l, counted from 0. *)

From Coq Require Import FMapAVL OrderedTypeEx QArith String.
From Aliquot Require Import definitions.
Open Scope R_scope.

(** * Vectors

    A vector is a finite table from positions to fractions. What is left out is 0. *)

Module Table := FMapAVL.Make Nat_as_OT.
Definition Vector := Table.t Q.
Definition zeros : Vector := Table.empty Q.

Definition get (a : Vector) (x : nat) : Q :=
  match Table.find x a with Some q => q | None => 0%Q end.
Definition reals (a : Vector) : Amounts := fun x => Q2R (get a x).

(** * Games *)

Record Entry := { count : positive; weight : Q; values : Vector }.

(** Alternative x has the name at position x. *)
Record Description := { model : Model; names : list string; entries : list Entry }.

Definition entry (D : Description) (k : nat) : Entry :=
  nth k (entries D) {| count := 1; weight := 0; values := zeros |}.

(** An entry is [count] separate agents. Those of the first entry come first, and so on: there are
    [population] agents in all, and agent i belongs to the entry at position [owner i]. *)
Fixpoint population (l : list Entry) : nat :=
  match l with nil => 0 | e :: rest => Pos.to_nat (count e) + population rest end.
Fixpoint owner (l : list Entry) (i : nat) : nat :=
  match l with
  | nil => 0
  | e :: rest =>
      if i <? Pos.to_nat (count e) then 0 else S (owner rest (i - Pos.to_nat (count e)))
  end.

(** Shares are in proportion to weights. In the concave and convex models, D describes many games:
    one for each way to give every agent a g of her own. *)
Definition describes (D : Description) (G : Game) : Prop :=
  let her i := entry D (owner (entries D) i) in
  let her_weight i := Q2R (weight (her i)) in
  agents G = population (entries D) /\
  alternatives G = length (names D) /\
  (forall i, (i < agents G)%nat -> share G i = her_weight i / sum (agents G) her_weight) /\
  game_of (model D) (fun i => reals (values (her i))) G.

(** P holds of every game that D describes, and there is such a game. *)
Definition in_every_game (D : Description) (P : Game -> Prop) : Prop :=
  (exists G, describes D G) /\ forall G, describes D G -> P G.

(** Each agent plays the strategy that is listed for her entry. *)
Definition played (D : Description) (strategies : list Vector) : Profile :=
  fun i => reals (nth (owner (entries D) i) strategies zeros).

(** * Linear programs, over real points *)

(** An end that is [None] is infinite. *)
Record Interval := { lower : option Q; upper : option Q }.
Record Constraint := { terms : Vector; range : Interval }.
Inductive Sense := Minimise | Maximise.

(** Variable j must lie in the interval at position j of [bounds]. *)
Record Program := {
  sense : Sense; offset : Q; costs : Vector; bounds : list Interval; constraints : list Constraint
}.

Definition inside (J : Interval) (t : R) : Prop :=
  (forall l, lower J = Some l -> Q2R l <= t) /\ (forall u, upper J = Some u -> t <= Q2R u).

Definition dot (P : Program) (a : Vector) (x : nat -> R) : R :=
  sum (length (bounds P)) (fun j => reals a j * x j).

Definition feasible (P : Program) (x : nat -> R) : Prop :=
  (forall j J, nth_error (bounds P) j = Some J -> inside J (x j)) /\
  (forall c, In c (constraints P) -> inside (range c) (dot P (terms c) x)).

Definition objective (P : Program) (x : nat -> R) : R := Q2R (offset P) + dot P (costs P) x.

Definition beats (P : Program) (a b : R) : Prop :=
  match sense P with Minimise => a < b | Maximise => b < a end.

(** * Claims, with their witnesses *)

Inductive Claim :=
| Equilibrium (D : Description) (d : Vector) (strategies : list Vector)
| NotEquilibrium (D : Description) (strategies : list Vector) (k : nat) (better : Vector)
| NotDecomposable (D : Description) (d : Vector) (unaffordable : list nat)
| LpOptimal (P : Program) (value : Q) (primal dual : Vector)
| LpInfeasible (P : Program) (dual : Vector)
| LpUnbounded (P : Program) (primal ray : Vector).

Definition is_true (claim : Claim) : Prop :=
  match claim with
  | Equilibrium D d strategies =>
      let p := played D strategies in
      in_every_game D (fun G => equilibrium G p /\ adds_up_to G p (reals d))
  | NotEquilibrium D strategies k better =>
      let p := played D strategies in
      in_every_game D (fun G =>
        profile G p /\ ~ equilibrium G p /\
        forall i, (i < agents G)%nat -> owner (entries D) i = k ->
          strategy G i (reals better) /\ payoff G i p < payoff G i (deviate p i (reals better)))
  | NotDecomposable D d _ =>
      in_every_game D (fun G =>
        divides (alternatives G) 1 (reals d) /\ ~ equilibrium_distribution G (reals d))
  | LpOptimal P value primal _ =>
      feasible P (reals primal) /\ objective P (reals primal) = Q2R value /\
      forall x, feasible P x -> ~ beats P (objective P x) (Q2R value)
  | LpInfeasible P _ => forall x, ~ feasible P x
  | LpUnbounded P _ _ => forall level, exists x, feasible P x /\ beats P (objective P x) level
  end.

(** Budget-aggregation games, as section 3 of the paper defines them, with the weights of its
    section 8 and the utilities of sections 4 to 7. A theorem about a method or a count needs more
    definitions: they are in its own file, or in those of theory/ that docs/proofs.md lists for it.

    To read it: [R] is the real numbers and [nat] is 0, 1, 2, ...; [f x] is f(x), and [fun x => e]
    is the function that maps x to e; [/\] is "and"; [->] is "implies" between statements, and
    "maps to" between sets; a [Prop] is a statement. The n agents are numbered 0 to n - 1, and the m
    alternatives 0 to m - 1. *)

From Coq Require Export Reals List.
Open Scope R_scope.

(** * Sums *)

(** f(0) + ... + f(n - 1), and f(0) * ... * f(n - 1). *)
Fixpoint sum (n : nat) (f : nat -> R) : R :=
  match n with O => 0 | S k => sum k f + f k end.
Fixpoint product (n : nat) (f : nat -> R) : R :=
  match n with O => 1 | S k => product k f * f k end.

(** A real number for each alternative: a strategy, a distribution, or an agent's values. *)
Definition Amounts := nat -> R.

(** [s] divides [total] among m alternatives. *)
Definition divides (m : nat) (total : R) (s : Amounts) : Prop :=
  (forall x, (x < m)%nat -> 0 <= s x) /\ sum m s = total.

(** * Games: Definition 3.1 *)

Record Game := {
  agents : nat;                    (* n *)
  alternatives : nat;              (* m *)
  share : nat -> R;                (* agent i's part of the budget *)
  utility : nat -> Amounts -> R    (* agent i's utility for a distribution *)
}.

(** The shares sum to 1, and are equal before section 8. We also ask that each be positive. *)
Definition weighted (G : Game) : Prop :=
  (forall i, (i < agents G)%nat -> 0 < share G i) /\ sum (agents G) (share G) = 1.
Definition equal_shares (G : Game) : Prop :=
  forall i, (i < agents G)%nat -> share G i = 1 / INR (agents G).

(** A strategy is any division of her share into real amounts. *)
Definition strategy (G : Game) (i : nat) (s : Amounts) : Prop :=
  divides (alternatives G) (share G i) s.

(** In a profile [p], agent i pays [p i x] for alternative x. *)
Definition Profile := nat -> Amounts.
Definition profile (G : Game) (p : Profile) : Prop :=
  forall i, (i < agents G)%nat -> strategy G i (p i).

(** What each alternative gets from all agents together. *)
Definition distribution (G : Game) (p : Profile) : Amounts :=
  fun x => sum (agents G) (fun i => p i x).

(** * Equilibria: Definition 3.2 *)

(** Agent i plays [s], and every other agent as in [p]. *)
Definition deviate (p : Profile) (i : nat) (s : Amounts) : Profile :=
  fun j => if Nat.eq_dec j i then s else p j.

Definition payoff (G : Game) (i : nat) (p : Profile) : R := utility G i (distribution G p).

Definition cannot_gain (G : Game) (p : Profile) (i : nat) : Prop :=
  forall s, strategy G i s -> payoff G i (deviate p i s) <= payoff G i p.

Definition equilibrium (G : Game) (p : Profile) : Prop :=
  profile G p /\ forall i, (i < agents G)%nat -> cannot_gain G p i.

Definition adds_up_to (G : Game) (p : Profile) (d : Amounts) : Prop :=
  forall x, (x < alternatives G)%nat -> distribution G p x = d x.

Definition equilibrium_distribution (G : Game) (d : Amounts) : Prop :=
  exists p, equilibrium G p /\ adds_up_to G p d.

(** * Individual fair share: Definition 3.3

    Her payoff is at least the max-min value: no level that she can secure lies above it. *)

Definition can_secure (G : Game) (i : nat) (level : R) : Prop :=
  exists s, strategy G i s /\ forall q, profile G q -> level <= payoff G i (deviate q i s).

Definition individual_fair_share (G : Game) (p : Profile) : Prop :=
  forall i level, (i < agents G)%nat -> can_secure G i level -> level <= payoff G i p.

(** * The six utilities, for values [v] and a distribution [d] *)

(** No value is negative. We also ask, in every model, that she value something. *)
Definition valuation (m : nat) (v : Amounts) : Prop :=
  (forall x, (x < m)%nat -> 0 <= v x) /\ exists x, (x < m)%nat /\ 0 < v x.

(** The list of the alternatives that she values, or approves. For a valuation it is not empty. *)
Definition valued (m : nat) (v : Amounts) : list nat :=
  filter (fun x => if Rlt_dec 0 (v x) then true else false) (seq 0 m).

(** The least member of a list that is not empty. *)
Definition least (l : list R) : R := fold_right Rmin (hd 0 l) l.

(** a^b for a >= 0 and b > 0. Coq's own [Rpower] has 0^b = 1. *)
Definition power (a b : R) : R := if Rlt_dec 0 a then Rpower a b else 0.

Definition linear (m : nat) (v d : Amounts) : R := sum m (fun x => v x * d x).

Definition leontief (m : nat) (v d : Amounts) : R :=
  least (map (fun x => d x / v x) (valued m v)).

(** The paper names Cobb-Douglas utilities but gives no formula. This is the usual one. *)
Definition cobb_douglas (m : nat) (v d : Amounts) : R :=
  product m (fun x => if Rlt_dec 0 (v x) then power (d x) (v x) else 1).

(** Section 6: the sum of g over what she approves. *)
Definition separable (g : R -> R) (m : nat) (v d : Amounts) : R :=
  sum m (fun x => if Rlt_dec 0 (v x) then g (d x) else 0).

(** Section 7: minus the distance from her peak, the distribution in proportion to her values. *)
Definition peak (m : nat) (v : Amounts) : Amounts := fun x => v x / sum m v.
Definition l1 (m : nat) (v d : Amounts) : R := - sum m (fun x => Rabs (d x - peak m v x)).

(** The shapes of g, on [0, 1]. The paper also asks that g be continuous; we do not need to.
    Its g = ln has no value at 0, so is no [Concave] g here. [CobbDouglas] with the values 0 and 1
    covers it, as the sum of the logarithms is the logarithm of that product. *)
Definition strictly_increasing (g : R -> R) : Prop :=
  forall a b, 0 <= a -> a < b -> b <= 1 -> g a < g b.
Definition strictly_concave (g : R -> R) : Prop :=
  forall a b t, 0 <= a -> a < b -> b <= 1 -> 0 < t < 1 ->
    t * g a + (1 - t) * g b < g (t * a + (1 - t) * b).
Definition strictly_convex (g : R -> R) : Prop :=
  forall a b t, 0 <= a -> a < b -> b <= 1 -> 0 < t < 1 ->
    g (t * a + (1 - t) * b) < t * g a + (1 - t) * g b.

(** * Games of a model *)

Inductive Model := Linear | Leontief | CobbDouglas | Concave | Convex | L1.

(** Agent i has the utility of [model], with the values [v] and a g of her own. *)
Definition has_utility (G : Game) (i : nat) (model : Model) (v : Amounts) : Prop :=
  let m := alternatives G in
  let u := utility G i in
  valuation m v /\
  match model with
  | Linear => u = linear m v
  | Leontief => u = leontief m v
  | CobbDouglas => u = cobb_douglas m v
  | Concave => exists g, strictly_increasing g /\ strictly_concave g /\ u = separable g m v
  | Convex => exists g, strictly_increasing g /\ strictly_convex g /\ u = separable g m v
  | L1 => u = l1 m v
  end.

(** A weighted game in which all agents have one model, and agent i has the values [v i]. *)
Definition game_of (model : Model) (v : nat -> Amounts) (G : Game) : Prop :=
  weighted G /\ forall i, (i < agents G)%nat -> has_utility G i model (v i).

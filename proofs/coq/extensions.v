(** Past the paper: two more utilities, games whose agents differ in their models, and caps.
    definitions.v has the key to the notation. [option R] is a number, [Some c], or [None]. *)

From Aliquot Require Export definitions.

(** * Two more utilities *)

(** For the elasticity k. *)
Definition ces (k : nat) (m : nat) (v d : Amounts) : R :=
  sum m (fun x => v x * power (d x) (1 - 1 / INR k)).

(** Minus the squared distance from her peak. *)
Definition l2 (m : nat) (v d : Amounts) : R := - sum m (fun x => (d x - peak m v x) ^ 2).

(** * Mixed games *)

Inductive Taste := Basic (model : Model) | Ces (k : nat) | L2.

Definition has_taste (G : Game) (i : nat) (taste : Taste) (v : Amounts) : Prop :=
  let m := alternatives G in
  match taste with
  | Basic model => has_utility G i model v
  | Ces k => valuation m v /\ (2 <= k)%nat /\ utility G i = ces k m v
  | L2 => valuation m v /\ utility G i = l2 m v
  end.

(** A weighted game in which agent i has the taste [t i] and the values [v i]. *)
Definition mixed_game_of (t : nat -> Taste) (v : nat -> Amounts) (G : Game) : Prop :=
  weighted G /\ forall i, (i < agents G)%nat -> has_taste G i (t i) (v i).

(** * Caps

    No alternative may get more than its cap, if it has one, and an agent may keep money. *)

Definition Caps := nat -> option R.

Definition within (m : nat) (caps : Caps) (d : Amounts) : Prop :=
  forall x c, (x < m)%nat -> caps x = Some c -> d x <= c.
Definition full (caps : Caps) (d : Amounts) (x : nat) : Prop := caps x = Some (d x).

Definition capped_strategy (G : Game) (i : nat) (s : Amounts) : Prop :=
  exists spent, spent <= share G i /\ divides (alternatives G) spent s.

Definition capped_profile (G : Game) (caps : Caps) (p : Profile) : Prop :=
  (forall i, (i < agents G)%nat -> capped_strategy G i (p i)) /\
  within (alternatives G) caps (distribution G p).

(** A deviation is any strategy that, beside those of the others, passes no cap. *)
Definition capped_cannot_gain (G : Game) (caps : Caps) (p : Profile) (i : nat) : Prop :=
  forall s, capped_strategy G i s ->
    within (alternatives G) caps (distribution G (deviate p i s)) ->
    payoff G i (deviate p i s) <= payoff G i p.

Definition capped_equilibrium (G : Game) (caps : Caps) (p : Profile) : Prop :=
  capped_profile G caps p /\ forall i, (i < agents G)%nat -> capped_cannot_gain G caps p i.

(** * Prices *)

(** The proportions in which she keeps her alternatives, for the four tastes that have such. *)
Definition proportions (taste : Taste) (v : Amounts) : option Amounts :=
  match taste with
  | Basic Leontief | Basic CobbDouglas => Some v
  | Basic Concave => Some (fun x => if Rlt_dec 0 (v x) then 1 else 0)
  | Ces k => Some (fun x => v x ^ k)
  | _ => None
  end.

(** [None] is an infinite price. *)
Definition Prices := nat -> option R.

(** With the proportions [a], she pays only where the price is least for its proportion, and keeps
    money only if all that she values has an infinite price. *)
Definition demands (m : nat) (prices : Prices) (a : Amounts) (money : R) (s : Amounts) : Prop :=
  (forall x, (x < m)%nat -> 0 < s x -> 0 < a x) /\
  forall y price_y, (y < m)%nat -> 0 < a y -> prices y = Some price_y ->
    sum m s = money /\
    forall x, (x < m)%nat -> 0 < s x ->
      exists price_x, prices x = Some price_x /\ price_x / a x <= price_y / a y.

(** A price is the alternative's amount, or is higher and the alternative is full. *)
Definition has_prices (t : nat -> Taste) (v : nat -> Amounts) (G : Game) (caps : Caps)
    (p : Profile) : Prop :=
  let m := alternatives G in
  let d := distribution G p in
  capped_profile G caps p /\
  exists prices : Prices,
    (forall x, (x < m)%nat ->
       prices x = Some (d x) \/
       (full caps d x /\ forall price, prices x = Some price -> d x <= price)) /\
    forall i, (i < agents G)%nat ->
      exists a, proportions (t i) (v i) = Some a /\ demands m prices a (share G i) (p i).

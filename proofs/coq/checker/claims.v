(** What a certificate can claim, and what it means for the claim to be true.

    This file is trusted, as are definitions.v, extensions.v and welfare.v: no proof can show that
    it says what you want. [Q] is the fractions, and [Q2R q] is the fraction q as a real number.
    [nth k l default] is member k of the list l, counted from 0. *)

From Coq Require Import FMapAVL OrderedTypeEx QArith String.
From Aliquot Require Import extensions welfare.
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

Record Entry := { count : positive; weight : Q; taste : Taste; values : Vector }.

(** Alternative x has the name at position x, and no cap if [listed_caps] leaves x out. *)
Record Description := { names : list string; listed_caps : Table.t Q; entries : list Entry }.

Definition entry (D : Description) (k : nat) : Entry :=
  nth k (entries D) {| count := 1; weight := 0; taste := L2; values := zeros |}.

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

Definition entry_of (D : Description) (i : nat) : Entry := entry D (owner (entries D) i).
Definition taste_of (D : Description) (i : nat) : Taste := taste (entry_of D i).
Definition values_of (D : Description) (i : nat) : Amounts := reals (values (entry_of D i)).

(** Shares are in proportion to weights. In the concave and convex models, D describes many games:
    one for each way to give every agent a g of her own. *)
Definition describes (D : Description) (G : Game) : Prop :=
  let her_weight i := Q2R (weight (entry_of D i)) in
  agents G = population (entries D) /\
  alternatives G = length (names D) /\
  (forall i, (i < agents G)%nat -> share G i = her_weight i / sum (agents G) her_weight) /\
  mixed_game_of (taste_of D) (values_of D) G.

(** P holds of every game that D describes, and there is such a game. *)
Definition in_every_game (D : Description) (P : Game -> Prop) : Prop :=
  (exists G, describes D G) /\ forall G, describes D G -> P G.

(** Each agent plays the strategy that is listed for her entry. *)
Definition played (D : Description) (strategies : list Vector) : Profile :=
  fun i => reals (nth (owner (entries D) i) strategies zeros).

(** * With caps or without

    Only if D lists a cap may agents keep money. *)

Definition capped (D : Description) : bool := negb (Table.is_empty (listed_caps D)).
Definition caps_of (D : Description) : Caps :=
  fun x => option_map Q2R (Table.find x (listed_caps D)).

Definition is_profile (D : Description) (G : Game) (p : Profile) : Prop :=
  if capped D then capped_profile G (caps_of D) p else profile G p.

Definition is_stable (D : Description) (G : Game) (p : Profile) (i : nat) : Prop :=
  if capped D then capped_cannot_gain G (caps_of D) p i else cannot_gain G p i.

Definition is_equilibrium (D : Description) (G : Game) (p : Profile) : Prop :=
  if capped D then capped_equilibrium G (caps_of D) p else equilibrium G p.

Definition is_distribution (D : Description) (G : Game) (d : Amounts) : Prop :=
  let m := alternatives G in
  if capped D then (exists spent, spent <= 1 /\ divides m spent d) /\ within m (caps_of D) d
  else divides m 1 d.

(** The profile p has prices, and every profile that has some adds up to d. *)
Definition priced_alone (D : Description) (G : Game) (p : Profile) (d : Amounts) : Prop :=
  let priced := has_prices (taste_of D) (values_of D) G (caps_of D) in
  priced p /\ forall q, priced q -> adds_up_to G q d.

(** The game has f times the real budget. All of that is spent, or all that is valued is full. *)
Definition all_spent (D : Description) (G : Game) (f : R) (d : Amounts) : Prop :=
  let spent := f * sum (alternatives G) d in
  1 <= f /\ spent <= 1 /\
  (spent = 1 \/ forall i x, (i < agents G)%nat -> 0 < values_of D i x -> full (caps_of D) d x).

(** * Audits *)

(** The keys of the claim. [weights] has a number at the position of each entry. *)
Record Findings := {
  audited : Vector; audited_profile : option (list Vector); audited_welfare : Q;
  dominated_by : option Vector; weights : Vector; slopes : list Vector;
  optimum : Vector; greatest_welfare : Q; optimum_slopes : list Vector;
  worst_and_price : option (list Vector * Q)
}.

Definition findings_hold (D : Description) (G : Game) (F : Findings) : Prop :=
  let t := taste_of D in
  let v := values_of D in
  let allowed := is_distribution D G in
  let d := reals (audited F) in
  allowed d /\
  (forall strategies, audited_profile F = Some strategies ->
     is_equilibrium D G (played D strategies) /\ adds_up_to G (played D strategies) d) /\
  welfare t v G d = Q2R (audited_welfare F) /\
  match dominated_by F with
  | None => efficient t v G allowed d
  | Some e => efficient t v G allowed (reals e) /\ dominates t v G (reals e) d
  end /\
  has_greatest_welfare t v G allowed (reals (optimum F)) /\
  welfare t v G (reals (optimum F)) = Q2R (greatest_welfare F) /\
  forall strategies price, worst_and_price F = Some (strategies, price) ->
    let least_welfare := welfare t v G (distribution G (played D strategies)) in
    capped D = false /\ worst_equilibrium t v G (played D strategies) /\
    0 < least_welfare /\ Q2R price * least_welfare = Q2R (greatest_welfare F).

(** * Rounds of best responses *)

(** On the way from p to q, before the turn of entry k. *)
Definition before_turn (D : Description) (p q : Profile) (k : nat) : Profile :=
  fun i => if owner (entries D) i <? k then q i else p i.

(** No agent can gain after the turn of her entry, and one who could not before it has stayed. *)
Definition is_round (D : Description) (G : Game) (p q : Profile) : Prop :=
  (forall k, (k <= length (entries D))%nat -> is_profile D G (before_turn D p q k)) /\
  forall i, (i < agents G)%nat ->
    let k := owner (entries D) i in
    is_stable D G (before_turn D p q (S k)) i /\
    (is_stable D G (before_turn D p q k) i -> q i = p i).

(** A round leads from each profile to the next, and from the last to the first. *)
Definition is_cycle (D : Description) (G : Game) (profiles : list (list Vector)) : Prop :=
  let n := length profiles in
  let p r := played D (nth r profiles nil) in
  (0 < n)%nat /\
  forall r, (r < n)%nat -> is_round D G (p r) (p (S r mod n)) /\ ~ is_equilibrium D G (p r).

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

(** A price that is [None] is infinite. *)
Definition PriceList := Table.t (option Q).

Inductive Claim :=
| Equilibrium (D : Description) (d : Vector) (strategies : list Vector)
              (prices : option PriceList) (factor : option Q)
| NotEquilibrium (D : Description) (strategies : list Vector) (k : nat) (better : Vector)
| NotDecomposable (D : Description) (d : Vector) (unaffordable : list nat) (with_unspent : bool)
| Audit (D : Description) (F : Findings)
| Cycle (D : Description) (profiles : list (list Vector))
| LpOptimal (P : Program) (value : Q) (primal dual : Vector)
| LpInfeasible (P : Program) (dual : Vector)
| LpUnbounded (P : Program) (primal ray : Vector).

Definition is_true (claim : Claim) : Prop :=
  match claim with
  | Equilibrium D d strategies prices factor =>
      let p := played D strategies in
      in_every_game D (fun G =>
        is_equilibrium D G p /\ adds_up_to G p (reals d) /\
        (prices <> None -> priced_alone D G p (reals d)) /\
        (forall f, factor = Some f -> all_spent D G (Q2R f) (reals d)))
  | NotEquilibrium D strategies k better =>
      let p := played D strategies in
      in_every_game D (fun G =>
        is_profile D G p /\ ~ is_equilibrium D G p /\
        forall i, (i < agents G)%nat -> owner (entries D) i = k ->
          let q := deviate p i (reals better) in is_profile D G q /\ payoff G i p < payoff G i q)
  | NotDecomposable D d _ _ =>
      in_every_game D (fun G =>
        is_distribution D G (reals d) /\
        ~ exists p, is_equilibrium D G p /\ adds_up_to G p (reals d))
  | Audit D F => in_every_game D (fun G => findings_hold D G F)
  | Cycle D profiles => in_every_game D (fun G => is_cycle D G profiles)
  | LpOptimal P value primal _ =>
      feasible P (reals primal) /\ objective P (reals primal) = Q2R value /\
      forall x, feasible P x -> ~ beats P (objective P x) (Q2R value)
  | LpInfeasible P _ => forall x, ~ feasible P x
  | LpUnbounded P _ _ => forall level, exists x, feasible P x /\ beats P (objective P x) level
  end.

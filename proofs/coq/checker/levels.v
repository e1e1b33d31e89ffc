(** An agent's levels, as theory/rules.v defines them, and the lowest of some alternatives.

    A function here does its costly work once, and returns one to call for each alternative. *)

From Coq Require Import QArith Qreals Lra.
From Aliquot Require Import extensions theory.rules.
From Aliquot Require Import checker.claims checker.fractions checker.vectors.
Local Open Scope exact_scope.

(** * Rules *)

Definition level_of (t : Taste) (v : Vector) (amount : nat -> Q) : nat -> Q :=
  match t with
  | Basic Linear => fun x => - get v x
  | Basic Leontief | Basic CobbDouglas => fun x => amount x / get v x
  | Ces k => fun x => amount x / get v x ^ k
  | L2 => let scale := add_up v in fun x => amount x - get v x / scale
  | _ => amount
  end.

(** Whether no rival has a lower rank. *)
Definition is_lowest (rank : nat -> Q) (rivals : list nat) : nat -> bool :=
  match rivals with
  | nil => fun _ => true
  | first :: rest => let least := rank (lowest rank first rest) in fun x => rank x <=? least
  end.

(** An alternative that she values, and whose rank is least among those. *)
Definition lowest_valued (rank : nat -> Q) (v : Vector) : nat :=
  match support v with nil => O | first :: rest => lowest rank first rest end.

(** * Meaning *)

Local Open Scope R_scope.

Lemma level_of_spec t m v amount d x :
  fits m v -> Q2R (amount x) = d x -> Q2R (level_of t v amount x) = level t m (reals v) d x.
Proof.
  intros Hfits Hd. destruct t as [[]| |]; cbn [level_of level]; autorewrite with real;
    now rewrite ?Hd, ?(add_up_sum m).
Qed.

Lemma is_lowest_spec rank rivals x :
  is_lowest rank rivals x = true <-> forall y, In y rivals -> Q2R (rank x) <= Q2R (rank y).
Proof.
  destruct rivals as [|first rest]; [easy|]. destruct (lowest_spec rank first rest) as [Hin Hleast].
  cbn [is_lowest]. rewrite leb_true. split; eauto using Rle_trans.
Qed.

Lemma lowest_valued_spec m v rank :
  valuation m (reals v) ->
  0 < reals v (lowest_valued rank v) /\
  forall y, 0 < reals v y -> Q2R (rank (lowest_valued rank v)) <= Q2R (rank y).
Proof.
  setoid_rewrite <- in_support. intros [_ (x & _ & Hx%in_support)].
  unfold lowest_valued. destruct (support v); [easy | apply lowest_spec].
Qed.

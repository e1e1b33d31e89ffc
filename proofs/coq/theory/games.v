(** Games that are given by their numbers, for examples and counterexamples. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.shapes.

(** A list as amounts, and a list of rows as a profile or as the values of all agents. *)
Definition amounts (l : list R) : Amounts := fun x => nth x l 0.
Definition table (rows : list (list R)) : nat -> Amounts := fun i => amounts (nth i rows nil).

(** A utility of each model. Where there is a g, it is the square root or the square. *)
Definition standard_utility (model : Model) : nat -> Amounts -> Amounts -> R :=
  match model with
  | Linear => linear
  | Leontief => leontief
  | CobbDouglas => cobb_douglas
  | Concave => separable sqrt
  | Convex => separable square
  | L1 => l1
  end.

Definition standard_game (model : Model) (n m : nat) (w : nat -> R) (v : nat -> Amounts) : Game :=
  {| agents := n; alternatives := m; share := w;
     utility := fun i => standard_utility model m (v i) |}.

Lemma standard_has_utility G i model v :
  valuation (alternatives G) v -> utility G i = standard_utility model (alternatives G) v ->
  has_utility G i model v.
Proof.
  intros Hv Hu. split; [assumption|]. destruct model; try assumption.
  - exists sqrt. auto using sqrt_increasing, sqrt_concave.
  - exists square. auto using square_increasing, square_convex.
Qed.

Lemma standard_game_of model n m w v :
  (forall i, (i < n)%nat -> 0 < w i) -> sum n w = 1 ->
  (forall i, (i < n)%nat -> valuation m (v i)) ->
  game_of model v (standard_game model n m w v).
Proof. intros Hw Hsum Hv. split; [now split|]. intros i Hi. apply standard_has_utility; auto. Qed.

(** * Computing *)

(** Proves [forall x, x < k -> _], for a known k, by a goal for each x. *)
Ltac each :=
  let x := fresh "x" in
  let Hx := fresh "Hx" in
  intros x Hx; cbn in Hx;
  repeat (destruct x as [|x]; [clear Hx|try (exfalso; clear - Hx; lia)]).

(** Evaluates lists and sums, and leaves linear arithmetic to [lra]. *)
Ltac numbers := unfold distribution, peak, table, amounts; cbn; lra.

(** Proves that a table of numbers is a profile. *)
Ltac check_profile := each; (split; [each|]); numbers.

(** Proves that a list of numbers is a valuation, in which [x] has a positive value. *)
Ltac check_valuation x := split; [each; numbers|exists x; split; [cbn; lia|numbers]].

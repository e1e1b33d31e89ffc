(** Example 6.1. Two agents approve both of two alternatives. If one has a strictly concave g and
    the other a strictly convex one, there is no equilibrium. The paper takes equal shares, the
    square root and the square; the first theorem allows any shares and any such functions. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.separable.
From Aliquot Require Import theory.characterisation theory.games.

Theorem example_6_1_weighted G v v' p :
  weighted G -> agents G = 2%nat -> alternatives G = 2%nat ->
  has_utility G 0 Concave v -> has_utility G 1 Convex v' ->
  (forall x, (x < 2)%nat -> 0 < v x /\ 0 < v' x) ->
  ~ equilibrium G p.
Proof.
  intros HG Hn Hm Hconcave Hconvex Happroved [Hp Hbest].
  assert (Hfirst : (0 < agents G)%nat) by lia. assert (Hsecond : (1 < agents G)%nat) by lia.
  pose proof (proj1 (cannot_gain_iff G p _ _ _ HG Hfirst Hconcave Hp) (Hbest _ Hfirst)) as Hleast.
  pose proof (proj1 (cannot_gain_iff G p _ _ _ HG Hsecond Hconvex Hp) (Hbest _ Hsecond)) as Hleads.
  pose proof (proj1 HG _ Hfirst) as Hshare. pose proof (proj1 HG _ Hsecond) as Hshare'.
  (* The convex agent pays all for some x, which then leads the other alternative, y. *)
  apply pays_only_leader in Hleads as (x & Hx & Hall & _ & Hleads); [|assumption|now apply Hp].
  destruct (Hp _ Hfirst) as [Hnonneg Hsum]. destruct (Hp _ Hsecond) as [_ Hsum'].
  rewrite Hm in *. set (y := (1 - x)%nat). assert (Hy : (y < 2)%nat) by lia.
  specialize (Hleads y Hy (proj2 (Happroved y Hy)) ltac:(lia)).
  (* So the concave agent pays all for y, and the lead is too small. *)
  destruct (Hnonneg x Hx) as [Hpaid|Hnothing].
  - pose proof (proj2 (Hleast x Hx Hpaid) y Hy (proj1 (Happroved y Hy))). lra.
  - unfold distribution in Hleads. rewrite Hn in Hleads.
    destruct x as [|[|x]]; [| |lia]; cbn in Hleads, Hsum, Hsum'; lra.
Qed.

Definition both : Amounts := fun _ => 1.

Definition game_6_1 : Game :=
  {| agents := 2; alternatives := 2; share := fun _ => 1 / 2;
     utility := fun i => separable (match i with O => sqrt | _ => fun a => a * a end) 2 both |}.

Theorem example_6_1 p : ~ equilibrium game_6_1 p.
Proof.
  assert (Hboth : valuation 2 both) by (unfold both; check_valuation 0%nat).
  apply (example_6_1_weighted game_6_1 both both); try reflexivity.
  - split; [each|]; numbers.
  - now apply standard_has_utility.
  - now apply standard_has_utility.
  - unfold both. intros x _. lra.
Qed.

(** Lemma 6.8. A convex game has at most m! equilibria, and at most the product of the numbers of
    alternatives that each agent approves. This holds for any shares.

    [at_most_equilibria G k] says that no list of pairwise different equilibrium profiles is longer
    than k; see theory/counting.v. *)

From Aliquot Require Import definitions theory.enumerations theory.counting.

Theorem lemma_6_8 G v :
  game_of Convex v G ->
  let m := alternatives G in
  at_most_equilibria G
    (Nat.min (fact m) (combinations (agents G) (fun i => length (valued m (v i))))).
Proof.
  intros HG m. apply Nat.min_case; [now apply (at_most_orders G v)|now apply at_most_choices].
Qed.

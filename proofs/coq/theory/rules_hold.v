(** The rules of theory/rules.v are necessary and sufficient, and prices fix the distribution.
    Nothing is assumed of the other agents' utilities. *)

From Aliquot Require Import extensions theory.rules theory.responses theory.capped_responses.
From Aliquot Require Import theory.tastes theory.prices.

Lemma taste_cannot_gain_iff G p i taste v :
  weighted G -> (i < agents G)%nat -> has_taste G i taste v -> profile G p ->
  cannot_gain G p i <->
  taste_condition taste (alternatives G) (share G i) v (p i) (distribution G p).
Proof.
  intros HG Hi Htaste Hp. rewrite cannot_gain_best_response by assumption.
  apply taste_best_response; auto using profile_contributes.
Qed.

Lemma capped_cannot_gain_iff G caps p i taste v :
  weighted G -> (i < agents G)%nat -> has_taste G i taste v -> takes_caps taste ->
  capped_profile G caps p ->
  capped_cannot_gain G caps p i <->
  capped_condition taste (alternatives G) caps (share G i) v (p i) (distribution G p).
Proof.
  intros HG Hi Htaste Hcaps Hp. rewrite capped_cannot_gain_best_within by assumption.
  apply taste_best_within; auto using capped_profile_contributes.
Qed.

Lemma priced_distribution_unique t v G caps p q :
  mixed_game_of t v G -> has_prices t v G caps p -> has_prices t v G caps q ->
  forall x, (x < alternatives G)%nat -> distribution G p x = distribution G q x.
Proof. intros _ Hp Hq x Hx. apply Rle_antisym; now apply (priced_distribution_le t v G caps). Qed.

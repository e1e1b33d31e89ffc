(** The equilibria of a mixed game, with caps or without, are the profiles in which each agent keeps
    the rule of her taste. The rules are in theory/rules.v, and those of the paper's six models
    without caps in theory/conditions.v. *)

From Aliquot Require Import extensions theory.rules theory.rules_hold.

Theorem mixed_equilibria t v G p :
  mixed_game_of t v G -> profile G p ->
  equilibrium G p <->
  forall i, (i < agents G)%nat ->
    taste_condition (t i) (alternatives G) (share G i) (v i) (p i) (distribution G p).
Proof.
  intros [HG Htastes] Hp. split.
  - intros [_ Hbest] i Hi. apply taste_cannot_gain_iff; auto.
  - intros Hrules. split; [assumption|]. intros i Hi.
    apply (taste_cannot_gain_iff G p i (t i) (v i)); auto.
Qed.

Theorem capped_equilibria t v G caps p :
  mixed_game_of t v G -> (forall i, (i < agents G)%nat -> takes_caps (t i)) ->
  capped_profile G caps p ->
  capped_equilibrium G caps p <->
  forall i, (i < agents G)%nat ->
    capped_condition (t i) (alternatives G) caps (share G i) (v i) (p i) (distribution G p).
Proof.
  intros [HG Htastes] Hcaps Hp. split.
  - intros [_ Hbest] i Hi. apply capped_cannot_gain_iff; auto.
  - intros Hrules. split; [assumption|]. intros i Hi.
    apply (capped_cannot_gain_iff G caps p i (t i) (v i)); auto.
Qed.

(** An agent cannot gain exactly if she meets the condition of her model. *)

From Aliquot Require Import extensions theory.conditions theory.rules_hold.

(** Nothing is assumed of the other agents' utilities, so this covers games that mix models. *)
Lemma cannot_gain_iff G p i model v :
  weighted G -> (i < agents G)%nat -> has_utility G i model v -> profile G p ->
  cannot_gain G p i <-> condition model (alternatives G) (share G i) v (p i) (distribution G p).
Proof. exact (taste_cannot_gain_iff G p i (Basic model) v). Qed.

Lemma equilibrium_iff model v G p :
  game_of model v G -> profile G p ->
  equilibrium G p <->
  forall i, (i < agents G)%nat ->
    condition model (alternatives G) (share G i) (v i) (p i) (distribution G p).
Proof.
  intros [HG Hu] Hp. split.
  - intros [_ Hbest] i Hi. apply cannot_gain_iff; auto.
  - intros Hcondition. split; [assumption|]. intros i Hi.
    apply (cannot_gain_iff G p i model (v i)); auto.
Qed.

(** A condition looks only at the amounts of the game's alternatives. *)
Lemma may_pay_ext model m w v d d' x :
  (forall y, (y < m)%nat -> d y = d' y) -> (x < m)%nat ->
  may_pay model m w v d x -> may_pay model m w v d' x.
Proof.
  intros Heq Hx. destruct model; simpl; unfold within_peak.
  2-5: intros [Hvx Hall]; split; [assumption|]; intros y Hy; rewrite <- !Heq; auto.
  - trivial.
  - now rewrite Heq.
Qed.

(** [d] is an equilibrium distribution exactly if the agents can pay for it as [d] allows them. *)
Lemma equilibrium_distribution_iff model v G d :
  game_of model v G ->
  equilibrium_distribution G d <->
  exists p, profile G p /\ adds_up_to G p d /\
    forall i, (i < agents G)%nat -> condition model (alternatives G) (share G i) (v i) (p i) d.
Proof.
  intros HG. split.
  - intros (p & Hequilibrium & Hd). pose proof (proj1 Hequilibrium) as Hp.
    rewrite (equilibrium_iff model v) in Hequilibrium by assumption.
    exists p. split; [assumption|]. split; [assumption|]. intros i Hi x Hx Hpaid.
    apply (may_pay_ext _ _ _ _ _ _ _ Hd Hx). now apply Hequilibrium.
  - intros (p & Hp & Hd & Hcondition). exists p. split; [|assumption].
    apply (equilibrium_iff model v); [assumption..|]. intros i Hi x Hx Hpaid.
    apply may_pay_ext with (d := d); [symmetry; auto|assumption|now apply Hcondition].
Qed.

(** Theorem 7.5. With l1 utilities and any shares, a linear program decides whether a distribution
    is that of an equilibrium: its solutions are just the equilibria that add up to it. The amounts
    must be known to sum to 1, as the program does not test that.

    The paper also bounds the running time. That is not formalised. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums theory.profiles statements.lemma_7_1.

(** For a given [d], these constraints are linear in [p]. *)
Definition solves_l1_program (v : nat -> Amounts) (G : Game) (d : Amounts) (p : Profile) : Prop :=
  let m := alternatives G in
  adds_up_to G p d /\
  forall i, (i < agents G)%nat ->
    sum m (p i) <= share G i /\
    forall x, (x < m)%nat -> 0 <= p i x /\ 0 <= p i x * (peak m (v i) x - d x).

Lemma l1_solution_profile v G d p :
  weighted G -> sum (alternatives G) d = 1 -> solves_l1_program v G d p -> profile G p.
Proof.
  intros HG Hd [Hadds Hrows] i Hi. split; [now apply Hrows|].
  revert i Hi. apply sum_le_eq; [apply Hrows|].
  rewrite (total_paid G p d Hadds), Hd, (proj2 HG). lra.
Qed.

Theorem theorem_7_5_solutions v G d p :
  game_of L1 v G -> divides (alternatives G) 1 d ->
  solves_l1_program v G d p <-> equilibrium G p /\ adds_up_to G p d.
Proof.
  intros HG [_ Hd]. split.
  - intros Hsolves. pose proof (l1_solution_profile v G d p (proj1 HG) Hd Hsolves) as Hp.
    destruct Hsolves as [Hadds Hrows]. split; [|assumption].
    apply (lemma_7_1 v); [assumption..|]. intros i Hi x Hx Hpaid. rewrite Hadds by assumption.
    destruct (proj2 (Hrows i Hi) x Hx) as [_ Hproduct]. nra.
  - intros [Hequilibrium Hadds]. pose proof (proj1 Hequilibrium) as Hp.
    rewrite (lemma_7_1 v) in Hequilibrium by assumption. split; [assumption|].
    intros i Hi. destruct (Hp i Hi) as [Hnonneg Hsum]. split; [lra|].
    intros x Hx. rewrite <- Hadds by assumption. destruct (Hnonneg x Hx) as [Hpaid| <-]; [|lra].
    specialize (Hequilibrium i Hi x Hx Hpaid). nra.
Qed.

Theorem theorem_7_5 v G d :
  game_of L1 v G -> divides (alternatives G) 1 d ->
  (exists p, solves_l1_program v G d p) <-> equilibrium_distribution G d.
Proof. intros HG Hd. now setoid_rewrite (theorem_7_5_solutions v G d _ HG Hd). Qed.

(** In every game, the program accepts amounts that are all 0. *)
Theorem theorem_7_5_needs_sum v G :
  weighted G ->
  (exists p, solves_l1_program v G (fun _ => 0) p) /\ ~ equilibrium_distribution G (fun _ => 0).
Proof.
  intros HG. split.
  - exists (fun _ _ => 0). split; [intros x _; now apply sum_zero|].
    intros i Hi%(proj1 HG). rewrite sum_const. split; [|intros x _]; lra.
  - intros Hsum%(equilibrium_distribution_sum G _ HG). rewrite sum_const in Hsum. lra.
Qed.

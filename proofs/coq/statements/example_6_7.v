(** Example 6.7. A lone agent with a strictly convex g approves both of two alternatives. She has
    exactly two equilibria, in which one alternative gets all. So the set of equilibria need not be
    convex. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.games statements.lemma_6_4.
Import ListNotations.

Definition lone_approver (v : nat -> Amounts) (G : Game) : Prop :=
  game_of Convex v G /\ agents G = 1%nat /\ alternatives G = 2%nat /\
  forall x, (x < 2)%nat -> 0 < v 0%nat x.

Definition all_for_one (s : Amounts) : Prop :=
  (s 0%nat = 1 /\ s 1%nat = 0) \/ (s 0%nat = 0 /\ s 1%nat = 1).

Lemma lone_equilibria v G p : lone_approver v G -> equilibrium G p <-> all_for_one (p 0%nat).
Proof.
  intros (HG & Hn & Hm & Happroved). unfold all_for_one.
  assert (Hshare : share G 0 = 1) by (generalize (proj2 (proj1 HG)); rewrite Hn; simpl; lra).
  split.
  - intros Hequilibrium. pose proof (proj1 Hequilibrium) as Hp.
    rewrite (lemma_6_4_weighted v) in Hequilibrium by assumption.
    destruct (Hequilibrium 0%nat) as (x & Hx & Hall & _); [lia|].
    destruct (Hp 0%nat) as [_ Hsum]; [lia|]. rewrite Hm in Hx, Hsum. simpl in Hsum.
    destruct x as [|[|x]]; [lra|lra|lia].
  - intros Hpure. apply (lemma_6_4_weighted v G p HG).
    + unfold profile, strategy. rewrite Hn, Hm. check_profile.
    + unfold all_pay_for_leader, distribution. rewrite Hn, Hm. each.
      destruct Hpure as [Hpure|Hpure]; [exists 0%nat|exists 1%nat].
      all: repeat split; [lia|lra|auto|each; try easy; numbers].
Qed.

Theorem example_6_7 :
  (forall v G p, lone_approver v G -> equilibrium G p <-> all_for_one (p 0%nat)) /\
  exists v G p q, lone_approver v G /\ equilibrium G p /\ equilibrium G q /\
    ~ equilibrium G (fun i x => (p i x + q i x) / 2).
Proof.
  split; [exact lone_equilibria|].
  pose (v := table [[1; 1]]). pose (G := standard_game Convex 1 2 (amounts [1]) v).
  assert (HG : lone_approver v G).
  { split; [|repeat split; each; numbers].
    apply standard_game_of; [each; numbers|numbers|each; check_valuation 0%nat]. }
  exists v, G, (table [[1; 0]]), (table [[0; 1]]). split; [assumption|].
  rewrite !(lone_equilibria v G _ HG). unfold all_for_one. numbers.
Qed.

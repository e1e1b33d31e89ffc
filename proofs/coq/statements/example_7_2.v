(** Example 7.2. An l1 game of three equal agents has two equilibria with different
    distributions. *)

From Aliquot Require Import definitions theory.games statements.lemma_7_1.
Import ListNotations.

Definition peaks_7_2 : nat -> Amounts :=
  table [[3/10; 3/10;    0; 4/10];
         [2/10; 2/10; 6/10;    0];
         [2/10; 2/10; 6/10;    0]].

Definition game_7_2 : Game :=
  {| agents := 3; alternatives := 4; share := fun _ => 1/3;
     utility := fun i => l1 4 (peaks_7_2 i) |}.

Definition first_distribution : Amounts := amounts [3/10; 2/10; 14/30; 1/30].
Definition first_profile : Profile :=
  table [[3/10;    0;     0; 1/30];
         [   0; 2/10;  4/30;    0];
         [   0;    0; 10/30;    0]].

Definition second_distribution : Amounts := amounts [2/10; 3/10; 14/30; 1/30].
Definition second_profile : Profile :=
  table [[   0; 3/10;     0; 1/30];
         [2/10;    0;  4/30;    0];
         [   0;    0; 10/30;    0]].

Theorem example_7_2 :
  game_of L1 peaks_7_2 game_7_2 /\ equal_shares game_7_2 /\
  (equilibrium game_7_2 first_profile /\ adds_up_to game_7_2 first_profile first_distribution) /\
  (equilibrium game_7_2 second_profile /\ adds_up_to game_7_2 second_profile second_distribution).
Proof.
  assert (HG : game_of L1 peaks_7_2 game_7_2).
  { apply (standard_game_of L1); [each; numbers|numbers|each; check_valuation 0%nat]. }
  split; [assumption|]. split; [each; numbers|]. split; (split; [|each; numbers]).
  all: apply (lemma_7_1 _ _ _ HG); [check_profile|each; each; numbers].
Qed.

(** How good equilibria are without caps, and tests of the definitions of welfare.v. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import welfare theory.sums theory.profiles theory.valuations theory.conditions.
From Aliquot Require Import theory.games theory.leontief theory.characterisation theory.means.
From Aliquot Require Import theory.nash_product theory.benefits.
Import ListNotations.

(** So an l1 agent ranks distributions by her benefit as she does by her utility. *)
Theorem overlap_is_l1 m v d : valuation m v -> divides m 1 d -> overlap m v d = 1 + l1 m v d / 2.
Proof.
  intros [_ Hpeak]%peak_divides [_ Hd]. unfold overlap, l1.
  rewrite (sum_ext _ _ (fun x => (d x + peak m v x - Rabs (d x - peak m v x)) * / 2)).
  - rewrite sum_scale_r, sum_minus, sum_plus. lra.
  - intros x _. unfold Rmin. destruct (Rle_dec _ _); split_Rabs; lra.
Qed.

Theorem leontief_equilibrium_is_efficient v G p :
  game_of Leontief v G -> equilibrium G p ->
  efficient (fun _ => Basic Leontief) v G (divides (alternatives G) 1) (distribution G p).
Proof.
  intros HG Hp%equilibrium_adds_up. pose proof (equilibrium_positive G v HG _ Hp) as Hpositive.
  set (u i := leontief (alternatives G) (v i) (distribution G p)).
  apply (efficient_by_weights _ _ _ (fun i => share G i / u i)).
  - intros i Hi. apply Rdiv_lt_0_compat; [now apply HG | now apply Hpositive].
  - exact (equilibrium_divides G v HG _ Hp).
  - intros d Hd%(outcome_feasible G v HG)%(equilibrium_mean_ratio G v HG _ Hp).
    rewrite <- (proj2 (proj1 HG)) in Hd. refine (Rle_trans _ _ _ _ (Rle_trans _ _ _ Hd _)).
    all: right; apply sum_ext; intros i Hi; cbn; destruct (proj2 HG i Hi) as [_ ->]; fold (u i).
    all: field; now apply Rgt_not_eq, Hpositive.
Qed.

(** * A bound on the price of anarchy *)

Definition has_benefit (taste : Taste) : Prop :=
  taste = Basic Linear \/ taste = Basic Leontief \/ taste = Basic L1.

Section Anarchy.
  Variables (t : nat -> Taste) (v : nat -> Amounts) (G : Game).
  Hypothesis (HG : mixed_game_of t v G).
  Let m := alternatives G.

  Lemma benefit_scales i c d d' :
    (i < agents G)%nat -> has_benefit (t i) -> 0 <= c <= 1 ->
    (forall x, (x < m)%nat -> c * d x <= d' x) -> c * benefit t v G i d <= benefit t v G i d'.
  Proof.
    intros Htaste%(proj2 HG) Ht Hc Hd. unfold benefit.
    destruct Ht as [Ht|[Ht|Ht]]; rewrite Ht in *; destruct Htaste as [Hv Hu]; rewrite ?Hu; fold m.
    - unfold linear. rewrite <- sum_scale. apply sum_le. intros x Hx.
      pose proof (proj1 Hv x Hx). specialize (Hd x Hx). nra.
    - destruct (leontief_attained m _ d' Hv) as (x & Hx & Hvx & ->). apply le_ratio; [exact Hvx|].
      pose proof (leontief_le m _ d x Hx Hvx) as Hle%le_ratio; [|exact Hvx].
      specialize (Hd x Hx). nra.
    - unfold overlap. rewrite <- sum_scale. apply sum_le. intros x Hx.
      pose proof (proj1 (peak_divides m _ Hv) x Hx). specialize (Hd x Hx).
      unfold Rmin. do 2 destruct (Rle_dec _ _); nra.
  Qed.

  Lemma deviation_benefit p i s :
    equilibrium G p -> (i < agents G)%nat -> strategy G i s ->
    benefit t v G i (distribution G (deviate p i s)) <= benefit t v G i (distribution G p).
  Proof.
    intros [Hp Hbest] Hi Hs. specialize (Hbest i Hi s Hs). pose proof (proj2 HG i Hi) as Htaste.
    unfold benefit, payoff in *. destruct (t i) as [[]| |]; try exact Hbest.
    destruct Htaste as [Hv Hu], HG as [Hweighted _]. rewrite Hu in Hbest.
    rewrite !overlap_is_l1 by auto using distribution_divides, profile_deviate. lra.
  Qed.

  (** Each agent could spend her share in the proportions of d. *)
  Theorem anarchy_bound p d least_share :
    (forall i, (i < agents G)%nat -> has_benefit (t i) /\ 0 <= least_share <= share G i) ->
    equilibrium G p -> divides m 1 d ->
    least_share * welfare t v G d <= welfare t v G (distribution G p).
  Proof.
    intros Hagents Hp [Hd Hsum]. unfold welfare. rewrite <- sum_scale. apply sum_le. intros i Hi.
    destruct (Hagents i Hi) as [Ht Hleast], (proj1 HG) as [Hshares Hwhole].
    set (s x := share G i * d x). assert (Hs : strategy G i s).
    { unfold s. split; [intros x Hx%Hd; nra|]. rewrite sum_scale. fold m. rewrite Hsum. ring. }
    refine (Rle_trans _ _ _ _ (deviation_benefit p i s Hp Hi Hs)). apply benefit_scales; auto.
    - enough (share G i <= 1) by lra. rewrite <- Hwhole. apply term_le_sum; auto using Rlt_le.
    - intros x Hx. rewrite distribution_deviate by exact Hi.
      pose proof (payment_le_distribution G p i x (proj1 Hp) Hi Hx). specialize (Hd x Hx).
      unfold s. nra.
  Qed.
End Anarchy.

(** * Tests of the definitions, on made-up games of two linear agents who hold 1/2 each *)

Definition both_linear : nat -> Taste := fun _ => Basic Linear.
Definition pair_of (m : nat) : (nat -> Amounts) -> Game :=
  standard_game Linear 2 m (amounts [1/2; 1/2]).

(** Each has a favourite, and both value a compromise. *)
Definition rivals : nat -> Amounts := table [[3; 0; 2]; [0; 3; 2]].
Definition is_efficient (l : list R) : Prop :=
  efficient both_linear rivals (pair_of 3 rivals) (divides 3 1) (amounts l).
Definition is_optimal (l : list R) : Prop :=
  has_greatest_welfare both_linear rivals (pair_of 3 rivals) (divides 3 1) (amounts l).

Ltac check_amounts := split; [each|]; numbers.

Theorem pin_dominated : ~ is_efficient [1/2; 1/2; 0].
Proof.
  intros [_ Hnone]. apply (Hnone (amounts [0; 0; 1])); [check_amounts|].
  split; [each | exists 0%nat; split; [cbn; lia|]]; numbers.
Qed.

Theorem pin_efficient : is_efficient [1; 0; 0] /\ ~ is_optimal [1; 0; 0].
Proof.
  split.
  - apply (efficient_by_weights _ _ _ (amounts [2; 1])); [each; numbers | check_amounts |].
    intros d [Hd Hsum]. generalize Hsum (Hd 1%nat ltac:(lia)). numbers.
  - intros [_ Hall]. generalize (Hall (amounts [0; 0; 1]) ltac:(check_amounts)). numbers.
Qed.

Theorem pin_optimal :
  is_optimal [0; 0; 1] /\ welfare both_linear rivals (pair_of 3 rivals) (amounts [0; 0; 1]) = 4.
Proof.
  split; [split; [check_amounts|] | numbers]. intros d [Hd Hsum].
  generalize Hsum (Hd 0%nat ltac:(lia)) (Hd 1%nat ltac:(lia)). numbers.
Qed.

(** The first agent is indifferent. She can help the second, or not. *)
Definition indifferent_first : nat -> Amounts := table [[1; 1]; [0; 1]].

Theorem pin_worst :
  let G := pair_of 2 indifferent_first in
  let worst := worst_equilibrium both_linear indifferent_first G in
  let helps := table [[0; 1/2]; [0; 1/2]] in
  worst (table [[1/2; 0]; [0; 1/2]]) /\ equilibrium G helps /\ ~ worst helps.
Proof.
  intros G worst helps. assert (HG : game_of Linear indifferent_first G).
  { apply standard_game_of; [each; numbers | numbers | each; check_valuation 1%nat]. }
  assert (Hboth : forall a, 0 <= a <= 1/2 -> equilibrium G (table [[a; 1/2 - a]; [0; 1/2]])).
  { intros a Ha. apply (equilibrium_iff _ _ _ _ HG); [check_profile|].
    each; each; intros Hpaid; each; revert Hpaid; numbers. }
  pose proof (Hboth 0 ltac:(lra)) as Hhelps. rewrite Rminus_0_r in Hhelps.
  pose proof (Hboth (1/2) ltac:(lra)) as Hapart. rewrite Rminus_eq_0 in Hapart.
  split; [|split; [exact Hhelps|]].
  - apply linear_worst; [exact HG | easy | exact Hapart |].
    each; each; intros Hpaid; each; intros Htop; generalize Hpaid (Htop 1%nat Nat.lt_1_2); numbers.
  - intros [_ Hleast]. generalize (Hleast _ Hapart). numbers.
Qed.

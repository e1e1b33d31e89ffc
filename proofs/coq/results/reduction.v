(** One market for mixed games. Replace each agent who is neither convex nor l2 by a Leontief agent
    with suitable values. An equilibrium of that game is one of the mixed game, so one exists. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import extensions theory.sums theory.profiles theory.valuations.
From Aliquot Require Import theory.conditions theory.rules theory.characterisation theory.games.
From Aliquot Require Import theory.distances theory.tastes theory.proportions.
From Aliquot Require Import statements.proposition_4_1 statements.theorem_6_2.
From Aliquot Require Import statements.leontief_uniqueness results.equilibria.

(** 1 where her value is greatest, and 0 elsewhere. *)
Definition favourites (m : nat) (v : Amounts) : Amounts := on_top m v (fun _ => 1).

Definition leontief_values (taste : Taste) (m : nat) (v : Amounts) : Amounts :=
  match taste with
  | Basic Linear => favourites m v
  | Basic Concave => approvals v
  | Ces k => fun x => v x ^ k
  | _ => v
  end.

(** The agents, alternatives and shares of [G], with Leontief utilities for those values. *)
Definition leontief_market (t : nat -> Taste) (v : nat -> Amounts) (G : Game) : Game :=
  let m := alternatives G in
  {| agents := agents G; alternatives := m; share := share G;
     utility := fun i => leontief m (leontief_values (t i) m (v i)) |}.

(** * One agent *)

Lemma favourites_cases m v x : (top m v x /\ favourites m v x = 1) \/ favourites m v x = 0.
Proof. destruct (on_top_cases m v (fun _ => 1) x); tauto. Qed.

Lemma favourites_top m v x : 0 < favourites m v x -> top m v x.
Proof. destruct (favourites_cases m v x); [tauto|lra]. Qed.

Lemma favourites_valuation m v : valuation m v -> valuation m (favourites m v).
Proof.
  intros [_ (y & Hy & _)]. split; [intros x _; destruct (favourites_cases m v x); lra|].
  destruct (greatest_exists m v) as (x & Hx & Htop); [lia|]. exists x. split; [assumption|].
  unfold favourites. destruct (on_top_cases m v (fun _ => 1) x) as [[_ ->]|[[] _]]; [lra|easy].
Qed.

Lemma critical_within_peak m v d x :
  valuation m v -> divides m 1 d -> critical m v d x -> within_peak m v d x.
Proof.
  intros Hv Hd [Hvx Hleast]. destruct (valued_within_peak m v d Hv Hd) as (y & Hy & Hvy & Hwithin).
  specialize (Hleast y Hy Hvy). rewrite ratio_le_ratio in Hleast by assumption.
  unfold within_peak, peak in *. apply (Rmult_le_reg_r (v y)); nra.
Qed.

Lemma leontief_values_cases taste m v :
  taste <> Basic Convex /\ taste <> L2 ->
  taste = Basic Linear \/ taste = Basic L1 \/
  proportions taste v = Some (leontief_values taste m v).
Proof. destruct taste as [[]|k|]; tauto. Qed.

Lemma proportions_critical {G i taste v a} w d x :
  has_taste G i taste v -> proportions taste v = Some a -> (x < alternatives G)%nat ->
  critical (alternatives G) a d x <-> taste_may_pay taste (alternatives G) w v d x.
Proof.
  intros Htaste Ha Hx.
  rewrite <- lowest_open_may_pay by (apply (taste_valuation Htaste) || now intros ->).
  rewrite (proportions_lowest Htaste Ha) by assumption. symmetry.
  now apply (lowest_open_may_pay (Basic Leontief) _ w _ d x (proportions_valuation Htaste Ha)).
Qed.

(** * The game *)

Section Reduction.
  Context (t : nat -> Taste) (v : nat -> Amounts) (G : Game) (HG : mixed_game_of t v G).
  Context (Hreducible : forall i, (i < agents G)%nat -> t i <> Basic Convex /\ t i <> L2).
  Let m := alternatives G.

  Lemma leontief_market_game_of :
    game_of Leontief (fun i => leontief_values (t i) m (v i)) (leontief_market t v G).
  Proof.
    apply (standard_game_of Leontief); [apply HG..|]. intros i Hi.
    pose proof (proj2 HG i Hi) as Htaste. pose proof (taste_valuation Htaste) as Hv.
    destruct (leontief_values_cases (t i) m (v i) (Hreducible i Hi)) as [->|[->|Ha]].
    - now apply favourites_valuation.
    - assumption.
    - apply (proportions_valuation Htaste Ha).
  Qed.

  Theorem reduction_to_leontief p : equilibrium (leontief_market t v G) p -> equilibrium G p.
  Proof.
    intros Hmarket. pose proof (proj1 Hmarket : profile G p) as Hp.
    rewrite (equilibrium_iff _ _ _ p leontief_market_game_of Hp) in Hmarket.
    apply (mixed_equilibria t v G p HG Hp). intros i Hi x Hx Hcritical%(Hmarket i Hi x Hx).
    pose proof (proj2 HG i Hi) as Htaste.
    destruct (leontief_values_cases (t i) m (v i) (Hreducible i Hi)) as [Ht|[Ht|Ha]].
    - rewrite Ht in *. apply favourites_top, Hcritical.
    - rewrite Ht in *. apply critical_within_peak; [apply Htaste| |assumption].
      now apply distribution_divides; [apply HG|].
    - now apply (proportions_critical _ _ x Htaste Ha).
  Qed.

  Theorem mixed_existence : exists p, equilibrium G p.
  Proof.
    destruct (leontief_existence _ _ leontief_market_game_of) as [p Hp].
    eauto using reduction_to_leontief.
  Qed.
End Reduction.

(** The Leontief equilibrium for the same values is an l1 equilibrium. It depends on no order. *)
Theorem leontief_equilibrium_is_l1 v G p :
  game_of L1 v G -> equilibrium (leontief_market (fun _ => Basic L1) v G) p -> equilibrium G p.
Proof. intros HG. now apply reduction_to_leontief. Qed.

(** * Leontief, Cobb-Douglas, concave and ces agents

    For these the reduction loses no equilibrium, so the distribution is unique. *)

Section Proportional.
  Context (t : nat -> Taste) (v : nat -> Amounts) (G : Game) (HG : mixed_game_of t v G).
  Context (Hproportional : forall i, (i < agents G)%nat -> proportions (t i) (v i) <> None).

  Lemma proportional_reducible i : (i < agents G)%nat -> t i <> Basic Convex /\ t i <> L2.
  Proof. intros Hi%Hproportional. split; intros Ht; now rewrite Ht in Hi. Qed.

  Theorem reduction_is_exact p : equilibrium G p <-> equilibrium (leontief_market t v G) p.
  Proof.
    split; [|apply (reduction_to_leontief t v G HG proportional_reducible)].
    intros Hmixed. pose proof (proj1 Hmixed) as Hp.
    rewrite (mixed_equilibria t v G p HG Hp) in Hmixed.
    apply (equilibrium_iff _ _ _ p (leontief_market_game_of t v G HG proportional_reducible) Hp).
    intros i Hi x Hx Hpaid. apply (proportions_critical (share G i) _ x (proj2 HG i Hi)).
    - specialize (Hproportional i Hi). now destruct (t i) as [[]|k|].
    - assumption.
    - now apply Hmixed.
  Qed.

  Theorem proportional_uniqueness p q :
    equilibrium G p -> equilibrium G q ->
    forall x, (x < alternatives G)%nat -> distribution G p x = distribution G q x.
  Proof.
    rewrite !reduction_is_exact.
    apply (leontief_uniqueness _ _ p q (leontief_market_game_of t v G HG proportional_reducible)).
  Qed.
End Proportional.

(** Each agent may have an elasticity of her own. *)
Theorem ces_uniqueness (k : nat -> nat) v G p q :
  mixed_game_of (fun i => Ces (k i)) v G -> equilibrium G p -> equilibrium G q ->
  forall x, (x < alternatives G)%nat -> distribution G p x = distribution G q x.
Proof. intros HG. now apply (proportional_uniqueness _ v G HG). Qed.

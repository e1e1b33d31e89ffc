(** Proposition 4.1. With linear utilities and any shares, a profile is an equilibrium exactly if
    each agent pays only for alternatives that she values most.

    The other theorems concern the remark after it: a linear program decides whether a distribution
    is that of an equilibrium. The amounts must be known to sum to 1, as it does not test that. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.sums theory.profiles theory.conditions.
From Aliquot Require Import theory.characterisation theory.games.
Import ListNotations.

Theorem proposition_4_1 v G p :
  game_of Linear v G -> profile G p ->
  equilibrium G p <->
  forall i, (i < agents G)%nat -> forall x, (x < alternatives G)%nat -> 0 < p i x ->
    forall y, (y < alternatives G)%nat -> v i y <= v i x.
Proof. exact (equilibrium_iff Linear v G p). Qed.

(** * The program *)

(** The payments of [s] for alternatives of the greatest value. *)
Definition on_top (m : nat) (v s : Amounts) : Amounts :=
  fun x => if Forall_dec (fun y => v y <= v x) (fun y => Rle_dec _ _) (seq 0 m) then s x else 0.

Definition solves_linear_program (v : nat -> Amounts) (G : Game) (d : Amounts) (p : Profile) :=
  adds_up_to G p d /\
  forall i, (i < agents G)%nat ->
    (forall x, (x < alternatives G)%nat -> 0 <= p i x) /\
    sum (alternatives G) (on_top (alternatives G) (v i) (p i)) = share G i.

Lemma on_top_cases m v s x :
  (top m v x /\ on_top m v s x = s x) \/ (~ top m v x /\ on_top m v s x = 0).
Proof.
  assert (Htop : Forall (fun y => v y <= v x) (seq 0 m) <-> top m v x).
  { rewrite Forall_forall. setoid_rewrite in_seq. split; intros Hall y Hy; apply Hall; lia. }
  unfold on_top. destruct (Forall_dec _ _ _); tauto.
Qed.

Lemma on_top_le m v s x : 0 <= s x -> on_top m v s x <= s x.
Proof. destruct (on_top_cases m v s x) as [[_ ->]|[_ ->]]; lra. Qed.

Lemma pays_only_top m v s :
  (forall x, (x < m)%nat -> 0 <= s x) ->
  pays_only m s (top m v) <-> sum m (on_top m v s) = sum m s.
Proof.
  intros Hs. split.
  - intros Htop. apply sum_ext. intros x Hx.
    destruct (on_top_cases m v s x) as [[_ ->]|[Hlower ->]]; [reflexivity|].
    destruct (Hs x Hx) as [Hpaid|Hzero]; [destruct Hlower|]; auto.
  - intros Hsum x Hx Hpaid.
    assert (on_top m v s x = s x) by (apply (sum_le_eq m); auto using on_top_le, Req_le).
    destruct (on_top_cases m v s x) as [[Htop _]|[_ Hzero]]; [assumption|lra].
Qed.

(** The program lets an agent pay more than her share. That the amounts sum to 1 forbids it. *)
Lemma linear_solution_profile v G d p :
  weighted G -> sum (alternatives G) d = 1 -> solves_linear_program v G d p -> profile G p.
Proof.
  intros HG Hd [Hadds Hrows] i Hi. split; [now apply Hrows|].
  symmetry. revert i Hi. apply sum_le_eq.
  - intros i Hi. destruct (Hrows i Hi) as [Hnonneg <-]. apply sum_le. auto using on_top_le.
  - rewrite (total_paid G p d Hadds), Hd, (proj2 HG). lra.
Qed.

Theorem proposition_4_1_program v G d :
  game_of Linear v G -> divides (alternatives G) 1 d ->
  (exists p, solves_linear_program v G d p) <-> equilibrium_distribution G d.
Proof.
  intros HG [_ Hd]. rewrite (equilibrium_distribution_iff Linear v) by assumption. split.
  - intros (p & Hsolves). pose proof (linear_solution_profile v G d p (proj1 HG) Hd Hsolves) as Hp.
    destruct Hsolves as [Hadds Hrows]. exists p. split; [assumption|]. split; [assumption|].
    intros i Hi. destruct (Hp i Hi) as [Hnonneg Hsum].
    apply pays_only_top; [assumption|]. rewrite Hsum. now apply Hrows.
  - intros (p & Hp & Hadds & Htop). exists p. split; [assumption|].
    intros i Hi. destruct (Hp i Hi) as [Hnonneg <-]. split; [assumption|].
    apply pays_only_top; [assumption|]. now apply Htop.
Qed.

(** A lone agent values only the first of two alternatives. The program accepts 1 for each. *)
Theorem proposition_4_1_needs_sum :
  exists v G d, game_of Linear v G /\
    (exists p, solves_linear_program v G d p) /\ ~ equilibrium_distribution G d.
Proof.
  pose (v := table [[1; 0]]). pose (G := standard_game Linear 1 2 (amounts [1]) v).
  assert (HG : game_of Linear v G).
  { apply standard_game_of; [each; numbers|numbers|each; check_valuation 0%nat]. }
  exists v, G, (amounts [1; 1]). split; [assumption|]. split.
  - exists (table [[1; 1]]). split; [each; numbers|]. each. split; [each; numbers|].
    cbn [sum alternatives G standard_game].
    destruct (on_top_cases 2 (v 0%nat) (table [[1; 1]] 0%nat) 0) as [[_ ->]|[[] _]];
      [|each; numbers].
    destruct (on_top_cases 2 (v 0%nat) (table [[1; 1]] 0%nat) 1) as [[Htop _]|[_ ->]]; [|numbers].
    generalize (Htop 0%nat Nat.lt_0_2). numbers.
  - intros Hd%(equilibrium_distribution_sum G _ (proj1 HG)). revert Hd. numbers.
Qed.

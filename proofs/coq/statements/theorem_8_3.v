(** Theorem 8.3. Let the shares have the common denominator D. In each of the six models, the cloned
    game has D agents with equal shares, and solving it solves the weighted game: each agent pays
    what her clones pay together.

    All agents have one model. The theorem needs that: in Example 6.1 a concave and a convex agent
    have no equilibrium at all.

    The paper's proof cites Lemma 8.2, which fails for convex utilities. There we ask that the
    clones' equilibrium come from the greedy method of Theorem 6.6, which moves all clones of an
    agent together. That the time is polynomial in D is not formalised. *)

From Coq Require Import Bool Lia Lra.
From Aliquot Require Import definitions theory.sums theory.conditions theory.characterisation.
From Aliquot Require Import theory.blocks theory.clones theory.pure theory.counting.
From Aliquot Require Import theory.leontief_existence.
From Aliquot Require Import statements.corollary_6_3 statements.theorem_6_6 statements.theorem_7_4.

Lemma linear_equilibrium_exists G v : game_of Linear v G -> exists p, equilibrium G p.
Proof.
  intros HG.
  destruct (paying_profile_exists G (fun i => top (alternatives G) (v i))) as (p & Hp & Htop).
  - apply HG.
  - intros i [[_ (x & Hx & _)] _]%(proj2 HG). apply greatest_exists. lia.
  - exists p. now apply (equilibrium_iff _ _ _ _ HG Hp).
Qed.

(** Existence does not need rational shares. *)
Theorem theorem_8_3_existence model G v : game_of model v G -> exists p, equilibrium G p.
Proof.
  destruct model.
  - apply linear_equilibrium_exists.
  - apply critical_equilibrium_exists. now left.
  - apply critical_equilibrium_exists. now right.
  - apply corollary_6_3_existence.
  - intros HG. apply (theorem_6_6 v G HG).
  - intros HG. apply (theorem_7_4 v G HG).
Qed.

Lemma same_equilibrium model G v p p' :
  game_of model v G -> same_profile G p p' -> equilibrium G p -> equilibrium G p'.
Proof.
  intros HG Hsame Hp. apply (equilibrium_iff _ _ _ _ HG); intros i Hi.
  - apply divides_ext with (p i); [auto|now apply Hp].
  - intros x Hx Hpays. rewrite <- Hsame in Hpays by assumption.
    apply may_pay_ext with (distribution G p); [|assumption|].
    + intros y Hy. apply sum_ext. auto.
    + now apply (proj1 (equilibrium_iff _ _ _ p HG (proj1 Hp)) Hp i Hi).
Qed.

Section Greedy.
  Context (G : Game) (v : nat -> Amounts) (q : nat -> nat).
  Context (HG : weighted G) (Hq : in_proportion G q).
  Let values c := v (original G q c).

  (** A clone waits exactly if her original does. *)
  Definition wait_together (waiting_clones waiting : nat -> bool) : Prop :=
    forall c, (c < clones G q)%nat -> waiting_clones c = waiting (original G q c).

  Lemma clone_backs waiting_clones waiting i k x :
    wait_together waiting_clones waiting -> (i < agents G)%nat -> (k < q i)%nat ->
    waiting_clones (start q i + k)%nat && approves values (start q i + k) x
    = waiting i && approves v i x.
  Proof.
    intros Htogether Hi Hk. destruct (clone_exists G q i k Hi Hk) as [Hc Horiginal].
    unfold approves, values. now rewrite Htogether, Horiginal.
  Qed.

  Lemma clones_backing waiting_clones waiting x :
    wait_together waiting_clones waiting ->
    backing values (cloned G q) waiting_clones x = backing v G waiting x.
  Proof.
    intros Htogether. unfold backing. simpl. unfold clones at 1. rewrite sum_blocks.
    apply sum_ext. intros i Hi.
    rewrite (sum_ext _ _ (fun _ => if waiting i && approves v i x then 1 / INR (clones G q) else 0))
      by (intros k Hk; now rewrite (clone_backs _ waiting)).
    rewrite sum_const, Hq by assumption. destruct (_ && _); lra.
  Qed.

  Lemma merged_fund waiting_clones waiting x p p' :
    wait_together waiting_clones waiting -> same_profile G p' (merged q p) ->
    same_profile G (fund v G waiting x p') (merged q (fund values (cloned G q) waiting_clones x p)).
  Proof.
    intros Htogether Hsame i y Hi Hy. unfold merged, fund.
    erewrite sum_ext by (intros k Hk; now rewrite (clone_backs _ waiting)).
    destruct (_ && _); [|now apply Hsame].
    simpl. rewrite sum_const, Hq by assumption. unfold all_on. destruct (Nat.eq_dec y x); lra.
  Qed.

  (** A run among the clones is a run among the agents. *)
  Lemma merged_greedy_run waiting_clones p :
    greedy_run values (cloned G q) waiting_clones p ->
    forall waiting, wait_together waiting_clones waiting ->
    exists p', greedy_run v G waiting p' /\ same_profile G p' (merged q p).
  Proof.
    induction 1 as [waiting_clones Hnone|waiting_clones c x p Hc Hwaits [Hx Hmost] _ IH];
      intros waiting Htogether.
    - exists (fun _ _ => 0). split; [|intros i x _ _; symmetry; now apply sum_zero].
      apply greedy_stop. intros i Hi.
      destruct (clone_exists G q i 0 Hi (has_clone G q Hq i HG Hi)) as [Hc <-].
      rewrite <- Htogether; auto.
    - destruct (IH (left_after v waiting x)) as (p' & Hrun & Hsame).
      { intros c' Hc'. unfold left_after. now rewrite Htogether. }
      exists (fund v G waiting x p'). split; [|now apply merged_fund].
      apply greedy_pick with (original G q c).
      + now apply original_exists.
      + now rewrite <- Htogether.
      + split; [assumption|]. intros y Hy. rewrite <- !(clones_backing waiting_clones); auto.
      + assumption.
  Qed.
End Greedy.

(** What counts as solving the cloned game. For [Convex], it is a run of the greedy method. For the
    other five models it is any equilibrium, however found; no method for them appears here. *)
Definition solution (model : Model) (v : nat -> Amounts) (G : Game) (p : Profile) : Prop :=
  match model with
  | Convex => greedy_run v G (fun _ => true) p
  | _ => equilibrium G p
  end.

Theorem theorem_8_3 model G v q D :
  game_of model v G -> (0 < D)%nat ->
  (forall i, (i < agents G)%nat -> share G i = INR (q i) / INR D) ->
  let C := cloned G q in
  let values := fun c => v (original G q c) in
  agents C = D /\ equal_shares C /\ game_of model values C /\
  (exists p, solution model values C p) /\
  forall p, solution model values C p -> equilibrium G (merged q p).
Proof.
  intros HG HD Hshares C values.
  destruct (common_denominator_clones G q D (proj1 HG) HD Hshares) as [Hcount Hq].
  pose proof (cloned_game_of G q Hq model v HG) as HC.
  do 3 (split; [easy|]). split.
  - pose proof (theorem_8_3_existence _ _ _ HC). destruct model; try assumption.
    now apply greedy_run_exists.
  - intros p Hp. pose proof (merged_equilibrium G q Hq model v p) as Hmerged.
    destruct model; try now apply Hmerged.
    destruct (merged_greedy_run G v q (proj1 HG) Hq _ p Hp (fun _ => true)) as (p' & Hrun & Hsame).
    + easy.
    + now apply (same_equilibrium _ _ _ p' _ HG Hsame), (theorem_6_6 v G HG).
Qed.

(** Theorem 5.3, with the corrected bisection. Every Leontief game has an equilibrium, and one
    equilibrium distribution. Linear constraints test a distribution, and their solutions are the
    equilibria that add up to it. For natural values and rational shares, bisecting z0 from 0 and 1
    finds that distribution within 6 k + 5 rounds, if no numerator or denominator that the search
    returns exceeds 2^k.

    The search is that of Lemma 5.5, which the paper cites. It is not formalised: the theorem holds
    for all answers that the lemma permits, and says that there is always one. Nor is running time
    formalised, beyond the number of rounds. The loop is in theory/bisection.v. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.sums theory.conditions theory.valuations.
From Aliquot Require Import theory.characterisation theory.games theory.means theory.level_sets.
From Aliquot Require Import theory.nash_product theory.fractions theory.denominators.
From Aliquot Require Import theory.bisection statements.leontief_uniqueness.
Import ListNotations.

(** [p] pays for [d] with alternatives that are critical at [d]. For a given [d] this is linear. *)
Definition pays_critically (G : Game) (v : nat -> Amounts) (d : Amounts) (p : Profile) : Prop :=
  profile G p /\ adds_up_to G p d /\
  forall i, (i < agents G)%nat ->
    pays_only (alternatives G) (p i) (critical (alternatives G) (v i) d).

Lemma pays_critically_iff G v d p :
  game_of Leontief v G -> pays_critically G v d p <-> equilibrium G p /\ adds_up_to G p d.
Proof.
  intros HG. split.
  - intros (Hp & Hsum & Hcritical). split; [|assumption]. apply (equilibrium_iff _ _ _ p HG Hp).
    intros i Hi x Hx Hpays. apply may_pay_ext with d; auto using eq_sym. now apply Hcritical.
  - intros [Hp Hsum]. split; [apply Hp|]. split; [assumption|]. intros i Hi x Hx Hpays.
    apply (may_pay_ext Leontief _ (share G i) _ _ _ _ Hsum Hx).
    now apply (proj1 (equilibrium_iff _ _ _ p HG (proj1 Hp)) Hp i Hi).
Qed.

Theorem theorem_5_3 G v :
  game_of Leontief v G ->
  (exists p, equilibrium G p) /\
  (exists d, forall d', equilibrium_distribution G d' <->
                        forall x, (x < alternatives G)%nat -> d x = d' x) /\
  (forall d p, pays_critically G v d p <-> equilibrium G p /\ adds_up_to G p d) /\
  forall D vmax sought returned,
    integral G v D vmax -> (length_bound G D vmax <= sought <= returned)%nat ->
    (forall z0, exists answer, permitted G v sought returned z0 answer) /\
    ends_within G v sought returned (returned * 6 + 5) 0 1.
Proof.
  intros HG. destruct (leontief_existence G v HG) as (p & Hd).
  split; [now exists p|]. apply equilibrium_adds_up in Hd. split; [|split].
  - exists (distribution G p).
    split; [now apply (equilibrium_distribution_unique G v)|now apply equilibrium_distribution_ext].
  - intros d q. now apply pays_critically_iff.
  - intros D vmax sought returned Hintegral [Hsought Hreturned].
    split; [now apply permitted_exists|].
    apply (bisection_ends G v sought returned Hreturned HG _ Hd).
    + now apply (short_le _ _ _ _ Hsought), equilibrium_short.
    + intros i. apply (share_large G v D vmax); [assumption..|lia].
    + now apply (utility_proper G v D vmax).
Qed.

(** Rational values can be made natural: scaling an agent's values changes no equilibrium. *)
Theorem theorem_5_3_scaling G v (factor : nat -> R) p :
  game_of Leontief v G -> (forall i, (i < agents G)%nat -> 0 < factor i) ->
  let scaled := fun i x => factor i * v i x in
  let G' := standard_game Leontief (agents G) (alternatives G) (share G) scaled in
  game_of Leontief scaled G' /\ (equilibrium G p <-> equilibrium G' p).
Proof.
  intros HG Hfactor scaled G'. assert (HG' : game_of Leontief scaled G').
  { apply standard_game_of; [apply HG..|]. intros i Hi. specialize (Hfactor i Hi). unfold scaled.
    destruct (proj2 HG i Hi) as [[Hnonneg (x & Hx & Hvx)] _].
    split; [intros y Hy%Hnonneg|exists x; split; [assumption|]]; nra. }
  assert (Hcritical : forall i d x, (i < agents G)%nat ->
            critical (alternatives G) (v i) d x <-> critical (alternatives G) (scaled i) d x).
  { intros i d x Hi%Hfactor. unfold scaled.
    split; intros [Hvx Hleast]; (split; [nra|]); intros y Hy Hvy;
      specialize (Hleast y Hy ltac:(nra)); rewrite ratio_le_ratio in Hleast |- * by nra; nra. }
  split; [assumption|].
  split; intros Hp; pose proof (proj1 Hp) as Hprofile; revert Hp;
    rewrite (equilibrium_iff _ _ _ p HG Hprofile), (equilibrium_iff _ _ _ p HG' Hprofile);
    intros Hpays i Hi x Hx Hpaid; now apply (Hcritical i _ x Hi), Hpays.
Qed.

(** * The printed starting values *)

(** The utilities of the uniform distribution, and each agent's utility of her own peak. *)
Definition at_uniform (G : Game) (i : nat) : R := utility G i (fun _ => 1 / INR (alternatives G)).
Definition at_peak (G : Game) (v : nat -> Amounts) (i : nat) : R :=
  utility G i (peak (alternatives G) (v i)).

Definition pair_game (v : nat -> Amounts) : Game := standard_game Leontief 2 2 (fun _ => 1 / 2) v.

Ltac evaluate_leontief :=
  unfold at_uniform, at_peak, peak; cbn; unfold leontief, valued; cbn;
  repeat (destruct Rlt_dec; try lra); cbn; unfold Rmin; repeat destruct Rle_dec; lra.

Lemma pair_mean v c u : 0 < c -> (forall i, (i < 2)%nat -> u i = c) -> mean (pair_game v) u = c.
Proof.
  intros Hc Hu. rewrite (mean_ext (pair_game v) _ _ Hu). apply mean_const; [|assumption].
  split; [intros|]; numbers.
Qed.

(** Two agents value both alternatives. The products are both 1/4, so z0 is 1/4 for ever, and the
    search may each time return the amounts (1/3, 2/3). *)
Theorem theorem_5_3_counterexample_products sought returned :
  (2 <= returned)%nat ->
  let v := fun _ _ => 1 in
  let G := pair_game v in
  game_of Leontief v G /\ product 2 (at_uniform G) = 1 / 4 /\ product 2 (at_peak G v) = 1 / 4 /\
  forall rounds, ~ ends_within G v sought returned rounds (1 / 4) (1 / 4).
Proof.
  intros Hreturned v G. subst v. assert (HG : game_of Leontief (fun _ _ => 1) G).
  { apply standard_game_of; [intros; lra|numbers|intros i _; check_valuation 0%nat]. }
  split; [assumption|]. do 2 (split; [evaluate_leontief|]).
  set (y := {| utilities := fun _ => 1 / 3; funding := amounts [1 / 3; 2 / 3] |}).
  assert (Hpermitted : permitted G (fun _ _ => 1) sought returned (1 / 4) (Some y)).
  { assert (Hthirds : forall a, (a <= 3)%nat -> fraction_within 4 (INR a / 3))
      by (intros a Ha; exists a, 3%nat; split; [lia|numbers]).
    split; [apply (short_le _ 2 _ _ Hreturned); split|split].
    - intros i _. apply (Hthirds 1%nat). lia.
    - each; [apply (Hthirds 1%nat)|apply (Hthirds 2%nat)]; lia.
    - split; [split; [each|]|intros i _|intros i x _; revert x; each]; numbers.
    - unfold G. rewrite (pair_mean _ (1 / 3)); [lra|lra|reflexivity]. }
  assert (Hwrong : ~ equilibrium_distribution G (funding y)).
  { intros (p & Hp & Hsum & Hpays)%(equilibrium_distribution_iff _ _ _ _ HG).
    destruct (sum_pos_exists 2 (fun i => p i 1%nat)) as (i & Hi & Hpaid).
    { rewrite (Hsum 1%nat (le_n _) : sum 2 _ = _). numbers. }
    destruct (Hpays i Hi 1%nat (le_n _) Hpaid) as [_ Hleast].
    specialize (Hleast 0%nat Nat.lt_0_2 Rlt_0_1). revert Hleast. numbers. }
  induction rounds as [|rounds IH]; [easy|]. simpl.
  replace ((1 / 4 + 1 / 4) / 2) with (1 / 4) by lra.
  intros Hends. now destruct (Hends _ Hpermitted).
Qed.

(** Taking means instead of products does not suffice. Two agents value one alternative each. The
    lower end starts at the optimum 1/2, so every S(z0) is empty and no run ends. *)
Theorem theorem_5_3_counterexample_means sought returned :
  let v := table [[1; 0]; [0; 1]] in
  let G := pair_game v in
  game_of Leontief v G /\ mean G (at_uniform G) = 1 / 2 /\ mean G (at_peak G v) = 1 /\
  (forall z0 y, 1 / 2 < z0 -> ~ level_set G v z0 y) /\
  forall rounds, ~ ends_within G v sought returned rounds (1 / 2) 1.
Proof.
  intros v G. assert (HG : game_of Leontief v G).
  { apply standard_game_of; [intros; lra|numbers|].
    each; [check_valuation 0%nat|check_valuation 1%nat]. }
  assert (Hempty : forall z0 y, 1 / 2 < z0 -> ~ level_set G v z0 y).
  { intros z0 y Hz0 [[[_ Hsum] _ Hcovers] Hmean].
    assert (Hratio : 1 < mean_ratio G (utilities y) (fun _ => 1 / 2)).
    { apply mean_tangent; [apply HG|intros i _; lra|]. rewrite mean_const; [lra|apply HG|lra]. }
    generalize (Hcovers _ _ Nat.lt_0_2 Nat.lt_0_2) (Hcovers _ _ Nat.lt_1_2 Nat.lt_1_2).
    revert Hsum Hratio. numbers. }
  split; [assumption|]. do 2 (split; [apply pair_mean; [lra|each; evaluate_leontief]|]).
  split; [assumption|].
  enough (Hnever : forall rounds high, 1 / 2 < high ->
                   ~ ends_within G v sought returned rounds (1 / 2) high)
    by (intros rounds; apply Hnever; lra).
  induction rounds as [|rounds IH]; intros high Hhigh Hends; [easy|].
  apply (IH ((1 / 2 + high) / 2)); [lra|]. apply (Hends None). intros y _. apply Hempty. lra.
Qed.

(** The bisection of Theorem 5.3, and why it ends.

    A short point other than the optimum has a mean that is lower by a fixed gap. The lower end of
    the interval only rises to such means, and the upper end never falls below the optimum. So the
    interval stays wider than the gap, which halving allows for only so many rounds. *)

From Coq Require Import Classical Lra.
From Aliquot Require Import definitions theory.means theory.level_sets theory.nash_product.
From Aliquot Require Import theory.fractions theory.denominators.

Section Bisection.
  (** The search finds a point if there is one whose numerators and denominators are at most
      2^sought, and those of the point that it returns are at most 2^returned. Lemma 5.5 gives that,
      with phi the length of n + m such fractions and [returned] = P(n) * phi. *)
  Variables (G : Game) (v : nat -> Amounts) (sought returned : nat).

  (** The answers that Lemma 5.5 permits for S(z0). *)
  Definition permitted (z0 : R) (answer : option Point) : Prop :=
    match answer with
    | None => forall y, short G sought y -> ~ level_set G v z0 y
    | Some y => short G returned y /\ level_set G v z0 y
    end.

  (** From [low, high], the bisection returns the equilibrium distribution in at most so many
      rounds, whichever permitted answers it gets. *)
  Fixpoint ends_within (rounds : nat) (low high : R) : Prop :=
    match rounds with
    | O => False
    | S fewer =>
        let z0 := (low + high) / 2 in
        forall answer, permitted z0 answer ->
          match answer with
          | None => ends_within fewer low z0
          | Some y => equilibrium_distribution G (funding y) \/ ends_within fewer z0 high
          end
    end.

  Context (Hreturned : (sought <= returned)%nat).

  Lemma permitted_exists z0 : exists answer, permitted z0 answer.
  Proof.
    destruct (classic (exists y, short G sought y /\ level_set G v z0 y)) as [(y & Hshort & Hy)|].
    - exists (Some y). split; [eauto using short_le|assumption].
    - exists None. intros y Hshort Hy. eauto.
  Qed.

  Context (HG : game_of Leontief v G) (d : Amounts) (Hd : equilibrium_distribution G d).
  Context (Hshort : short G sought (outcome G v d)).
  Let u := utilities (outcome G v d).

  Lemma halving gap :
    (forall y, short G returned y -> feasible G v y ->
       equilibrium_distribution G (funding y) \/ mean G (utilities y) <= mean G u - gap) ->
    forall rounds low high,
    low <= mean G u - gap -> mean G u <= high -> high - low < gap * 2 ^ rounds ->
    ends_within rounds low high.
  Proof.
    intros Hgap. induction rounds as [|rounds IH]; simpl; intros low high Hlow Hhigh Hwidth; [lra|].
    intros [y|] Hanswer.
    - destruct Hanswer as (Hy & Hfeasible & Hmean).
      destruct (Hgap y Hy Hfeasible); [now left|right]. apply IH; lra.
    - apply IH; [assumption| |lra]. apply Rnot_lt_le. intros Hless. apply (Hanswer _ Hshort).
      split; [eauto using outcome_feasible, equilibrium_divides|now left].
  Qed.

  (** * The gap *)

  Context (Hshares : forall i, (i < agents G)%nat -> 1 <= share G i * 2 ^ returned).
  Context (Hproper : forall i, (i < agents G)%nat -> u i <= 1).
  Let e := / 2 ^ returned.

  Lemma unit_scale : 0 < e <= 1 /\ e * 2 ^ returned = 1 /\ INR (2 ^ returned) = 2 ^ returned.
  Proof.
    pose proof (pow_R1_Rle 2 returned ltac:(lra)).
    assert (e * 2 ^ returned = 1) by (unfold e; field; lra).
    rewrite pow_INR. replace (INR 2) with 2 by (simpl; ring). nra.
  Qed.

  Lemma optimum_range : e <= mean G u <= 1.
  Proof.
    destruct unit_scale as (He & Hscale & Hpow).
    pose proof (equilibrium_positive G v HG d Hd) as Hpositive.
    rewrite <- (mean_const G e), <- (mean_const G 1) by (apply HG || lra).
    split; apply mean_monotone; try apply HG; intros i Hi; [|auto].
    pose proof (fraction_positive _ _ (proj1 (short_le _ _ _ _ Hreturned Hshort) i Hi)
                  (Hpositive i Hi)) as Hleast.
    rewrite Hpow in Hleast. fold u in Hleast. nra.
  Qed.

  Lemma ratio_apart y i :
    short G returned y -> (i < agents G)%nat -> utilities y i <> u i ->
    e * e <= Rabs (utilities y i / u i - 1).
  Proof.
    intros [Hy _] Hi Hne. destruct unit_scale as (He & Hscale & Hpow).
    pose proof (proj1 (short_le _ _ _ _ Hreturned Hshort) i Hi) as Hu.
    assert (Hapart : forall r s, fraction_within (2 ^ returned) r ->
                     fraction_within (2 ^ returned) s -> r < s -> e * e <= s - r).
    { intros r s Hr Hs Hless. pose proof (fractions_apart _ r s Hr Hs Hless) as Hfar.
      rewrite Hpow in Hfar. apply (Rmult_le_compat_l (e * e)) in Hfar; [|nra].
      replace (e * e * (_ * _)) with ((s - r) * (e * 2 ^ returned) ^ 2) in Hfar by ring.
      rewrite Hscale in Hfar. lra. }
    pose proof (equilibrium_positive G v HG d Hd i Hi : 0 < u i). pose proof (Hproper i Hi).
    assert (Hratio : utilities y i / u i * u i = utilities y i) by (field; lra).
    pose proof (Hapart _ (u i) (Hy i Hi) Hu) as Hbelow.
    pose proof (Hapart (u i) _ Hu (Hy i Hi)) as Habove.
    destruct (Rdichotomy _ _ Hne) as [Hfar%Hbelow|Hfar%Habove]; split_Rabs; nra.
  Qed.

  Lemma exp_falls a b : 0 <= a <= 1 -> a <= b -> exp (- b) <= 1 - a / 2.
  Proof.
    intros Ha Hab. pose proof (exp_ineq1_le b). pose proof (exp_pos (- b)).
    assert (exp (- b) * exp b = 1) by now rewrite <- exp_plus, Rplus_opp_l, exp_0.
    assert (exp (- b) * (1 + a) <= 1) by nra. nra.
  Qed.

  Lemma short_point_gap y :
    short G returned y -> feasible G v y ->
    equilibrium_distribution G (funding y) \/ mean G (utilities y) <= mean G u - e ^ 6 / 18.
  Proof.
    intros Hyshort Hy. destruct unit_scale as (He & Hscale & _). pose proof optimum_range as Hrange.
    assert (Hfifth : 0 < e ^ 5 <= 1).
    { split; [now apply pow_lt|]. rewrite <- (pow1 5). apply pow_incr. lra. }
    change (e ^ 6) with (e * e ^ 5).
    destruct (mean_zero_or_positive G (utilities y)) as [->|Hpositive]; [right; nra|].
    destruct (classic (forall i, (i < agents G)%nat -> utilities y i = u i)) as [Hsame|Hdiffer].
    { left. apply (equilibrium_distribution_ext G d _ Hd). now apply (utilities_fix_amounts G v). }
    right. apply not_all_ex_not in Hdiffer as (i & [Hi Hne]%imply_to_and).
    pose proof (equilibrium_positive G v HG d Hd) as Hu. fold u in Hu.
    assert (Hslack : e ^ 5 / 9 <= share G i * slack (utilities y i / u i)).
    { replace (e ^ 5 / 9) with (e * (e * e * (e * e) / 9)) by field.
      apply Rmult_le_compat; [lra|nra|specialize (Hshares i Hi); nra|].
      apply slack_quadratic; [auto using Rdiv_lt_0_compat|nra|now apply ratio_apart]. }
    apply exp_falls in Hslack; [|lra].
    pose proof (means_inequality G _ u i (proj1 HG) Hpositive Hu
                  (equilibrium_mean_ratio G v HG d Hd y Hy) Hi).
    set (fifth := e ^ 5) in *. nra.
  Qed.

  Lemma bisection_ends : ends_within (returned * 6 + 5) 0 1.
  Proof.
    destruct unit_scale as (He & Hscale & _). pose proof optimum_range as Hrange.
    apply (halving _ short_point_gap); [|lra|].
    - pose proof (pow_incr e 1 5 ltac:(lra)) as Hfifth. rewrite pow1 in Hfifth.
      change (e ^ 6) with (e * e ^ 5). nra.
    - rewrite pow_add, pow_mult.
      replace (_ / 18 * _) with ((e * 2 ^ returned) ^ 6 * 32 / 18) by field. rewrite Hscale. lra.
  Qed.
End Bisection.

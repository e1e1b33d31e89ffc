(** A Leontief equilibrium distribution is the only maximiser of the weighted mean of utilities. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums theory.profiles.
From Aliquot Require Import theory.responses theory.valuations theory.leontief.
From Aliquot Require Import theory.characterisation theory.means theory.level_sets.

(** A distribution together with its Leontief utilities. *)
Definition outcome (G : Game) (v : nat -> Amounts) (d : Amounts) : Point :=
  {| utilities := fun i => leontief (alternatives G) (v i) d; funding := d |}.

Lemma equilibrium_adds_up G p : equilibrium G p -> equilibrium_distribution G (distribution G p).
Proof. now exists p. Qed.

Section NashProduct.
  Context (G : Game) (v : nat -> Amounts) (HG : game_of Leontief v G).
  Let n := agents G.
  Let m := alternatives G.

  Lemma leontief_valuation i : (i < n)%nat -> valuation m (v i).
  Proof. now intros [Hv _]%(proj2 HG). Qed.

  Lemma outcome_feasible d : divides m 1 d -> feasible G v (outcome G v d).
  Proof.
    intros Hd. split; simpl; fold n m; [assumption| |].
    - intros i Hi%leontief_valuation.
      destruct (leontief_attained m (v i) d Hi) as (x & Hx%Hd & Hvx & ->). apply le_ratio; lra.
    - intros i x [Hv _]%leontief_valuation Hx. destruct (Hv x Hx) as [Hvx| <-].
      + now apply le_ratio, leontief_le.
      + rewrite Rmult_0_r. now apply Hd.
  Qed.

  Context (d : Amounts) (Hd : equilibrium_distribution G d).
  Let u := utilities (outcome G v d).

  Lemma tight_payments :
    exists p, profile G p /\ adds_up_to G p d /\
      forall i x, (i < n)%nat -> (x < m)%nat -> 0 < p i x ->
        0 < v i x /\ 0 < u i /\ d x = u i * v i x.
  Proof.
    destruct (proj1 (equilibrium_distribution_iff _ _ _ d HG) Hd) as (p & Hp & Hsum & Hcritical).
    exists p. split; [assumption|]. split; [assumption|]. intros i x Hi Hx Hpays.
    pose proof (payment_le_distribution G p i x Hp Hi Hx) as Hdx. rewrite Hsum in Hdx by assumption.
    destruct (proj1 (critical_leontief m (v i) d x (leontief_valuation i Hi) Hx)) as [Hvx Hu].
    { now apply Hcritical. }
    change (u i = d x / v i x) in Hu. rewrite Hu.
    split; [assumption|]. split; [apply Rdiv_lt_0_compat|field]; lra.
  Qed.

  Lemma equilibrium_divides : divides m 1 d.
  Proof.
    destruct Hd as (p & [Hp _] & Hsum).
    apply (divides_ext _ _ _ _ Hsum), distribution_divides; [apply HG|assumption].
  Qed.

  Lemma equilibrium_tight i :
    (i < n)%nat -> exists x, (x < m)%nat /\ 0 < v i x /\ 0 < u i /\ d x = u i * v i x.
  Proof.
    intros Hi. destruct tight_payments as (p & Hp & _ & Htight).
    destruct (pays_somewhere (profile_contributes G p i (proj1 HG) Hp Hi)) as (x & Hx & Hpays).
    eauto.
  Qed.

  Lemma equilibrium_positive : all_positive G u.
  Proof. now intros i (x & Hx)%equilibrium_tight. Qed.

  (** Her utility grows by at most the factor by which any amount that she pays for does. *)
  Lemma paid_growth y :
    feasible G v y ->
    exists p, profile G p /\ forall x, (x < m)%nat ->
      sum n (fun i => p i x * (utilities y i / u i)) <= funding y x /\ distribution G p x = d x.
  Proof.
    intros [[Hnonneg _] _ Hcovers]. destruct tight_payments as (p & Hp & Hsum & Htight).
    exists p. split; [assumption|]. intros x Hx. split; [|auto].
    apply Rle_trans with (sum n (fun i => p i x * (funding y x / d x))).
    - apply sum_le. intros i Hi. destruct (payment_nonneg G p i x Hp Hi Hx) as [Hpays| <-]; [|lra].
      destruct (Htight i x Hi Hx Hpays) as (Hvx & Hu & ->). specialize (Hcovers i x Hi Hx).
      apply Rmult_le_compat_l, ratio_le_ratio; nra.
    - rewrite sum_scale_r. change (sum n _) with (distribution G p x). rewrite Hsum by assumption.
      destruct (Req_dec (d x) 0) as [->|Hne]; [rewrite Rmult_0_l; auto|right; now field].
  Qed.

  Lemma equilibrium_mean_ratio y : feasible G v y -> mean_ratio G (utilities y) u <= 1.
  Proof.
    intros Hy. destruct (paid_growth y Hy) as (p & Hp & Hgrowth).
    rewrite <- (proj2 (feasible_amounts G v y Hy)). unfold mean_ratio.
    rewrite (sum_ext _ _ (fun i => sum m (fun x => p i x * (utilities y i / u i)))).
    - rewrite sum_swap. apply sum_le. now intros x [Hle _]%Hgrowth.
    - intros i [_ <-]%Hp. now rewrite sum_scale_r.
  Qed.

  Lemma utilities_fix_amounts y :
    feasible G v y -> (forall i, (i < n)%nat -> utilities y i = u i) ->
    forall x, (x < m)%nat -> d x = funding y x.
  Proof.
    intros Hy Hsame. destruct (paid_growth y Hy) as (p & Hp & Hgrowth). apply sum_le_eq.
    - intros x [Hle <-]%Hgrowth. rewrite (sum_ext _ _ (fun i => p i x)) in Hle; [assumption|].
      intros i Hi. rewrite Hsame by assumption. field. now apply Rgt_not_eq, equilibrium_positive.
    - rewrite (proj2 equilibrium_divides). right. apply Hy.
  Qed.

  Lemma mean_maximal y : feasible G v y -> mean G (utilities y) <= mean G u.
  Proof.
    intros Hy%equilibrium_mean_ratio. apply Rnot_lt_le. intros Hmore.
    apply (mean_tangent G _ _ (proj1 HG) equilibrium_positive) in Hmore. lra.
  Qed.

  Lemma maximiser_unique y :
    feasible G v y -> mean G u <= mean G (utilities y) ->
    forall x, (x < m)%nat -> d x = funding y x.
  Proof.
    intros Hy Hmean. pose proof (mean_positive G u equilibrium_positive).
    destruct (mean_zero_or_positive G (utilities y)) as [Hzero|Hpositive]; [lra|].
    apply utilities_fix_amounts, means_equality;
      auto using equilibrium_positive, equilibrium_mean_ratio. apply HG.
  Qed.
End NashProduct.

Lemma equilibrium_distribution_unique G v d d' :
  game_of Leontief v G -> equilibrium_distribution G d -> equilibrium_distribution G d' ->
  forall x, (x < alternatives G)%nat -> d x = d' x.
Proof.
  intros HG Hd Hd'. apply (maximiser_unique G v HG d Hd (outcome G v d'));
    [|apply mean_maximal]; eauto using outcome_feasible, equilibrium_divides.
Qed.

Lemma equilibrium_distribution_ext G d d' :
  equilibrium_distribution G d -> (forall x, (x < alternatives G)%nat -> d x = d' x) ->
  equilibrium_distribution G d'.
Proof.
  intros (p & Hp & Hsum) Heq. exists p. split; [assumption|]. intros x Hx. rewrite Hsum; auto.
Qed.

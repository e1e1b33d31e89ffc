(** The geometric mean of the agents' utilities, weighted by their shares, and its tangents. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.sums theory.cobb_douglas.

Definition mean (G : Game) (u : nat -> R) : R :=
  product (agents G) (fun i => power (u i) (share G i)).

Definition all_positive (G : Game) (u : nat -> R) : Prop := forall i, (i < agents G)%nat -> 0 < u i.

Lemma mean_exp G u :
  all_positive G u -> mean G u = exp (sum (agents G) (fun i => share G i * ln (u i))).
Proof.
  unfold all_positive, mean. induction (agents G) as [|n IH]; intros Hu; simpl.
  - now rewrite exp_0.
  - rewrite exp_plus, IH by auto. unfold power. destruct (Rlt_dec 0 (u n)) as [_|[]]; auto.
Qed.

Lemma mean_positive G u : all_positive G u -> 0 < mean G u.
Proof. intros ->%mean_exp. apply exp_pos. Qed.

Lemma mean_zero_or_positive G u : mean G u = 0 \/ all_positive G u.
Proof.
  unfold all_positive, mean. induction (agents G) as [|n [IH|IH]]; simpl; [now right| |].
  - left. rewrite IH. ring.
  - unfold power at 2. destruct (Rlt_dec 0 (u n)) as [Hn|_]; [right|left; ring].
    intros i Hi. destruct (Nat.eq_dec i n) as [->|Hne]; [assumption|apply IH; lia].
Qed.

Lemma mean_ext G u u' : (forall i, (i < agents G)%nat -> u i = u' i) -> mean G u = mean G u'.
Proof.
  unfold mean. induction (agents G) as [|n IH]; intros Heq; simpl; [reflexivity|].
  rewrite IH, Heq; auto.
Qed.

Lemma mean_const G c : weighted G -> 0 < c -> mean G (fun _ => c) = c.
Proof.
  intros [_ Hsum] Hc. rewrite mean_exp, sum_scale_r, Hsum, Rmult_1_l by now intro.
  now apply exp_ln.
Qed.

Lemma exp_le a b : a <= b -> exp a <= exp b.
Proof. intros [Hlt| ->]; [left; now apply exp_increasing|lra]. Qed.

Lemma ln_le a b : 0 < a -> a <= b -> ln a <= ln b.
Proof. intros Ha [Hlt| ->]; [left; now apply ln_increasing|lra]. Qed.

Lemma ln_div a b : 0 < a -> 0 < b -> ln (a / b) = ln a - ln b.
Proof. intros Ha Hb. unfold Rdiv. rewrite ln_mult, ln_Rinv; auto with real. Qed.

Lemma ln_le_tangent r : 0 < r -> ln r <= r - 1.
Proof. intros Hr. pose proof (ln_tangent 1 r Rlt_0_1 Hr) as Hln. rewrite ln_1 in Hln. lra. Qed.

Lemma mean_monotone G u u' :
  weighted G -> (forall i, (i < agents G)%nat -> 0 < u i <= u' i) -> mean G u <= mean G u'.
Proof.
  intros [Hshare _] Hle. rewrite !mean_exp by (intros i Hi%Hle; lra).
  apply exp_le, sum_le. intros i Hi.
  apply Rmult_le_compat_l; [left; auto|apply ln_le; now apply Hle].
Qed.

(** With shares q_i / D, the D-th power of the mean needs no root. *)
Lemma mean_power G u (q : nat -> nat) D :
  all_positive G u -> (forall i, (i < agents G)%nat -> INR D * share G i = INR (q i)) ->
  mean G u ^ D = product (agents G) (fun i => u i ^ q i).
Proof.
  unfold all_positive, mean. induction (agents G) as [|n IH]; intros Hu Hq; simpl; [apply pow1|].
  rewrite Rpow_mult_distr, IH by auto. f_equal.
  unfold power. destruct (Rlt_dec 0 (u n)) as [Hn|[]]; [|auto].
  rewrite <- !Rpower_pow, Rpower_mult, Rmult_comm, Hq; auto. apply exp_pos.
Qed.

(** * The inequality of the means, with its slack *)

(** The weighted arithmetic mean of the ratios u_i / base_i. *)
Definition mean_ratio (G : Game) (u base : nat -> R) : R :=
  sum (agents G) (fun i => share G i * (u i / base i)).

(** How far the logarithm lies below its tangent at 1. *)
Definition slack (r : R) : R := r - 1 - ln r.

Lemma slack_quadratic r e : 0 < r -> 0 <= e <= 1 -> e <= Rabs (r - 1) -> e * e / 9 <= slack r.
Proof.
  intros Hr He Hfar. unfold slack.
  pose proof (sqrt_lt_R0 r Hr) as Hroot. rewrite <- (sqrt_sqrt r) in Hfar |- * by lra.
  set (s := sqrt r) in *. rewrite ln_mult by assumption. pose proof (ln_le_tangent s Hroot).
  (* The slack is at least (s - 1)^2, and s is at least e / 3 from 1. *)
  assert (Hs : e / 3 <= s - 1 \/ e / 3 <= 1 - s).
  { revert Hfar. unfold Rabs. destruct (Rcase_abs (s * s - 1)); [right|left]; nra. }
  destruct Hs; nra.
Qed.

(** If the arithmetic mean of the ratios is at most 1, then so is their geometric mean, and each
    ratio other than 1 lowers it. *)
Lemma means_inequality G u base i :
  weighted G -> all_positive G u -> all_positive G base -> mean_ratio G u base <= 1 ->
  (i < agents G)%nat -> mean G u <= mean G base * exp (- (share G i * slack (u i / base i))).
Proof.
  intros [Hshare Hsum] Hu Hbase Hratio Hi. rewrite !mean_exp, <- exp_plus by assumption.
  apply exp_le.
  assert (Hslack : share G i * slack (u i / base i)
                   <= sum (agents G) (fun j => share G j * slack (u j / base j))).
  { apply (term_le_sum _ (fun j => share G j * slack (u j / base j))); [|assumption].
    intros j Hj. apply Rmult_le_pos; [left; auto|]. unfold slack.
    pose proof (ln_le_tangent (u j / base j) (Rdiv_lt_0_compat _ _ (Hu j Hj) (Hbase j Hj))). lra. }
  rewrite (sum_ext _ _ (fun j => share G j * (u j / base j) - share G j
                                 - (share G j * ln (u j) - share G j * ln (base j)))) in Hslack.
  - rewrite !sum_minus, Hsum in Hslack. unfold mean_ratio in Hratio. lra.
  - intros j Hj. unfold slack. rewrite ln_div by auto. ring.
Qed.

Lemma means_equality G u base :
  weighted G -> all_positive G u -> all_positive G base -> mean_ratio G u base <= 1 ->
  mean G base <= mean G u -> forall i, (i < agents G)%nat -> u i = base i.
Proof.
  intros HG Hu Hbase Hratio Hmean i Hi.
  pose proof (means_inequality G u base i HG Hu Hbase Hratio Hi) as Hbound.
  pose proof (mean_positive G base Hbase) as Hpositive.
  assert (Hr : 0 < u i / base i) by auto using Rdiv_lt_0_compat.
  destruct (Req_dec (ln (u i / base i)) 0) as [Hzero|Hslack%exp_ineq1].
  - rewrite ln_div in Hzero by auto. apply ln_inv; auto. lra.
  - rewrite exp_ln in Hslack by assumption.
    enough (exp (- (share G i * slack (u i / base i))) < 1) by nra.
    rewrite <- exp_0. apply exp_increasing. pose proof (proj1 HG i Hi). unfold slack. nra.
Qed.

(** Whatever has a greater mean than [base] lies beyond the tangent plane at [base]. *)
Lemma mean_tangent G u base :
  weighted G -> all_positive G base -> mean G base < mean G u -> 1 < mean_ratio G u base.
Proof.
  intros HG Hbase Hless. pose proof (mean_positive G base Hbase).
  destruct (mean_zero_or_positive G u) as [Hzero|Hu]; [lra|].
  apply Rnot_le_lt. intros Hratio. rewrite (mean_ext G u base) in Hless; [lra|].
  apply means_equality; auto with real.
Qed.

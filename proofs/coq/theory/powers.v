(** Real powers and their tangents. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions.

Lemma Rpower_pos a r : 0 < Rpower a r.
Proof. apply exp_pos. Qed.

Lemma power_pos_base a r : 0 < a -> power a r = Rpower a r.
Proof. unfold power. now destruct (Rlt_dec 0 a). Qed.

Lemma power_nonpos_base a r : a <= 0 -> power a r = 0.
Proof. unfold power. destruct (Rlt_dec 0 a); lra. Qed.

Lemma power_zero_base r : power 0 r = 0.
Proof. apply power_nonpos_base, Rle_refl. Qed.

Lemma power_nonneg a r : 0 <= power a r.
Proof. unfold power. destruct (Rlt_dec 0 a); [left; apply Rpower_pos|lra]. Qed.

Lemma power_increasing a b r : 0 < r -> 0 <= a < b -> power a r < power b r.
Proof.
  intros Hr [[Ha| <-] Hab]; rewrite (power_pos_base b) by lra.
  - rewrite power_pos_base by assumption. now apply Rlt_Rpower_l.
  - rewrite power_zero_base. apply Rpower_pos.
Qed.

Lemma power_pred a r : 0 <= a -> power a r = power a (r - 1) * a.
Proof.
  intros [Ha| <-]; [|rewrite !power_zero_base; ring].
  rewrite !power_pos_base by assumption. rewrite <- (Rpower_1 a Ha) at 3.
  rewrite <- Rpower_plus. f_equal. ring.
Qed.

Lemma exp_tangent a b : exp a * (1 + (b - a)) <= exp b.
Proof.
  replace b with (a + (b - a)) at 2 by ring. rewrite exp_plus.
  apply Rmult_le_compat_l; [left; apply exp_pos|apply exp_ineq1_le].
Qed.

Lemma exp_convex t a b : 0 <= t <= 1 -> exp (t * a + (1 - t) * b) <= t * exp a + (1 - t) * exp b.
Proof.
  intros [Hlow Hhigh]. set (c := t * a + (1 - t) * b).
  pose proof (Rmult_le_compat_l t _ _ Hlow (exp_tangent c a)).
  pose proof (Rmult_le_compat_l (1 - t) _ _ ltac:(lra) (exp_tangent c b)).
  set (height := exp c) in *. unfold c in *. lra.
Qed.

Lemma concave_power_tangent r a b :
  0 <= r <= 1 -> 0 < a -> 0 <= b -> power b r - power a r <= r * Rpower a (r - 1) * (b - a).
Proof.
  intros Hr Ha Hb. rewrite (power_pred a), (power_pos_base a) by lra.
  pose proof (Rpower_pos a (r - 1)) as Hpos.
  enough (power b r <= Rpower a (r - 1) * (r * b + (1 - r) * a)) by lra.
  destruct Hb as [Hb| <-]; [|rewrite power_zero_base; apply Rmult_le_pos; nra].
  pose proof (exp_convex r (ln b) (ln a) Hr) as Hmeans. rewrite !exp_ln in Hmeans by assumption.
  eapply Rle_trans; [|apply Rmult_le_compat_l, Hmeans; lra].
  rewrite power_pos_base by assumption. unfold Rpower. rewrite <- exp_plus. right. f_equal. ring.
Qed.

Lemma convex_power_tangent r a b :
  1 < r -> 0 <= a -> 0 <= b -> r * power a (r - 1) * (b - a) <= power b r - power a r.
Proof.
  intros Hr Ha Hb. pose proof (power_nonneg a r). pose proof (power_nonneg b r).
  enough (r * (power a (r - 1) * b) <= power b r + (r - 1) * power a r)
    by (rewrite (power_pred a r) in * by assumption; lra).
  destruct Ha as [Ha| <-]; [|rewrite !power_zero_base; lra]. destruct Hb as [Hb| <-]; [|nra].
  assert (Hinverse : r * / r = 1) by (field; lra).
  pose proof (exp_convex (/ r) (r * ln b) (r * ln a) ltac:(nra)) as Hyoung.
  replace (/ r * _ + _) with ((r - 1) * ln a + ln b) in Hyoung at 1 by (field; lra).
  rewrite exp_plus, exp_ln in Hyoung by assumption. rewrite !power_pos_base by assumption.
  eapply Rle_trans; [apply Rmult_le_compat_l, Hyoung; lra|]. unfold Rpower. right. field. lra.
Qed.

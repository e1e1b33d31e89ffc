(** Finite sums, and the divisions of an amount that they describe. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions.

(** * Algebra *)

Lemma sum_ext n f g : (forall x, (x < n)%nat -> f x = g x) -> sum n f = sum n g.
Proof.
  induction n as [|n IH]; intros Heq; simpl; [reflexivity|].
  rewrite IH, Heq; auto.
Qed.

Lemma sum_const n c : sum n (fun _ => c) = INR n * c.
Proof. induction n as [|n IH]; [simpl; ring|]. rewrite S_INR. simpl. rewrite IH. ring. Qed.

Lemma sum_zero n f : (forall x, (x < n)%nat -> f x = 0) -> sum n f = 0.
Proof. intros Hzero. rewrite (sum_ext _ _ _ Hzero), sum_const. ring. Qed.

Lemma sum_plus n f g : sum n (fun x => f x + g x) = sum n f + sum n g.
Proof. induction n; simpl; lra. Qed.

Lemma sum_minus n f g : sum n (fun x => f x - g x) = sum n f - sum n g.
Proof. induction n; simpl; lra. Qed.

Lemma sum_scale n c f : sum n (fun x => c * f x) = c * sum n f.
Proof. induction n; simpl; lra. Qed.

Lemma sum_scale_r n c f : sum n (fun x => f x * c) = sum n f * c.
Proof. induction n; simpl; lra. Qed.

Lemma sum_swap n m (f : nat -> nat -> R) :
  sum n (fun i => sum m (fun x => f i x)) = sum m (fun x => sum n (fun i => f i x)).
Proof.
  induction n as [|n IH]; simpl.
  - symmetry. now apply sum_zero.
  - now rewrite sum_plus, IH.
Qed.

(** The sum of a function that differs from [f] only at [x]. *)
Lemma sum_change n f g x :
  (x < n)%nat -> (forall y, (y < n)%nat -> y <> x -> g y = f y) -> sum n g = sum n f - f x + g x.
Proof.
  induction n as [|n IH]; intros Hx Hsame; simpl; [lia|].
  destruct (Nat.eq_dec x n) as [->|Hne].
  - rewrite (sum_ext n g f) by (intros; apply Hsame; lia). ring.
  - rewrite IH, (Hsame n) by (auto; lia). ring.
Qed.

Lemma sum_single n f x :
  (x < n)%nat -> (forall y, (y < n)%nat -> y <> x -> f y = 0) -> sum n f = f x.
Proof. intros Hx Hzero. rewrite (sum_change n (fun _ => 0) f x), sum_const by assumption. ring. Qed.

(** * Order *)

Lemma sum_le n f g : (forall x, (x < n)%nat -> f x <= g x) -> sum n f <= sum n g.
Proof.
  induction n as [|n IH]; intros Hle; simpl; [lra|].
  apply Rplus_le_compat; auto.
Qed.

Lemma sum_nonneg n f : (forall x, (x < n)%nat -> 0 <= f x) -> 0 <= sum n f.
Proof. intros Hf. apply sum_le in Hf. rewrite sum_const in Hf. lra. Qed.

Lemma term_le_sum n f x : (forall y, (y < n)%nat -> 0 <= f y) -> (x < n)%nat -> f x <= sum n f.
Proof.
  intros Hf Hx. rewrite <- (Rplus_0_l (f x)).
  set (rest := fun y => if Nat.eq_dec y x then 0 else f y).
  rewrite (sum_change n rest f x Hx); unfold rest.
  - destruct (Nat.eq_dec x x); [|easy]. apply Rplus_le_compat_r. rewrite Rminus_0_r.
    apply sum_nonneg. intros y Hy. destruct (Nat.eq_dec y x); auto with real.
  - intros y _ Hne. now destruct (Nat.eq_dec y x).
Qed.

(** Where [g] is nowhere below [f], its sum leads by at least as much as any one term does. *)
Lemma sum_le_gap n f g x :
  (forall y, (y < n)%nat -> f y <= g y) -> (x < n)%nat -> g x - f x <= sum n g - sum n f.
Proof.
  intros Hle Hx. rewrite <- sum_minus. apply (term_le_sum n (fun y => g y - f y)); [|assumption].
  intros y Hy. specialize (Hle y Hy). lra.
Qed.

Lemma sum_lt n f g x :
  (forall y, (y < n)%nat -> f y <= g y) -> (x < n)%nat -> f x < g x -> sum n f < sum n g.
Proof. intros Hle Hx Hlt. pose proof (sum_le_gap n f g x Hle Hx). lra. Qed.

Lemma sum_le_eq n f g :
  (forall x, (x < n)%nat -> f x <= g x) -> sum n g <= sum n f ->
  forall x, (x < n)%nat -> f x = g x.
Proof.
  intros Hle Hsum x Hx. pose proof (sum_le_gap n f g x Hle Hx). specialize (Hle x Hx). lra.
Qed.

Lemma sum_lt_exists n f g : sum n f < sum n g -> exists x, (x < n)%nat /\ f x < g x.
Proof.
  induction n as [|n IH]; simpl; intros Hlt; [lra|].
  destruct (Rlt_dec (f n) (g n)) as [Hlast|Hlast]; [now exists n; auto|].
  destruct IH as (x & Hx & Hfg); [lra|]. exists x. auto.
Qed.

Lemma sum_pos_exists n f : 0 < sum n f -> exists x, (x < n)%nat /\ 0 < f x.
Proof. intros Hpos. apply (sum_lt_exists n (fun _ => 0)). rewrite sum_const. lra. Qed.

(** If the sums are equal and [f] leads somewhere, then it trails somewhere else. *)
Lemma sum_eq_trails n f g x :
  sum n f = sum n g -> (x < n)%nat -> g x < f x -> exists y, (y < n)%nat /\ f y < g y.
Proof.
  intros Hsum Hx Hlead.
  destruct (sum_lt_exists n (fun y => Rmin (f y) (g y)) g) as (y & Hy & Hlt).
  - rewrite <- Hsum. apply (sum_lt n _ _ x); auto using Rmin_l. rewrite Rmin_right; lra.
  - exists y. split; [assumption|]. revert Hlt. apply Rmin_case; lra.
Qed.

(** A finite family that is not empty has a greatest member. *)
Lemma greatest_exists n (f : nat -> R) :
  (0 < n)%nat -> exists x, (x < n)%nat /\ forall y, (y < n)%nat -> f y <= f x.
Proof.
  induction 1 as [|n _ (x & Hx & Hmax)].
  - exists 0%nat. split; [lia|]. intros y Hy. replace y with 0%nat by lia. lra.
  - destruct (Rle_dec (f n) (f x)) as [Hle|Hgt]; [exists x|exists n]; (split; [lia|]); intros y Hy.
    + destruct (Nat.eq_dec y n) as [->|Hne]; [assumption|apply Hmax; lia].
    + destruct (Nat.eq_dec y n) as [->|Hne]; [lra|]. assert (f y <= f x) by (apply Hmax; lia). lra.
Qed.

(** * Divisions *)

Lemma divides_range m w s x : divides m w s -> (x < m)%nat -> 0 <= s x <= w.
Proof. intros [Hs <-] Hx. auto using term_le_sum. Qed.

Lemma divides_ext m w s t : (forall x, (x < m)%nat -> s x = t x) -> divides m w s -> divides m w t.
Proof.
  intros Heq [Hs Hsum]. split.
  - intros x Hx. rewrite <- Heq; auto.
  - now rewrite <- (sum_ext _ _ _ Heq).
Qed.

(** The amount [w] for alternative [x], and nothing for the others. *)
Definition all_on (x : nat) (w : R) : Amounts := fun y => if Nat.eq_dec y x then w else 0.

Lemma all_on_same x w : all_on x w x = w.
Proof. unfold all_on. now destruct (Nat.eq_dec x x). Qed.

Lemma all_on_other x w y : y <> x -> all_on x w y = 0.
Proof. unfold all_on. now destruct (Nat.eq_dec y x). Qed.

Lemma sum_all_on m x w : (x < m)%nat -> sum m (all_on x w) = w.
Proof. intros Hx. rewrite (sum_single m _ x); auto using all_on_same, all_on_other. Qed.

Lemma divides_all_on m x w : (x < m)%nat -> 0 <= w -> divides m w (all_on x w).
Proof.
  intros Hx Hw. split; [|now apply sum_all_on].
  intros y _. unfold all_on. destruct (Nat.eq_dec y x); lra.
Qed.

(** If only x gets anything then it gets all, and conversely. *)
Lemma divides_single m w s x :
  divides m w s -> (x < m)%nat -> (forall y, (y < m)%nat -> 0 < s y -> y = x) -> s x = w.
Proof.
  intros [Hs <-] Hx Honly. symmetry. apply sum_single; [assumption|].
  intros y Hy Hne. destruct (Hs y Hy) as [Hpos|Hzero]; [destruct Hne|]; auto.
Qed.

Lemma divides_whole m w s x y :
  divides m w s -> (x < m)%nat -> s x = w -> (y < m)%nat -> s y = all_on x w y.
Proof.
  intros [Hs Hsum] Hx Hall Hy. symmetry. apply (sum_le_eq m); [| |assumption].
  - intros z Hz. unfold all_on. destruct (Nat.eq_dec z x) as [->|_]; [lra|auto].
  - rewrite sum_all_on by assumption. lra.
Qed.

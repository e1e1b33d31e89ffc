(** The denominators of a Leontief equilibrium.

    An agent who pays for two alternatives fixes the ratio of their amounts. From one alternative
    we follow such ties, and keep the amounts reached as multiples of one unit; each step multiplies
    the multiples by a value. When no tie leads further, the amounts reached are paid by whole
    shares, and that fixes the unit. *)

From Coq Require Import Classical Lia Lra.
From Aliquot Require Import definitions theory.sums theory.profiles theory.fractions.
From Aliquot Require Import theory.level_sets theory.nash_product.

(** The values are natural numbers up to [vmax], and D is a common denominator of the shares. *)
Record integral (G : Game) (v : nat -> Amounts) (D vmax : nat) : Prop := {
  integral_denominator : (0 < D)%nat;
  integral_shares : forall i, (i < agents G)%nat -> natural (INR D * share G i);
  integral_values : forall i x, (i < agents G)%nat -> (x < alternatives G)%nat ->
    natural (v i x) /\ v i x <= INR vmax
}.

Definition where_positive (a r : R) : R := if Rlt_dec 0 a then r else 0.

Section Ties.
  Context (G : Game) (v : nat -> Amounts) (D vmax : nat) (Hintegral : integral G v D vmax).
  Let n := agents G.
  Let m := alternatives G.
  Context (p : Profile) (d : Amounts) (Hp : profile G p) (Hsum : adds_up_to G p d).
  Context (u : nat -> R) (Htight : forall i x, (i < n)%nat -> (x < m)%nat -> 0 < p i x ->
                                     0 < v i x /\ 0 < u i /\ d x = u i * v i x).
  Context (root : nat) (Hroot : (root < m)%nat).

  (** After k steps, the alternatives reached are those with a positive multiple [a y]. *)
  Record reached (k : nat) (a : Amounts) (t : R) : Prop := {
    reached_root : 0 < a root;
    reached_natural : forall y, natural (a y) /\ a y <= INR vmax ^ k;
    reached_amounts : forall y, 0 < a y -> d y = t * a y;
    reached_count : INR k + 1 <= sum m (fun y => where_positive (a y) 1)
  }.

  Definition closed (a : Amounts) : Prop :=
    forall i y z, (i < n)%nat -> (y < m)%nat -> (z < m)%nat -> 0 < p i y -> 0 < p i z ->
      0 < a y -> 0 < a z.

  Lemma reached_first : reached 0 (all_on root 1) (d root).
  Proof.
    split.
    - rewrite all_on_same. lra.
    - intros y. unfold all_on. simpl.
      destruct (Nat.eq_dec y root); split; (apply natural_0 || apply natural_1 || lra).
    - intros y. unfold all_on. destruct (Nat.eq_dec y root) as [->|_]; lra.
    - rewrite (sum_ext _ _ (all_on root 1)), sum_all_on; [simpl; lra|assumption|].
      intros y _. unfold where_positive, all_on. destruct (Nat.eq_dec y root), Rlt_dec; lra.
  Qed.

  Lemma reached_next k a t i y z :
    reached k a t -> (i < n)%nat -> (y < m)%nat -> (z < m)%nat -> 0 < p i y -> 0 < p i z ->
    0 < a y -> ~ 0 < a z ->
    reached (S k) (fun x => if Nat.eq_dec x z then a y * v i z else a x * v i y) (t / v i y).
  Proof.
    intros [Hfirst Hnatural Hamounts Hcount] Hi Hy Hz Hpy Hpz Hay Haz.
    destruct (Htight i y Hi Hy Hpy) as (Hvy & _ & Hdy), (Htight i z Hi Hz Hpz) as (Hvz & _ & Hdz).
    assert (Hgrown : forall x x', (x' < m)%nat -> 0 < v i x' ->
                     natural (a x * v i x') /\ a x * v i x' <= INR vmax ^ S k).
    { intros x x' Hx' Hvx'. destruct (Hnatural x) as [Hax Hbound].
      destruct (integral_values _ _ _ _ Hintegral i x' Hi Hx') as [Hvalue Hvmax].
      split; [now apply natural_mult|]. apply natural_gap in Hax. simpl. nra. }
    split.
    - destruct (Nat.eq_dec root z); nra.
    - intros x. destruct (Nat.eq_dec x z); auto.
    - intros x. destruct (Nat.eq_dec x z) as [->|_]; intros Hax.
      + replace (t / v i y * _) with (t * a y / v i y * v i z) by (field; lra).
        rewrite <- Hamounts, Hdy, Hdz by assumption. field. lra.
      + rewrite Hamounts by nra. field. lra.
    - rewrite S_INR. apply Rle_trans with (sum m (fun x => where_positive (a x) 1 + all_on z 1 x)).
      + rewrite sum_plus, sum_all_on by assumption. lra.
      + apply sum_le. intros x _. unfold where_positive, all_on.
        destruct (Nat.eq_dec x z) as [->|_]; repeat destruct Rlt_dec; nra.
  Qed.

  Lemma reached_steps k a t : reached k a t -> (k < m)%nat.
  Proof.
    intros [_ _ _ Hcount]. apply INR_le. rewrite S_INR, <- (Rmult_1_r (INR m)), <- sum_const.
    apply (Rle_trans _ _ _ Hcount), sum_le. intros y _. unfold where_positive.
    destruct Rlt_dec; lra.
  Qed.

  Lemma closed_exists : exists k a t, reached k a t /\ closed a.
  Proof.
    apply NNPP. intros Hnone.
    enough (Hforever : forall k, exists a t, reached k a t)
      by (destruct (Hforever m) as (a & t & Hm%reached_steps); lia).
    induction k as [|k (a & t & Hreached)]; [eauto using reached_first|].
    apply NNPP. intros Hstuck. apply Hnone. exists k, a, t. split; [assumption|].
    intros i y z Hi Hy Hz Hpy Hpz Hay. apply NNPP. intros Haz.
    apply Hstuck. do 2 eexists. now apply (reached_next k a t i y z).
  Qed.

  (** Each agent pays all of her share for what is reached, or none of it. *)
  Lemma closed_payment a i :
    closed a -> (i < n)%nat -> natural (INR D * sum m (fun y => where_positive (a y) (p i y))).
  Proof.
    intros Hclosed Hi. destruct (Hp i Hi) as [Hnonneg Hshare]. unfold where_positive.
    destruct (classic (exists y, (y < m)%nat /\ 0 < p i y /\ 0 < a y))
      as [(y & Hy & Hpy & Hay)|Hnone].
    - rewrite (sum_ext _ _ (p i)); [unfold m; rewrite Hshare; now apply Hintegral|].
      intros z Hz. destruct Rlt_dec as [_|Haz], (Hnonneg z Hz); auto. destruct Haz. eauto.
    - rewrite sum_zero, Rmult_0_r; [apply natural_0|].
      intros z Hz. destruct Rlt_dec, (Hnonneg z Hz); auto. destruct Hnone. eauto.
  Qed.

  Lemma closed_total k a t : reached k a t -> closed a -> natural (INR D * (t * sum m a)).
  Proof.
    intros [_ Hnatural Hamounts _] Hclosed. rewrite <- sum_scale.
    rewrite (sum_ext _ _ (fun y => sum n (fun i => where_positive (a y) (p i y)))).
    - rewrite sum_swap, <- sum_scale. apply natural_sum. auto using closed_payment.
    - intros y Hy. unfold where_positive. destruct Rlt_dec as [Hay|Hay].
      + now rewrite <- Hamounts, <- Hsum.
      + rewrite sum_const. destruct (natural_gap _ (proj1 (Hnatural y))); nra.
  Qed.

  Lemma root_fraction :
    (0 < vmax)%nat -> d root <= 1 -> fraction_within (D * m * vmax ^ (m - 1)) (d root).
  Proof.
    intros Hvmax%(le_INR 1) Hproper. destruct closed_exists as (k & a & t & Hreached & Hclosed).
    pose proof (closed_total k a t Hreached Hclosed) as Htotal.
    pose proof (reached_steps k a t Hreached) as Hk.
    destruct Hreached as [Hfirst Hnatural Hamounts _].
    pose proof (lt_0_INR _ (integral_denominator _ _ _ _ Hintegral)) as HD.
    apply (proper_fraction _ (INR D * (t * sum m a) * a root) (INR D * sum m a)).
    - now apply natural_mult, Hnatural.
    - apply natural_mult; [now exists D|]. apply natural_sum. intros y _. apply Hnatural.
    - assert (Hlow : a root <= sum m a).
      { apply term_le_sum; [|assumption]. intros y _.
        destruct (natural_gap _ (proj1 (Hnatural y))); lra. }
      assert (Hhigh : sum m a <= INR m * INR vmax ^ (m - 1)).
      { rewrite <- sum_const. apply sum_le. intros y _.
        apply (Rle_trans _ _ _ (proj2 (Hnatural y))), Rle_pow; [assumption|lia]. }
      rewrite !mult_INR, pow_INR. nra.
    - rewrite Hamounts by assumption. ring.
    - assumption.
  Qed.
End Ties.

(** No numerator or denominator of the point exceeds 2^bits. *)
Definition short (G : Game) (bits : nat) (y : Point) : Prop :=
  (forall i, (i < agents G)%nat -> fraction_within (2 ^ bits) (utilities y i)) /\
  (forall x, (x < alternatives G)%nat -> fraction_within (2 ^ bits) (funding y x)).

Lemma short_le G bits bits' y : (bits <= bits')%nat -> short G bits y -> short G bits' y.
Proof.
  intros Hle%(Nat.pow_le_mono_r 2) [Hu Hd]; [|easy]. split; eauto using fraction_within_le.
Qed.

(** A bound on the length of the equilibrium that is polynomial in the length of the game. *)
Definition length_bound (G : Game) (D vmax : nat) : nat :=
  Nat.log2_up D + Nat.log2_up (alternatives G) + Nat.log2_up vmax * alternatives G.

Lemma le_pow_log2_up k : (k <= 2 ^ Nat.log2_up k)%nat.
Proof. destruct k; [apply Nat.le_0_l|]. apply Nat.log2_up_le_pow2; lia. Qed.

Section Bounds.
  Context (G : Game) (v : nat -> Amounts) (D vmax : nat) (d : Amounts).
  Context (HG : game_of Leontief v G) (Hintegral : integral G v D vmax).
  Context (Hd : equilibrium_distribution G d).
  Let m := alternatives G.

  Lemma utility_quotient i :
    (i < agents G)%nat ->
    exists x k, (x < m /\ 0 < k <= vmax)%nat /\ utilities (outcome G v d) i = d x / INR k.
  Proof.
    intros Hi. destruct (equilibrium_tight G v HG d Hd i Hi) as (x & Hx & Hvx & _ & Hdx).
    destruct (integral_values _ _ _ _ Hintegral i x Hi Hx) as [[k Hk] Hvmax]. rewrite Hk in *.
    exists x, k. split; [|rewrite Hdx; field; lra]. auto using INR_lt, INR_le.
  Qed.

  Lemma vmax_positive : (0 < vmax)%nat.
  Proof. destruct (utility_quotient 0) as (x & k & Hk & _); [apply weighted_has_agent, HG|lia]. Qed.

  Lemma amount_fraction x : (x < m)%nat -> fraction_within (D * m * vmax ^ (m - 1)) (d x).
  Proof.
    intros Hx. destruct (tight_payments G v HG d Hd) as (p & Hp & Hsum & Htight).
    apply (root_fraction G v D vmax Hintegral p d Hp Hsum _ Htight x Hx vmax_positive).
    now apply (divides_range m), Hx; apply (equilibrium_divides G v).
  Qed.

  Lemma utility_fraction i :
    (i < agents G)%nat -> fraction_within (D * m * vmax ^ m) (utilities (outcome G v d) i).
  Proof.
    intros (x & k & (Hx & Hk & Hvmax) & ->)%utility_quotient.
    apply fraction_within_le with (D * m * vmax ^ (m - 1) * k)%nat.
    - replace (vmax ^ m)%nat with (vmax ^ S (m - 1))%nat by (f_equal; lia). simpl. nia.
    - auto using fraction_within_div, amount_fraction.
  Qed.

  Lemma equilibrium_short : short G (length_bound G D vmax) (outcome G v d).
  Proof.
    assert (Hbound : (D * m * vmax ^ m <= 2 ^ length_bound G D vmax)%nat).
    { unfold length_bound. rewrite !Nat.pow_add_r, Nat.pow_mul_r.
      auto using Nat.mul_le_mono, Nat.pow_le_mono_l, le_pow_log2_up. }
    split.
    - eauto using fraction_within_le, utility_fraction.
    - intros x Hx%amount_fraction. apply (fraction_within_le _ _ _ Hbound).
      revert Hx. pose proof vmax_positive.
      apply fraction_within_le, Nat.mul_le_mono_l, Nat.pow_le_mono_r; lia.
  Qed.

  Lemma utility_proper i : (i < agents G)%nat -> utilities (outcome G v d) i <= 1.
  Proof.
    intros (x & k & (Hx & Hk%(le_INR 1) & _) & ->)%utility_quotient. simpl in Hk.
    pose proof (divides_range _ _ _ x (equilibrium_divides G v HG d Hd) Hx).
    assert (d x / INR k * INR k = d x) by (field; lra). nra.
  Qed.

  Lemma share_large bits i :
    (length_bound G D vmax <= bits)%nat -> (i < agents G)%nat -> 1 <= share G i * 2 ^ bits.
  Proof.
    intros Hbits Hi. pose proof (proj1 (proj1 HG) i Hi) as Hshare.
    pose proof (lt_0_INR _ (integral_denominator _ _ _ _ Hintegral)) as HD.
    assert (Hsmall : (D <= 2 ^ bits)%nat).
    { apply (Nat.le_trans _ _ _ (le_pow_log2_up D)), Nat.pow_le_mono_r; [easy|].
      unfold length_bound in Hbits. lia. }
    apply le_INR in Hsmall. rewrite pow_INR in Hsmall.
    replace (INR 2) with 2 in Hsmall by (simpl; ring).
    destruct (natural_gap _ (integral_shares _ _ _ _ Hintegral i Hi)); nra.
  Qed.
End Bounds.

(** Lemma 5.6. For z0 > 0, S(z0) is convex and has a strong separation oracle: given a point, it
    accepts it if it is a member, and otherwise names a direction in which all members lie beyond
    it. For rational data, that direction is rational, and each test is one of rational numbers.

    The mean in S(z0) is weighted by the shares. The set and the six cases of the oracle are in
    theory/level_sets.v. That the oracle takes polynomial time is not formalised. *)

From Coq Require Import Lra QArith Qreals.
From Aliquot Require Import definitions theory.sums theory.means theory.level_sets.
Open Scope R_scope.

Definition rational (r : R) : Prop := exists q : Q, r = Q2R q.

Definition rational_point (G : Game) (y : Point) : Prop :=
  (forall i, (i < agents G)%nat -> rational (utilities y i)) /\
  (forall x, (x < alternatives G)%nat -> rational (funding y x)).

Definition rational_game (G : Game) (v : nat -> Amounts) : Prop :=
  forall i, (i < agents G)%nat ->
    rational (share G i) /\ forall x, (x < alternatives G)%nat -> rational (v i x).

Lemma rational_integer z : rational (IZR z).
Proof. exists (inject_Z z). unfold Q2R. simpl. field. Qed.

Lemma rational_opp a : rational a -> rational (- a).
Proof. intros [q ->]. exists (- q)%Q. now rewrite Q2R_opp. Qed.

Lemma rational_div a b : rational a -> rational b -> 0 < b -> rational (a / b).
Proof.
  intros [p ->] [q ->] Hq. exists (p / q)%Q. rewrite Q2R_div; [reflexivity|].
  intros Hzero%Qeq_eqR. rewrite RMicromega.Q2R_0 in Hzero. lra.
Qed.

Lemma rational_all_on k a x : rational a -> rational (all_on k a x).
Proof. unfold all_on. destruct (Nat.eq_dec x k); auto using rational_integer. Qed.

Lemma cut_rational G v z0 y c :
  rational_game G v -> rational_point G y -> cut G v z0 y c -> rational_point G c.
Proof.
  intros HG [Hy _] Hcut.
  destruct Hcut as [| | |i x Hi Hx _| |Hpositive _]; split; simpl;
    auto using rational_integer, rational_all_on.
  - intros j _. now apply rational_all_on, rational_opp, HG.
  - intros i Hi. apply rational_div; auto. now apply HG.
Qed.

Definition mix (t : R) (y y' : Point) : Point :=
  {| utilities := fun i => t * utilities y i + (1 - t) * utilities y' i;
     funding := fun x => t * funding y x + (1 - t) * funding y' x |}.

Lemma dot_mix G c t y y' : dot G c (mix t y y') = t * dot G c y + (1 - t) * dot G c y'.
Proof.
  assert (Hmix : forall n (c f g : nat -> R),
            sum n (fun x => c x * (t * f x + (1 - t) * g x))
            = t * sum n (fun x => c x * f x) + (1 - t) * sum n (fun x => c x * g x)).
  { intros. rewrite <- !sum_scale, <- sum_plus. apply sum_ext. intros. ring. }
  unfold dot. simpl. rewrite !Hmix. ring.
Qed.

(** The four parts: convexity, when the oracle accepts, what its cuts do, and its test of the mean.
    The mean is irrational in general, but with shares q_i / D that test compares two products. *)
Theorem lemma_5_6 G v z0 :
  weighted G -> 0 < z0 ->
  (forall t y y', 0 <= t <= 1 ->
     level_set G v z0 y -> level_set G v z0 y' -> level_set G v z0 (mix t y y')) /\
  (forall y, level_set G v z0 y <-> forall c, ~ cut G v z0 y c) /\
  (forall y c, cut G v z0 y c ->
     (forall member, level_set G v z0 member -> dot G c y < dot G c member) /\
     (rational_game G v -> rational_point G y -> rational_point G c)) /\
  (forall u (q : nat -> nat) D, all_positive G u -> (0 < D)%nat ->
     (forall i, (i < agents G)%nat -> share G i = INR (q i) / INR D) ->
     mean G u < z0 <-> product (agents G) (fun i => u i ^ q i) < z0 ^ D).
Proof.
  intros HG Hz0. split; [|split; [|split]].
  - (* No cut can have two members on one side and a point between them on the other. *)
    intros t y y' Ht Hy Hy'. apply uncut_member. intros c Hcut.
    apply (cut_separates _ _ _ _ _ _ HG Hz0 Hcut) in Hy, Hy'. rewrite dot_mix in Hy, Hy'.
    destruct (Rle_dec (dot G c y) (dot G c y')); nra.
  - intros y. split; [|apply uncut_member].
    intros Hy c Hcut. apply (Rlt_irrefl (dot G c y)). eauto using cut_separates.
  - intros y c Hcut. split; eauto using cut_separates, cut_rational.
  - intros u q D Hu HD%lt_0_INR Hq. pose proof (mean_positive G u Hu) as Hmean.
    rewrite <- (mean_power G u q D Hu) by (intros i ->%Hq; field; lra). split.
    + intros Hless. rewrite <- !Rpower_pow by assumption. now apply Rlt_Rpower_l.
    + intros Hless. apply Rnot_le_lt. intros Hle. apply (Rlt_not_le _ _ Hless), pow_incr. lra.
Qed.

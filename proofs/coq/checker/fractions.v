(** Exact arithmetic, and what it means in the real numbers.

    Fractions are not kept in lowest terms, which would cost a gcd for each operation. Only a sum
    takes one, so that the denominator of a long sum is a least common multiple; and a power. *)

From Coq Require Import QArith Qabs Qreals Lia Lra.
From Aliquot Require Import definitions theory.sums theory.list_sums checker.results.

Definition add (a b : Q) : Q :=
  let (p, q) := (Zpos (Qden a), Zpos (Qden b)) in
  if (Qnum b =? 0)%Z then a
  else if (p =? q)%Z then (Qnum a + Qnum b) # Qden a
  else let common := Z.gcd p q in
       (Qnum a * (q / common) + Qnum b * (p / common)) # Z.to_pos (p * (q / common)).

Definition subtract (a b : Q) : Q := add a (Qopp b).
Definition less (a b : Q) : bool := negb (Qle_bool b a).

Definition reduced (a : Q) : Q :=
  let common := Z.gcd (Qnum a) (Zpos (Qden a)) in
  (Qnum a / common) # Z.to_pos (Zpos (Qden a) / common).

Definition raise (a : Q) (k : nat) : Q := Qpower (reduced a) (Z.of_nat k).

(** The operands are in this scope too, or the standard library's sum would creep in. *)
Declare Scope exact_scope.
Delimit Scope exact_scope with exact.
Notation "0" := 0%Q : exact_scope.
Notation "1" := 1%Q : exact_scope.
Notation "- a" := (Qopp a%exact) : exact_scope.
Notation "a + b" := (add a%exact b%exact) : exact_scope.
Notation "a - b" := (subtract a%exact b%exact) : exact_scope.
Notation "a * b" := (Qmult a%exact b%exact) : exact_scope.
Notation "a / b" := (Qdiv a%exact b%exact) : exact_scope.
Notation "a ^ k" := (raise a%exact k%nat) : exact_scope.
Notation "a <=? b" := (Qle_bool a%exact b%exact) : exact_scope.
Notation "a <? b" := (less a%exact b%exact) : exact_scope.
Notation "a =? b" := (Qeq_bool a%exact b%exact) : exact_scope.
Bind Scope exact_scope with Q.

Definition total {A} (f : A -> Q) (l : list A) : Q := fold_left (fun t a => t + f a)%exact l 0%Q.

(** A member of [first :: l] where f is least. *)
Definition lowest {A} (f : A -> Q) (first : A) (l : list A) : A :=
  let keep best a := let its := f a in if (its <? snd best)%exact then (a, its) else best in
  fst (fold_left keep l (first, f first)).

(** * Meaning *)

Lemma add_Qplus a b : Qeq (add a b) (Qplus a b).
Proof.
  destruct a as [a p], b as [b q]. unfold add, Qeq, Qplus. cbn [Qnum Qden].
  rewrite Pos2Z.inj_mul. destruct (Z.eqb_spec b 0) as [->|_]; [cbn [Qnum Qden]; ring|].
  destruct (Z.eqb_spec (Zpos p) (Zpos q)) as [->%Pos2Z.inj|_]; cbn [Qnum Qden]; [ring|].
  assert (Hcommon : (0 < Z.gcd (Zpos p) (Zpos q))%Z) by reflexivity.
  destruct (Z.gcd_divide_l (Zpos p) (Zpos q)) as [p' Hp].
  destruct (Z.gcd_divide_r (Zpos p) (Zpos q)) as [q' Hq].
  set (common := Z.gcd (Zpos p) (Zpos q)) in *. clearbody common.
  rewrite Hp, Hq, !Z.div_mul, Z2Pos.id by nia. ring.
Qed.

Lemma reduced_same a : Qeq (reduced a) a.
Proof.
  destruct a as [a p]. unfold reduced, Qeq. cbn [Qnum Qden].
  pose proof (Z.gcd_nonneg a (Zpos p)) as Hcommon.
  destruct (Z.gcd_divide_l a (Zpos p)) as [a' Ha], (Z.gcd_divide_r a (Zpos p)) as [p' Hp].
  set (common := Z.gcd a (Zpos p)) in *. clearbody common.
  rewrite Ha, Hp, !Z.div_mul, Z2Pos.id by nia. ring.
Qed.

Open Scope R_scope.

Lemma Q2R_add a b : Q2R (add a b) = Q2R a + Q2R b.
Proof. rewrite <- Q2R_plus. apply Qeq_eqR, add_Qplus. Qed.

Lemma Q2R_subtract a b : Q2R (subtract a b) = Q2R a - Q2R b.
Proof. unfold subtract. now rewrite Q2R_add, Q2R_opp. Qed.

(** Both sides are 0 when b is. *)
Lemma Q2R_divide a b : Q2R (Qdiv a b) = Q2R a / Q2R b.
Proof.
  destruct (Qeq_dec b 0) as [Hzero|Hother]; [|now apply Q2R_div].
  unfold Rdiv. rewrite (Qeq_eqR _ _ Hzero), RMicromega.Q2R_0, Rinv_0, Rmult_0_r.
  rewrite <- RMicromega.Q2R_0. apply Qeq_eqR. rewrite Hzero. apply Qmult_0_r.
Qed.

Lemma Q2R_raise a k : Q2R (raise a k) = Q2R a ^ k.
Proof.
  unfold raise. rewrite RMicromega.Q2RpowerRZ, <- pow_powerRZ by lia.
  now rewrite (Qeq_eqR _ _ (reduced_same a)).
Qed.

Lemma Q2R_abs a : Q2R (Qabs a) = Rabs (Q2R a).
Proof.
  apply Qabs_case; intros Hsign%Qle_Rle; rewrite RMicromega.Q2R_0 in Hsign.
  - now rewrite Rabs_pos_eq.
  - now rewrite Q2R_opp, Rabs_left1.
Qed.

Lemma Q2R_integer z : Q2R (inject_Z z) = IZR z.
Proof. unfold Q2R. cbn. field. Qed.

Lemma leb_true a b : (a <=? b)%exact = true <-> Q2R a <= Q2R b.
Proof. rewrite Qle_bool_iff. split; [apply Qle_Rle | apply Rle_Qle]. Qed.

Lemma less_true a b : (a <? b)%exact = true <-> Q2R a < Q2R b.
Proof. unfold less. rewrite Bool.negb_true_iff, <- Bool.not_true_iff_false, leb_true. lra. Qed.

Lemma less_false a b : (a <? b)%exact = false <-> Q2R b <= Q2R a.
Proof. rewrite <- Bool.not_true_iff_false, less_true. lra. Qed.

Lemma eqb_true a b : (a =? b)%exact = true <-> Q2R a = Q2R b.
Proof. rewrite Qeq_bool_iff. split; [apply Qeq_eqR | apply eqR_Qeq]. Qed.

(** [autorewrite with real] turns tests on fractions into statements about real numbers. *)
#[export] Hint Rewrite Bool.andb_true_iff leb_true less_true less_false eqb_true
  Q2R_add Q2R_subtract Q2R_mult Q2R_divide Q2R_raise Q2R_opp Q2R_abs Q2R_integer
  RMicromega.Q2R_0 RMicromega.Q2R_1 : real.

Lemma total_sum_over {A} (f : A -> Q) l : Q2R (total f l) = sum_over (fun a => Q2R (f a)) l.
Proof.
  unfold total. rewrite <- Rplus_0_l, <- RMicromega.Q2R_0. generalize 0%Q.
  induction l as [|a l IH]; intros start; cbn [fold_left sum_over]; [|rewrite IH, Q2R_add]; ring.
Qed.

Lemma total_below f n : Q2R (total f (below n)) = sum n (fun x => Q2R (f x)).
Proof.
  rewrite below_seq, total_sum_over, (sum_over_nth _ O), seq_length.
  apply sum_ext. intros x Hx. now rewrite seq_nth.
Qed.

Lemma lowest_spec {A} (f : A -> Q) first l :
  In (lowest f first l) (first :: l) /\
  forall a, In a (first :: l) -> Q2R (f (lowest f first l)) <= Q2R (f a).
Proof.
  revert first. induction l as [|b l IH]; intros first.
  - split; [now left | intros a [<-|[]]; apply Rle_refl].
  - unfold lowest. cbn [fold_left snd]. destruct (f b <? f first)%exact eqn:Htest;
      autorewrite with real in Htest.
    + fold (lowest f b l). destruct (IH b) as [Hin Hleast]. split; [now right|].
      intros a [<-|Ha]; [|auto]. specialize (Hleast b (in_eq _ _)). lra.
    + fold (lowest f first l). destruct (IH first) as [Hin Hleast]. split; [cbn in *; tauto|].
      intros a [<-|[<-|Ha]]; auto with datatypes. specialize (Hleast first (in_eq _ _)). lra.
Qed.

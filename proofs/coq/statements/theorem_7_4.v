(** Theorem 7.4. With l1 utilities and any shares, an equilibrium exists, and a greedy method finds
    one. It takes the alternatives in any order. For each, the agents queue by their peaks there,
    highest first, with ties broken in any way. Each in turn raises the amount towards her peak, as
    far as her money goes.

    The paper also bounds the running time. That is not formalised. *)

From Coq Require Import Lra Permutation Sorted.
From Aliquot Require Import definitions theory.sums theory.profiles theory.valuations.
From Aliquot Require Import theory.sorting statements.lemma_7_1.

Section Filling.
  Variables (v : nat -> Amounts) (G : Game).
  Let n := agents G.
  Let m := alternatives G.

  (** * The method

      An agent who has spent all stays in the queues, and pays 0. *)

  Definition unspent (p : Profile) (i : nat) : R := share G i - sum m (p i).

  Definition offer (x : nat) (p : Profile) (i : nat) : R :=
    Rmin (unspent p i) (Rmax 0 (peak m (v i) x - distribution G p x)).

  Definition turn (x : nat) (p : Profile) (i : nat) : Profile :=
    deviate p i (fun y => p i y + all_on x (offer x p i) y).

  Definition fill (order : list nat) (queue : nat -> list nat) : Profile :=
    fold_left (fun p x => fold_left (turn x) (queue x) p) order (fun _ _ => 0).

  Definition by_peak (x : nat) : list nat -> Prop :=
    StronglySorted (fun i j => peak m (v j) x <= peak m (v i) x).

  Definition schedule (order : list nat) (queue : nat -> list nat) : Prop :=
    Permutation order (seq 0 m) /\
    forall x, (x < m)%nat -> Permutation (queue x) (seq 0 n) /\ by_peak x (queue x).

  (** * One turn *)

  (** No one has overspent, or paid for what is above her peak. *)
  Definition prudent (p : Profile) : Prop :=
    forall i, (i < n)%nat ->
      0 <= unspent p i /\
      forall x, (x < m)%nat -> 0 <= p i x /\ (0 < p i x -> distribution G p x <= peak m (v i) x).

  (** She has nothing more to offer for x. *)
  Definition served (p : Profile) (i x : nat) : Prop :=
    unspent p i <= 0 \/ peak m (v i) x <= distribution G p x.

  (** No one who has paid for x has a lower peak there than j. *)
  Definition behind_payers (x : nat) (p : Profile) (j : nat) : Prop :=
    forall i, 0 < p i x -> peak m (v j) x <= peak m (v i) x.

  Lemma offer_cases x p i :
    0 <= unspent p i ->
    0 <= offer x p i <= unspent p i /\
    (offer x p i = 0 \/ distribution G p x + offer x p i <= peak m (v i) x) /\
    (offer x p i = unspent p i \/ peak m (v i) x <= distribution G p x + offer x p i).
  Proof. unfold offer, Rmin, Rmax. repeat destruct (Rle_dec _ _); lra. Qed.

  Lemma turn_elsewhere x p i j y : j <> i \/ y <> x -> turn x p i j y = p j y.
  Proof.
    intros Helsewhere. unfold turn, deviate. destruct (Nat.eq_dec j i) as [->|_]; [|reflexivity].
    rewrite all_on_other by tauto. ring.
  Qed.

  Lemma distribution_turn x p i y :
    (i < n)%nat -> distribution G (turn x p i) y = distribution G p y + all_on x (offer x p i) y.
  Proof. intros Hi. unfold turn. rewrite distribution_deviate by assumption. ring. Qed.

  Lemma unspent_turn x p i j :
    (x < m)%nat -> unspent (turn x p i) j = unspent p j - all_on i (offer x p i) j.
  Proof.
    intros Hx. unfold unspent, turn, deviate, all_on at 2.
    destruct (Nat.eq_dec j i) as [->|_]; [rewrite sum_plus, sum_all_on by assumption|]; ring.
  Qed.

  Lemma turn_prudent x p i :
    (x < m)%nat -> (i < n)%nat -> prudent p -> behind_payers x p i -> prudent (turn x p i).
  Proof.
    intros Hx Hi Hprudent Hbehind j Hj. destruct (Hprudent j Hj) as [Hunspent Hpays].
    pose proof (offer_cases x p i (proj1 (Hprudent i Hi))) as Hoffer. split.
    - rewrite unspent_turn by assumption. unfold all_on. destruct (Nat.eq_dec j i) as [->|_]; lra.
    - intros y Hy. specialize (Hpays y Hy). rewrite distribution_turn by assumption.
      destruct (Nat.eq_dec y x) as [->|Hyx]; [|rewrite turn_elsewhere, all_on_other by auto; lra].
      rewrite all_on_same. destruct (Nat.eq_dec j i) as [->|Hji].
      + unfold turn. rewrite deviate_same, all_on_same. lra.
      + rewrite turn_elsewhere by auto. specialize (Hbehind j). lra.
  Qed.

  Lemma turn_serves x p i j y :
    (x < m)%nat -> (i < n)%nat -> prudent p ->
    served p j y \/ (j = i /\ y = x) -> served (turn x p i) j y.
  Proof.
    intros Hx Hi Hprudent. pose proof (offer_cases x p i (proj1 (Hprudent i Hi))) as Hoffer.
    unfold served. rewrite unspent_turn, distribution_turn by assumption.
    intros [Hbefore|[-> ->]].
    - unfold all_on. destruct (Nat.eq_dec j i), (Nat.eq_dec y x); lra.
    - rewrite !all_on_same. lra.
  Qed.

  (** * One alternative *)

  Lemma round_elsewhere x q p i y : y <> x -> fold_left (turn x) q p i y = p i y.
  Proof.
    intros Hne. revert p. induction q as [|j q IH]; intros p; simpl; [reflexivity|].
    rewrite IH. apply turn_elsewhere. now right.
  Qed.

  Lemma round_invariant x q :
    (x < m)%nat -> by_peak x q -> forall p,
    prudent p -> (forall j, In j q -> (j < n)%nat /\ behind_payers x p j) ->
    let after := fold_left (turn x) q p in
    prudent after /\ forall j y, served p j y \/ (In j q /\ y = x) -> served after j y.
  Proof.
    intros Hx. induction 1 as [|i q _ IH Hfirst]; intros p Hprudent Hq; simpl; [intuition|].
    destruct (Hq i (in_eq i q)) as [Hi Hbehind]. destruct (IH (turn x p i)) as [Hafter Hserved].
    - now apply turn_prudent.
    - intros j Hj. destruct (Hq j (in_cons i j q Hj)) as [Hjn Hjbehind]. split; [assumption|].
      intros k. destruct (Nat.eq_dec k i) as [->|Hne].
      + intros _. rewrite Forall_forall in Hfirst. now apply Hfirst.
      + rewrite turn_elsewhere by auto. apply Hjbehind.
    - split; [assumption|]. intros j y Hcases. apply Hserved.
      pose proof (turn_serves x p i j y Hx Hi Hprudent). intuition.
  Qed.

  (** * All alternatives *)

  Lemma in_permutation_seq l k i : Permutation l (seq 0 k) -> In i l <-> (i < k)%nat.
  Proof. intros ->. rewrite in_seq. intuition auto with arith. Qed.

  Lemma rounds_invariant queue order :
    (forall x, (x < m)%nat -> Permutation (queue x) (seq 0 n) /\ by_peak x (queue x)) ->
    NoDup order -> forall p,
    prudent p -> (forall x, In x order -> (x < m)%nat /\ forall i, p i x = 0) ->
    let after := fold_left (fun p x => fold_left (turn x) (queue x) p) order p in
    prudent after /\ forall i x, served p i x \/ ((i < n)%nat /\ In x order) -> served after i x.
  Proof.
    intros Hqueue. induction 1 as [|x order Hnew _ IH]; intros p Hprudent Horder; simpl; [tauto|].
    destruct (Horder x (in_eq x order)) as [Hx Hunpaid]. destruct (Hqueue x Hx) as [Hall Hsorted].
    destruct (round_invariant x (queue x) Hx Hsorted p Hprudent) as [Hround Hround_serves].
    { intros j Hj. split; [now apply (in_permutation_seq _ _ j Hall)|].
      intros i. rewrite Hunpaid. lra. }
    destruct (IH _ Hround) as [Hafter Hserved].
    { intros y Hy. destruct (Horder y (in_cons x y order Hy)) as [Hym Hyunpaid].
      split; [assumption|]. intros i. rewrite round_elsewhere by congruence. apply Hyunpaid. }
    split; [assumption|]. intros i y Hcases. apply Hserved.
    specialize (Hround_serves i y). rewrite (in_permutation_seq _ _ i Hall) in Hround_serves.
    intuition.
  Qed.

  Lemma nothing_prudent : weighted G -> prudent (fun _ _ => 0).
  Proof.
    intros [Hshares _] i Hi. specialize (Hshares i Hi). unfold unspent. rewrite sum_const.
    split; [lra|]. intros x _. lra.
  Qed.

  Lemma fill_serves_all order queue :
    weighted G -> schedule order queue ->
    prudent (fill order queue) /\
    forall i x, (i < n)%nat -> (x < m)%nat -> served (fill order queue) i x.
  Proof.
    intros HG [Horder Hqueue].
    destruct (rounds_invariant queue order Hqueue) with (p := fun _ _ : nat => 0) as [Hp Hserved].
    - rewrite Horder. apply seq_NoDup.
    - now apply nothing_prudent.
    - intros x Hx. split; [now apply (in_permutation_seq _ _ x Horder)|reflexivity].
    - split; [assumption|]. intros i x Hi Hx. apply Hserved.
      rewrite (in_permutation_seq _ _ x Horder). auto.
  Qed.

  (** Were money left, the amounts would sum to less than 1, and fall short of her peak. *)
  Lemma served_spends_all p i :
    game_of L1 v G -> prudent p -> (i < n)%nat -> (forall x, (x < m)%nat -> served p i x) ->
    sum m (p i) = share G i.
  Proof.
    intros [[_ Hshares] Hu] Hprudent Hi Hserved.
    destruct (proj1 (Hprudent i Hi)) as [Hleft|Hnone]; [|unfold unspent in Hnone; lra].
    destruct (sum_lt_exists m (distribution G p) (peak m (v i))) as (x & Hx & Hshort).
    - rewrite (proj2 (peak_divides m _ (proj1 (Hu i Hi)))), <- Hshares. unfold m.
      rewrite sum_distribution. apply (sum_lt _ _ _ i); [|assumption|now apply Rminus_gt_0_lt].
      intros j Hj. destruct (Hprudent j Hj) as [Hunspent _]. unfold unspent, m in Hunspent. lra.
    - destruct (Hserved x Hx); lra.
  Qed.

  Lemma fill_equilibrium order queue :
    game_of L1 v G -> schedule order queue -> equilibrium G (fill order queue).
  Proof.
    intros HG Hschedule.
    destruct (fill_serves_all order queue (proj1 HG) Hschedule) as [Hprudent Hserved].
    apply (lemma_7_1 v); [assumption| |]; intros i Hi.
    - split; [now apply Hprudent|]. apply served_spends_all; auto.
    - now apply Hprudent.
  Qed.

  Lemma schedule_exists order : Permutation order (seq 0 m) -> exists queue, schedule order queue.
  Proof.
    intros Horder. exists (fun x => sort_down (fun i => peak m (v i) x) (seq 0 n)).
    split; [assumption|]. intros x _. split; [apply sort_down_permutation|apply sort_down_sorted].
  Qed.
End Filling.

(** Every order of the alternatives has its queues, and every run gives an equilibrium. *)
Theorem theorem_7_4 v G :
  game_of L1 v G ->
  (forall order, Permutation order (seq 0 (alternatives G)) ->
     exists queue, schedule v G order queue) /\
  (forall order queue, schedule v G order queue -> equilibrium G (fill v G order queue)) /\
  exists p, equilibrium G p.
Proof.
  intros HG. split; [apply schedule_exists|]. split; [auto using fill_equilibrium|].
  destruct (schedule_exists v G _ (Permutation_refl _)) as [queue Hschedule].
  eexists. exact (fill_equilibrium v G _ queue HG Hschedule).
Qed.

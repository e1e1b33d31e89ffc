(** Example 6.9. Both bounds of Lemma 6.8 are attained, in all sizes and for any strictly convex g.

    With equal shares and an agent for each set of alternatives but the empty one, there are exactly
    m! equilibria. Each order has its own, in which an agent pays for the first alternative that she
    approves, and an alternative with k others after it gets 2^k shares.

    If no two agents approve the same alternative, each combination of approved alternatives is an
    equilibrium. *)

From Coq Require Import Lia Lra Permutation Sorted.
From Aliquot Require Import definitions theory.sums theory.profiles theory.valuations theory.games.
From Aliquot Require Import theory.enumerations theory.pure theory.counting theory.subsets.
From Aliquot Require Import theory.blocks theory.list_sums.

(** * An agent for each set *)

(** Agent i approves x if the binary digit x of i + 1 is 1. *)
Definition digits (i : nat) : Amounts := fun x => if Nat.testbit (S i) x then 1 else 0.

Lemma first_digit i before x after y w :
  NoDup (before ++ x :: after) -> In y (before ++ x :: after) -> 0 < digits i y ->
  all_on (first_approved (digits i) (before ++ x :: after)) w x
  = (if Nat.testbit (S i) x then avoids before (S i) else 0) * w.
Proof.
  intros Hdistinct Hy Hdigit.
  induction before as [|z before IH]; cbn [app first_approved avoids] in *;
    apply NoDup_cons_iff in Hdistinct as [Hnew Hdistinct]; destruct Rlt_dec as [Hfirst|Hfirst].
  - unfold digits in Hfirst. rewrite all_on_same. destruct (Nat.testbit (S i) x); lra.
  - destruct Hy as [->|Hy]; [easy|]. destruct (first_approved_in _ _ y Hy Hdigit) as [Hlater _].
    rewrite all_on_other by congruence.
    unfold digits in Hfirst. destruct (Nat.testbit (S i) x); lra.
  - rewrite all_on_other by (intros <-; apply Hnew, in_elt).
    unfold digits in Hfirst. destruct (Nat.testbit (S i) x), (Nat.testbit (S i) z); lra.
  - destruct Hy as [->|Hy]; [easy|]. rewrite IH by assumption.
    unfold digits in Hfirst. destruct (Nat.testbit (S i) z); lra.
Qed.

Section AllSets.
  Context (G : Game) (HG : game_of Convex digits G) (Hequal : equal_shares G).
  Let n := agents G.
  Let m := alternatives G.
  Context (Hn : S n = (2 ^ m)%nat).

  Lemma order_amounts before x after :
    order m (before ++ x :: after) ->
    distribution G (by_order G digits (before ++ x :: after)) x = 2 ^ length after * (1 / INR n).
  Proof.
    intros Ho. rewrite <- (count_first m before x after Ho), <- Hn, sum_first.
    rewrite Nat.bits_0, Rplus_0_l, <- sum_scale_r. apply sum_ext. intros i Hi.
    destruct (proj2 HG i Hi) as [[_ (y & Hy & Hdigit)] _].
    unfold by_order, pure. rewrite Hequal by assumption. apply first_digit with y.
    - apply (Permutation_NoDup Ho), seq_NoDup.
    - now apply (in_order m).
    - assumption.
  Qed.

  Lemma one_share_positive : 0 < 1 / INR n.
  Proof. apply Rdiv_lt_0_compat, lt_0_INR, weighted_has_agent, HG. lra. Qed.

  Lemma order_falls o : order m o -> falls_by (1 / INR n) (distribution G (by_order G digits o)) o.
  Proof.
    intros Ho.
    enough (Hsuffix : forall rest before, o = before ++ rest ->
                      falls_by (1 / INR n) (distribution G (by_order G digits o)) rest)
      by now apply (Hsuffix o nil).
    induction rest as [|x rest IH]; intros before Hsplit; constructor.
    - apply (IH (before ++ x :: nil)). now rewrite <- app_assoc.
    - apply Forall_forall. intros y (between & after & ->)%in_split.
      rewrite Hsplit at 2. rewrite order_amounts by now rewrite <- Hsplit.
      rewrite app_comm_cons, app_assoc in Hsplit. subst o. rewrite order_amounts by assumption.
      assert (Hdouble : 2 ^ S (length after) <= 2 ^ length (between ++ y :: after))
        by (apply Rle_pow; [lra|rewrite app_length; simpl; lia]).
      pose proof (pow_R1_Rle 2 (length after)). pose proof one_share_positive.
      simpl in Hdouble. nra.
  Qed.

  Lemma order_equilibrium o : order m o -> equilibrium G (by_order G digits o).
  Proof.
    intros Ho. apply (pure_equilibrium G digits HG). intros i Hi.
    destruct (proj2 HG i Hi) as [[_ (x & Hx%(in_order m o x Ho) & Hdigit)] _].
    destruct (first_approved_in _ o x Hx Hdigit) as [Hfirst%(in_order m o _ Ho) Happroved].
    repeat split; [assumption..|]. intros y Hy%(in_order m o y Ho). rewrite Hequal by assumption.
    now apply first_approved_leads, Hy; apply order_falls.
  Qed.

  Lemma all_sets_count : exactly_equilibria G (fact m).
  Proof.
    split; [now apply (at_most_orders G digits)|].
    destruct (all_orders m) as (orders & Hlength & Horders & Hdiffer).
    exists (map (by_order G digits) orders). split; [split|now rewrite map_length].
    - apply Forall_map, Forall_forall. intros o Ho%Horders. now apply order_equilibrium.
    - apply (pairs_map _ _ _ _ Hdiffer). intros o o' Ho%Horders Ho'%Horders Hne Hsame.
      apply Hne.
      apply (sorted_unique _ _ _ _ one_share_positive (order_falls o Ho) _ (order_falls o' Ho')).
      + now transitivity (seq 0 m).
      + intros x Hx%(in_order m o x Ho). apply sum_ext. auto.
  Qed.
End AllSets.

(** * Disjoint sets *)

Definition disjoint_approvals (G : Game) (v : nat -> Amounts) : Prop :=
  forall i j x, (i < agents G)%nat -> (j < agents G)%nat -> 0 < v i x -> 0 < v j x ->
    (x < alternatives G)%nat -> j = i.

Section Disjoint.
  Context (G : Game) (v : nat -> Amounts).
  Context (HG : game_of Convex v G) (Hdisjoint : disjoint_approvals G v).
  Let n := agents G.
  Let m := alternatives G.

  Lemma choice_equilibrium c :
    (forall i, (i < n)%nat -> In (c i) (valued m (v i))) -> equilibrium G (pure G c).
  Proof.
    setoid_rewrite in_valued. intros Hc. apply (pure_equilibrium G v HG). intros i Hi.
    assert (Halone : forall x, (x < m)%nat -> 0 < v i x ->
                     distribution G (pure G c) x = pure G c i x).
    { intros x Hx Hvx. apply (sum_single n (fun j => pure G c j x) i Hi). intros j Hj Hne.
      apply all_on_other. intros ->. now apply Hne, (Hdisjoint i j (c j)), Hx; try apply Hc. }
    destruct (Hc i Hi) as [Hci Hvc]. repeat split; [assumption..|]. intros y Hy Hvy Hne.
    rewrite !Halone by assumption. unfold pure.
    rewrite all_on_same, all_on_other by assumption. lra.
  Qed.

  Lemma disjoint_count : exactly_equilibria G (combinations n (fun i => length (valued m (v i)))).
  Proof.
    split; [now apply at_most_choices|]. set (options := fun i => valued m (v i)).
    exists (map (pure G) (choices n options)).
    split; [split|now rewrite map_length, choices_length].
    - apply Forall_map, Forall_forall. intros c Hc. apply choice_equilibrium.
      intros i. now apply (choices_sound n options).
    - eapply pairs_map; [apply choices_differ; intros i; apply NoDup_filter, seq_NoDup|].
      intros c c' Hc _ (i & Hi & Hne) Hsame.
      pose proof (choices_sound n options c i Hc Hi) as [Hci _]%in_valued.
      specialize (Hsame i (c i) Hi Hci). unfold pure in Hsame.
      rewrite all_on_same, all_on_other in Hsame by assumption.
      pose proof (proj1 (proj1 HG) i Hi). lra.
  Qed.
End Disjoint.

(** * There are such games of all sizes *)

Lemma equal_convex_game n m v :
  (0 < n)%nat -> (forall i, (i < n)%nat -> valuation m (v i)) ->
  game_of Convex v (standard_game Convex n m (fun _ => 1 / INR n) v).
Proof.
  intros Hn Hv. split; [now apply equal_shares_weighted|].
  intros i Hi. apply standard_has_utility; auto.
Qed.

Lemma digits_valuation m i : (i < 2 ^ m - 1)%nat -> valuation m (digits i).
Proof.
  intros Hi. unfold digits. split.
  - intros x _. destruct Nat.testbit; lra.
  - destruct (set_not_empty m (S i)) as (x & Hx & Hdigit); [lia|]. exists x. rewrite Hdigit.
    auto with real.
Qed.

(** Agent i approves the next [size i] alternatives. *)
Definition in_block (size : nat -> nat) (i : nat) : Amounts :=
  fun x => if in_dec Nat.eq_dec x (seq (start size i) (size i)) then 1 else 0.

Lemma in_block_pos size i x :
  0 < in_block size i x <-> (start size i <= x < start size i + size i)%nat.
Proof. rewrite <- in_seq. unfold in_block. destruct in_dec; intuition lra. Qed.

Lemma in_block_valuation size n i :
  (i < n)%nat -> (0 < size i)%nat -> valuation (start size n) (in_block size i).
Proof.
  intros Hi Hsize. split; [intros x _; unfold in_block; destruct in_dec; lra|].
  exists (start size i). rewrite in_block_pos. pose proof (start_lt size i n Hi). lia.
Qed.

Lemma in_block_disjoint G size : disjoint_approvals G (in_block size).
Proof.
  intros i j x _ _ Hi%in_block_pos Hj%in_block_pos _.
  pose proof (start_lt size i j). pose proof (start_lt size j i). lia.
Qed.

Lemma in_block_length size n i :
  (i < n)%nat -> length (valued (start size n) (in_block size i)) = size i.
Proof.
  intros Hi. rewrite <- (seq_length (size i) (start size i)).
  apply Permutation_length, NoDup_Permutation; [apply NoDup_filter, seq_NoDup|apply seq_NoDup|].
  intros x. rewrite in_valued, in_block_pos, in_seq. pose proof (start_lt size i n Hi). lia.
Qed.

(** * The example

    For each of the two kinds of game: there is one of every size, and these are its equilibria. *)

Theorem example_6_9 :
  (forall m, (0 < m)%nat ->
     exists G, game_of Convex digits G /\ equal_shares G /\
               alternatives G = m /\ agents G = (2 ^ m - 1)%nat) /\
  (forall G, let n := agents G in let m := alternatives G in
     game_of Convex digits G -> equal_shares G -> n = (2 ^ m - 1)%nat ->
     exactly_equilibria G (fact m) /\
     forall o, order m o ->
       equilibrium G (by_order G digits o) /\
       forall before x after, o = before ++ x :: after ->
         distribution G (by_order G digits o) x = 2 ^ length after / INR n) /\
  (forall n size, (0 < n)%nat -> (forall i, (i < n -> 0 < size i)%nat) ->
     exists G v, game_of Convex v G /\ equal_shares G /\ disjoint_approvals G v /\ agents G = n /\
                 forall i, (i < n)%nat -> length (valued (alternatives G) (v i)) = size i) /\
  (forall G v, game_of Convex v G -> disjoint_approvals G v ->
     exactly_equilibria G
       (combinations (agents G) (fun i => length (valued (alternatives G) (v i))))).
Proof.
  split; [|split; [|split]].
  - intros m Hm. pose proof (Nat.pow_gt_lin_r 2 m). eexists. split.
    + apply (equal_convex_game (2 ^ m - 1) m); [lia|apply digits_valuation].
    + easy.
  - intros G n m HG Hequal Hsize.
    assert (Hn : S n = (2 ^ m)%nat) by (pose proof (Nat.pow_nonzero 2 m); lia).
    split; [now apply all_sets_count|]. intros o Ho. split; [now apply order_equilibrium|].
    intros before x after ->. rewrite order_amounts by assumption. fold n. lra.
  - intros n size Hn Hsize. eexists. exists (in_block size). split.
    + apply (equal_convex_game n (start size n) _ Hn). auto using in_block_valuation.
    + repeat split; [apply in_block_disjoint|apply in_block_length].
  - apply disjoint_count.
Qed.

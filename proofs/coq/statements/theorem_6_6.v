(** Theorem 6.6. With strictly convex g and any shares, an equilibrium exists, and a greedy method
    finds one: the alternative whose approvers hold the most unspent money takes all of it, and so
    on until all have paid. Ties may be broken in any way.

    The paper also bounds the running time. That is not formalised. *)

From Coq Require Import Bool Lra.
From Aliquot Require Import definitions theory.sums theory.conditions theory.separable.
From Aliquot Require Import theory.characterisation.

Section Greedy.
  Variables (v : nat -> Amounts) (G : Game).
  Let n := agents G.
  Let m := alternatives G.

  (** * The method

      [waiting] is the set of agents who have not yet paid. *)

  Definition approves (i x : nat) : bool := if Rlt_dec 0 (v i x) then true else false.

  Definition backing (waiting : nat -> bool) (x : nat) : R :=
    sum n (fun i => if waiting i && approves i x then share G i else 0).

  Definition most_backed (waiting : nat -> bool) (x : nat) : Prop :=
    (x < m)%nat /\ forall y, (y < m)%nat -> backing waiting y <= backing waiting x.

  Definition left_after (waiting : nat -> bool) (x : nat) : nat -> bool :=
    fun i => waiting i && negb (approves i x).

  (** The backers of x pay their shares for it, and the others pay as in [p]. *)
  Definition fund (waiting : nat -> bool) (x : nat) (p : Profile) : Profile :=
    fun i => if waiting i && approves i x then all_on x (share G i) else p i.

  (** Some run of the method has the waiting agents pay [p]. *)
  Inductive greedy_run (waiting : nat -> bool) : Profile -> Prop :=
  | greedy_stop :
      (forall i, (i < n)%nat -> waiting i = false) -> greedy_run waiting (fun _ _ => 0)
  | greedy_pick i x p :
      (i < n)%nat -> waiting i = true -> most_backed waiting x ->
      greedy_run (left_after waiting x) p -> greedy_run waiting (fund waiting x p).

  Context (HG : game_of Convex v G).

  Let share_pos i : (i < n)%nat -> 0 < share G i := proj1 (proj1 HG) i.

  Lemma approves_spec i x : reflect (0 < v i x) (approves i x).
  Proof using. unfold approves. now destruct (Rlt_dec 0 (v i x)); constructor. Qed.

  (** When she pays, all that she approves loses her backing. *)
  Lemma backing_drops waiting i x y :
    (i < n)%nat -> waiting i = true -> 0 < v i x -> 0 < v i y ->
    backing (left_after waiting x) y <= backing waiting y - share G i.
  Proof using HG.
    intros Hi Hwaiting Hvx Hvy.
    enough (share G i <= backing waiting y - backing (left_after waiting x) y) by lra.
    eapply Rle_trans; [|apply (sum_le_gap n _ _ i); [|assumption]]; unfold left_after.
    - rewrite Hwaiting. destruct (approves_spec i x), (approves_spec i y); simpl; lra.
    - intros j Hj%share_pos. destruct (waiting j), (approves j x), (approves j y); simpl; lra.
  Qed.

  (** * Every run gives an equilibrium *)

  (** The waiting agents are in equilibrium among themselves, and no one else pays. *)
  Definition settles (waiting : nat -> bool) (p : Profile) : Prop :=
    forall i, (i < n)%nat ->
      if waiting i
      then exists x, (x < m)%nat /\ p i = all_on x (share G i) /\
                     leads_by m (share G i) (v i) (distribution G p) x
      else forall x, p i x = 0.

  Lemma settles_within_backing waiting p y :
    settles waiting p -> 0 <= distribution G p y <= backing waiting y.
  Proof using HG.
    intros Hsettles.
    enough (Hterm : forall i, (i < n)%nat ->
                      0 <= p i y <= if waiting i && approves i y then share G i else 0).
    { split; [apply sum_nonneg|apply sum_le]; apply Hterm. }
    intros i Hi. specialize (Hsettles i Hi). pose proof (share_pos i Hi).
    destruct (waiting i); simpl; [|rewrite Hsettles; lra].
    destruct Hsettles as (x & _ & -> & Hvx & _). unfold all_on.
    destruct (approves_spec i y), (Nat.eq_dec y x) as [->|_]; lra.
  Qed.

  Lemma distribution_fund waiting x p y :
    settles (left_after waiting x) p ->
    distribution G (fund waiting x p) y = distribution G p y + all_on x (backing waiting x) y.
  Proof using.
    intros Hsettles.
    replace (all_on x (backing waiting x) y) with (backing waiting x * all_on x 1 y)
      by (unfold all_on; destruct (Nat.eq_dec y x); ring).
    unfold distribution, backing. rewrite <- sum_scale_r, <- sum_plus. apply sum_ext. intros i Hi.
    specialize (Hsettles i Hi). unfold fund, left_after in *.
    destruct (waiting i), (approves i x); simpl in *; [|ring..].
    rewrite Hsettles. unfold all_on. destruct (Nat.eq_dec y x); ring.
  Qed.

  Lemma settles_fund waiting x p :
    most_backed waiting x -> settles (left_after waiting x) p -> settles waiting (fund waiting x p).
  Proof using HG.
    intros [Hx Hmost] Hsettles i Hi. pose proof (Hsettles i Hi) as Hrest.
    pose proof (fun y => distribution_fund waiting x p y Hsettles) as Hd.
    set (d := distribution G (fund waiting x p)) in *. unfold fund, left_after in Hrest |- *.
    destruct (waiting i) eqn:Hwaiting; [|assumption].
    destruct (approves_spec i x) as [Hvx|Hvx]; simpl in *.
    - (* She pays now: any other y had no more backing than x, and has lost hers. *)
      exists x. repeat split; [assumption..|]. intros y Hy Hvy Hne.
      rewrite !Hd, all_on_same, all_on_other by assumption.
      pose proof (settles_within_backing _ p x Hsettles).
      pose proof (settles_within_backing _ p y Hsettles).
      pose proof (backing_drops waiting i x y Hi Hwaiting Hvx Hvy). specialize (Hmost y Hy). lra.
    - (* She pays later, and what x gets is nothing to her. *)
      destruct Hrest as (z & Hz & Hpays & Hvz & Hleads).
      exists z. repeat split; [assumption..|]. intros y Hy Hvy Hne.
      rewrite !Hd, !all_on_other, !Rplus_0_r by congruence. auto.
  Qed.

  Lemma greedy_run_settles waiting p : greedy_run waiting p -> settles waiting p.
  Proof using HG.
    induction 1 as [waiting Hnone|waiting i x p _ _ Hmost _ IH].
    - intros i Hi. now rewrite Hnone.
    - now apply settles_fund.
  Qed.

  Lemma settles_equilibrium p : settles (fun _ => true) p -> equilibrium G p.
  Proof using HG.
    intros Hsettles. assert (Hp : profile G p).
    { intros i Hi. destruct (Hsettles i Hi) as (x & Hx & -> & _).
      apply divides_all_on; auto with real. }
    apply (equilibrium_iff Convex v); [assumption..|]. intros i Hi.
    apply pays_only_leader; [auto|now apply Hp|].
    destruct (Hsettles i Hi) as (x & Hx & -> & Hleads). exists x. auto using all_on_same.
  Qed.

  (** * Every pick serves an agent, so the method ends *)

  Definition head_count (waiting : nat -> bool) : R := sum n (fun i => if waiting i then 1 else 0).

  Lemma most_backed_has_backer waiting i x :
    (i < n)%nat -> waiting i = true -> most_backed waiting x ->
    exists j, (j < n)%nat /\ waiting j && approves j x = true.
  Proof using HG.
    intros Hi Hwaiting [_ Hmost]. destruct (proj2 HG i Hi) as [[_ (y & Hy & Hvy)] _].
    assert (Hbacked : 0 < backing waiting y).
    { eapply Rlt_le_trans; [|apply (term_le_sum n _ i); [|assumption]]; cbv beta.
      - rewrite Hwaiting. destruct (approves_spec i y); simpl; [auto|easy].
      - intros j Hj%share_pos. destruct (waiting j && approves j y); lra. }
    destruct (sum_pos_exists n _ (Rlt_le_trans _ _ _ Hbacked (Hmost y Hy))) as (j & Hj & Hbacks).
    exists j. destruct (waiting j && approves j x); [easy|lra].
  Qed.

  Lemma head_count_drops waiting i x :
    (i < n)%nat -> waiting i = true -> most_backed waiting x ->
    1 <= head_count waiting - head_count (left_after waiting x).
  Proof using HG.
    intros Hi Hwaiting Hmost.
    destruct (most_backed_has_backer waiting i x Hi Hwaiting Hmost) as (j & Hj & Hbacks).
    eapply Rle_trans; [|apply (sum_le_gap n _ _ j); [|assumption]]; unfold left_after.
    - apply andb_prop in Hbacks as [-> ->]. simpl. lra.
    - intros k _. destruct (waiting k), (approves k x); simpl; lra.
  Qed.

  Lemma greedy_run_exists waiting : exists p, greedy_run waiting p.
  Proof using HG.
    assert (Hk : head_count waiting < INR (S n)).
    { rewrite S_INR, <- (Rmult_1_r (INR n)), <- sum_const.
      eapply Rle_lt_trans; [apply sum_le|apply Rlt_plus_1].
      intros i _. cbv beta. destruct (waiting i); lra. }
    revert waiting Hk. induction (S n) as [|k IH]; intros waiting Hk.
    { enough (0 <= head_count waiting) by (simpl in Hk; lra).
      apply sum_nonneg. intros i _. destruct (waiting i); lra. }
    destruct (find waiting (seq 0 n)) as [i|] eqn:Hfind.
    - apply find_some in Hfind as [[_ Hi]%in_seq Hwaiting].
      destruct (proj2 HG i Hi) as [[_ (y & Hy%Nat.lt_lt_0 & _)] _].
      destruct (greatest_exists m (backing waiting) Hy) as [x Hmost].
      pose proof (head_count_drops waiting i x Hi Hwaiting Hmost). rewrite S_INR in Hk.
      destruct (IH (left_after waiting x)) as [p Hrun]; [lra|].
      exists (fund waiting x p). now apply (greedy_pick waiting i).
    - eexists. apply greedy_stop. intros i Hi. apply (find_none _ _ Hfind), in_seq. auto with arith.
  Qed.
End Greedy.

(** A run exists from every set of waiting agents, so no way of breaking ties leads astray. *)
Theorem theorem_6_6 v G :
  game_of Convex v G ->
  (forall waiting, exists p, greedy_run v G waiting p) /\
  (forall p, greedy_run v G (fun _ => true) p -> equilibrium G p) /\
  exists p, equilibrium G p.
Proof.
  intros HG. pose proof (greedy_run_exists v G HG) as Hruns.
  pose proof (greedy_run_settles v G HG) as Hsettles.
  pose proof (settles_equilibrium v G HG) as Hequilibrium.
  destruct (Hruns (fun _ => true)) as [p Hrun]. split; [assumption|]. split; [|exists p]; auto.
Qed.

(** The rule for the claim "not-decomposable", and its soundness: some alternatives, perhaps with
    the money that is not spent, get more than is held by all the agents who can supply them. *)

From Coq Require Import QArith Qreals String Lra.
From Aliquot Require Import extensions theory.sums theory.profiles.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.caps checker.strategies.
From Aliquot Require Import checker.conduct checker.payable.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition member_of (l : list nat) : nat -> bool :=
  let table := fold_left (fun table x => Table.add x tt table) l (Table.empty unit) in
  fun x => Table.mem x table.

Definition may_supply (L : Latitude) (v : Vector) (is_listed : nat -> bool) (with_unspent : bool) :=
  match L with
  | Free => true
  | Bound payable may_keep =>
      existsb (fun x => is_listed x && payable x) (support v) || with_unspent && may_keep
  end%bool.

Definition check_not_decomposable D (d : Vector) (unaffordable : list nat) (with_unspent : bool) :=
  let* _ := within (Key "distribution") (check_distribution D d) in
  let is_listed := member_of unaffordable in
  let all := total_weight D in
  let needed := total (fun x => if is_listed x then get d x else 0) (below (size (names D))) +
                (if with_unspent then 1 - add_up d else 0) in
  let most_supplied e :=
    let w := weight e / all in
    if may_supply (latitude D d w e) (values e) is_listed with_unspent then w else 0 in
  require total (fun e => copies e * most_supplied e) (entries D) <? needed
    else not_proved "the agents who may pay for the listed alternatives hold enough" in
  Ok tt.

(** * Soundness *)

Local Open Scope R_scope.

Section Listed.
  Variables (is_listed : nat -> bool) (with_unspent : bool).

  (** What is listed of [whole], when it is spent as [s] says. *)
  Definition listed_part (m : nat) (whole : R) (s : Amounts) : R :=
    sum m (fun x => if is_listed x then s x else 0) + if with_unspent then whole - sum m s else 0.

  Lemma listed_part_distribution G p d :
    weighted G -> adds_up_to G p d ->
    listed_part (alternatives G) 1 d =
    sum (agents G) (fun i => listed_part (alternatives G) (share G i) (p i)).
  Proof.
    intros [_ Hshares] Hd. unfold listed_part. rewrite sum_plus. f_equal.
    - rewrite sum_swap. apply sum_ext. intros x Hx.
      destruct (is_listed x); [now rewrite <- Hd | now rewrite sum_zero].
    - destruct with_unspent; [|now rewrite sum_zero].
      now rewrite sum_minus, Hshares, (total_paid G p d).
  Qed.

  Lemma may_supply_sound D L m w v s :
    spends D m w s -> keeps_to L m w (reals v) s ->
    listed_part m w s <= if may_supply L v is_listed with_unspent then w else 0.
  Proof.
    intros [Hsigns Hsum _] Hkeeps. unfold listed_part. destruct (may_supply _ _ _ _) eqn:Hsupplies.
    { enough (sum m (fun x => if is_listed x then s x else 0) <= sum m s)
        by (destruct with_unspent; lra).
      apply sum_le. intros x Hx. destruct (is_listed x); auto using Rle_refl. }
    destruct L as [|payable may_keep]; [easy|]. destruct Hkeeps as [Hpays Hspent].
    apply Bool.orb_false_elim in Hsupplies as [Hnone Hkept]. rewrite sum_zero.
    { destruct with_unspent, Hspent as [| ->]; (lra || easy). }
    intros x Hx. destruct (is_listed x) eqn:Hlisted; [|easy].
    destruct (Hsigns x Hx) as [Hpaid|]; [|easy]. apply Bool.not_true_iff_false in Hnone as [].
    apply existsb_exists. exists x. rewrite in_support, Hlisted. now apply Hpays.
  Qed.
End Listed.

Lemma check_not_decomposable_sound D d unaffordable with_unspent :
  well_formed (NotDecomposable D d unaffordable with_unspent) ->
  ensures (check_not_decomposable D d unaffordable with_unspent)
    (fun _ => is_true (NotDecomposable D d unaffordable with_unspent)).
Proof.
  intros [HD Hfits]. step check_distribution_sound as ? Hdistribution.
  passed as Hshort%less_true. apply in_every_game_intro; [exact HD|]. intros G HG.
  pose proof HG as (Hn & Hm & _ & Hweighted & _). split; [auto|].
  intros (p & [Hp Hstable]%is_equilibrium_iff & Hd). apply (Rlt_not_le _ _ Hshort).
  rewrite Q2R_add, total_below, size_length, total_over_agents, <- Hn. rewrite <- Hm in *.
  apply Rle_trans with
    (listed_part (member_of unaffordable) with_unspent (alternatives G) 1 (reals d)).
  { apply Rplus_le_compat.
    - apply sum_le. intros x _. destruct (member_of _ x); autorewrite with real; lra.
    - destruct with_unspent; autorewrite with real; rewrite ?(add_up_sum _ _ Hfits); lra. }
  rewrite (listed_part_distribution _ _ G p) by assumption. apply sum_le. intros i Hi. cbn zeta.
  eapply Rle_trans.
  - apply (may_supply_sound _ _ D); [now apply is_profile_iff|].
    apply (latitude_spec D G p d); auto.
  - rewrite (share_described D G i HG Hi), <- RMicromega.Q2R_0.
    destruct (may_supply _ _ _ _); apply Rle_refl.
Qed.

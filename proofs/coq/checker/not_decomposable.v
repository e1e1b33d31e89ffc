(** The rule for the claim "not-decomposable", and its soundness: some alternatives get more than is
    held by all the agents who can be paying for them. *)

From Coq Require Import QArith Qreals String Lra.
From Aliquot Require Import definitions theory.sums theory.profiles theory.conditions.
From Aliquot Require Import theory.characterisation.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.strategies checker.payable.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition member_of (l : list nat) : nat -> bool :=
  let table := fold_left (fun table x => Table.add x tt table) l (Table.empty unit) in
  fun x => Table.mem x table.

(** The most that one agent can be paying for the listed alternatives. *)
Definition most_paid (model : Model) (w : Q) (v d : Vector) (is_listed : nat -> bool) : Q :=
  let allowed := payable model w v d in
  if existsb (fun x => is_listed x && allowed x) (support v) then w else 0.

Definition check_not_decomposable (D : Description) (d : Vector) (unaffordable : list nat) :=
  let* _ := within (Key "distribution") (check_divides 1 "1" d) in
  let is_listed := member_of unaffordable in
  let all := total_weight D in
  let needed := total (fun x => if is_listed x then get d x else 0) (below (size (names D))) in
  let held :=
    total (fun e => copies e * most_paid (model D) (weight e / all) (values e) d is_listed)
          (entries D) in
  require held <? needed
    else not_proved "the agents who may pay for the listed alternatives hold enough" in
  Ok tt.

(** * Soundness *)

Local Open Scope R_scope.

Definition listed_part (m : nat) (is_listed : nat -> bool) (s : Amounts) : R :=
  sum m (fun x => if is_listed x then s x else 0).

Lemma listed_part_distribution G p d is_listed :
  adds_up_to G p d ->
  listed_part (alternatives G) is_listed d =
  sum (agents G) (fun i => listed_part (alternatives G) is_listed (p i)).
Proof.
  intros Hd. unfold listed_part. rewrite sum_swap. apply sum_ext. intros x Hx.
  destruct (is_listed x); [now rewrite <- Hd | now rewrite sum_zero].
Qed.

Lemma most_paid_sound model m w v d is_listed s :
  fits m v -> valuation m (reals v) -> 0 < Q2R w -> divides m (Q2R w) s ->
  pays_only m s (can_be_paying model m (Q2R w) (reals v) (reals d)) ->
  listed_part m is_listed s <= Q2R (most_paid model w v d is_listed).
Proof.
  intros Hfits Hv Hw [Hsigns Hsum] Hpays. unfold most_paid. destruct (existsb _ _) eqn:Hsome.
  - rewrite <- Hsum. apply sum_le. intros x Hx. destruct (is_listed x); auto using Rle_refl.
  - autorewrite with real. apply Req_le, sum_zero. intros x Hx.
    destruct (is_listed x) eqn:Hlisted; [|easy]. destruct (Hsigns x Hx) as [Hpaid|]; [|easy].
    specialize (Hpays x Hx Hpaid). apply Bool.not_true_iff_false in Hsome as [].
    apply existsb_exists. exists x. split; [apply in_support, Hpays|].
    rewrite Hlisted. now apply (payable_spec m).
Qed.

Lemma check_not_decomposable_sound D d unaffordable :
  well_formed (NotDecomposable D d unaffordable) ->
  ensures (check_not_decomposable D d unaffordable)
    (fun _ => is_true (NotDecomposable D d unaffordable)).
Proof.
  intros [HD Hd]. step check_divides_sound as ? Hdivides. passed as Hshort%less_true.
  apply in_every_game_intro; [exact HD|]. intros G HG. pose proof HG as (Hn & Hm & _ & Hgame).
  split; [now rewrite Hm, <- RMicromega.Q2R_1|].
  intros (p & Hprofile & Hadds_up & Hconditions)%(equilibrium_distribution_iff _ _ _ _ Hgame).
  apply (Rlt_not_le _ _ Hshort). rewrite total_below, size_length, total_over_agents, <- Hn, <- Hm.
  apply Rle_trans with (listed_part (alternatives G) (member_of unaffordable) (reals d)).
  { apply sum_le. intros x _. destruct (member_of _ x); autorewrite with real; lra. }
  rewrite (listed_part_distribution G p) by exact Hadds_up. apply sum_le. intros i Hi.
  destruct (entry_of_ok D i HD) as [_ Hfits Hvaluation]; [now rewrite <- Hn|].
  rewrite <- Hm in Hfits, Hvaluation. pose proof (proj1 (proj1 Hgame) i Hi) as Hshare.
  apply most_paid_sound; rewrite <- ?(share_described D G i HG Hi); auto; [now apply Hprofile|].
  apply condition_can_be_paying; auto; [now apply Hprofile | | now apply Hconditions].
  intros x Hx. rewrite <- Hadds_up by exact Hx. now apply payment_le_distribution.
Qed.

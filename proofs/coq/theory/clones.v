(** Definition 8.1, the cloned game, and how its profiles add up to those of the weighted game. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.sums theory.characterisation.
From Aliquot Require Import theory.profiles theory.blocks.

Section Clones.
  (** Agent i has [q i] clones. They are numbered from [start q i] on. *)
  Variables (G : Game) (q : nat -> nat).

  Definition clones : nat := start q (agents G).
  Definition original (c : nat) : nat := block q (agents G) c.

  (** Each share is q_i / D, where D is the number of all clones. The paper takes the least such D;
      any will do. *)
  Definition in_proportion : Prop :=
    forall i, (i < agents G)%nat -> share G i = INR (q i) / INR clones.

  Definition cloned : Game :=
    {| agents := clones; alternatives := alternatives G;
       share := fun _ => 1 / INR clones; utility := fun c => utility G (original c) |}.

  (** Each agent pays what her clones pay together. *)
  Definition merged (p : Profile) : Profile :=
    fun i x => sum (q i) (fun k => p (start q i + k)%nat x).

  Lemma clone_exists i k :
    (i < agents G -> k < q i -> start q i + k < clones /\ original (start q i + k) = i)%nat.
  Proof.
    intros Hi Hk. split; [|now apply block_member].
    pose proof (start_lt q i _ Hi). unfold clones. lia.
  Qed.

  Lemma original_exists c : (c < clones -> original c < agents G)%nat.
  Proof.
    intros (i & k & Hi & Hk & ->)%block_cover. unfold original. now rewrite block_member.
  Qed.

  Lemma merged_distribution p x : distribution G (merged p) x = distribution cloned p x.
  Proof. symmetry. apply sum_blocks. Qed.

  Lemma merged_pays p i x :
    (i < agents G)%nat -> 0 < merged p i x ->
    exists c, (c < clones)%nat /\ original c = i /\ 0 < p c x.
  Proof.
    intros Hi (k & Hk & Hpays)%sum_pos_exists. exists (start q i + k)%nat.
    destruct (clone_exists i k Hi Hk). auto.
  Qed.

  Context (Hq : in_proportion).

  Lemma merged_profile p : profile cloned p -> profile G (merged p).
  Proof.
    intros Hp i Hi.
    assert (Hclone : forall k, (k < q i)%nat ->
                     divides (alternatives G) (1 / INR clones) (p (start q i + k)%nat))
      by (intros k Hk; now apply (Hp (start q i + k)%nat), clone_exists).
    split; unfold merged.
    - intros x Hx. apply sum_nonneg. intros k Hk. now apply Hclone.
    - rewrite sum_swap, (sum_ext _ _ (fun _ => 1 / INR clones)) by (intros k Hk; now apply Hclone).
      rewrite sum_const, Hq by assumption. lra.
  Qed.

  Lemma has_clone i : weighted G -> (i < agents G)%nat -> (0 < q i)%nat.
  Proof.
    intros [Hshare _] Hi. specialize (Hshare i Hi). rewrite Hq in Hshare by assumption.
    destruct (q i); [simpl in Hshare; lra|lia].
  Qed.

  Lemma cloned_weighted : weighted G -> weighted cloned.
  Proof.
    intros HG. pose proof (weighted_has_agent G HG) as Hfirst.
    apply equal_shares_weighted; [|easy]. now apply (clone_exists 0 0), has_clone.
  Qed.

  Lemma cloned_game_of model v :
    game_of model v G -> game_of model (fun c => v (original c)) cloned.
  Proof.
    intros [HG Hutility]. split; [now apply cloned_weighted|].
    intros c Hc. now apply Hutility, original_exists.
  Qed.

  (** Only in the convex model does what she may pay for depend on her share. *)
  Lemma merged_cannot_gain model v p i :
    weighted G -> (i < agents G)%nat -> model <> Convex -> has_utility G i model v ->
    equilibrium cloned p -> cannot_gain G (merged p) i.
  Proof.
    intros HG Hi Hmodel Hutility [Hp Hnogain].
    apply (cannot_gain_iff G _ i model v HG Hi Hutility (merged_profile p Hp)).
    intros x Hx (c & Hc & <- & Hpays)%merged_pays; [|assumption].
    apply may_pay_ext with (distribution cloned p); auto using eq_sym, merged_distribution.
    specialize (Hnogain c Hc).
    rewrite (cannot_gain_iff cloned p c model v (cloned_weighted HG) Hc Hutility Hp) in Hnogain.
    specialize (Hnogain x Hx Hpays). now destruct model.
  Qed.

  Lemma merged_equilibrium model v p :
    model <> Convex -> game_of model v G -> equilibrium cloned p -> equilibrium G (merged p).
  Proof.
    intros Hmodel [HG Hutility] Hp. split; [apply merged_profile, Hp|].
    intros i Hi. apply (merged_cannot_gain model (v i)); auto.
  Qed.
End Clones.

(** Any shares with the common denominator D can be cloned, into D agents. *)
Lemma common_denominator_clones G q D :
  weighted G -> (0 < D)%nat -> (forall i, (i < agents G)%nat -> share G i = INR (q i) / INR D) ->
  clones G q = D /\ in_proportion G q.
Proof.
  intros [_ Hsum] HD%lt_0_INR Hq.
  enough (Hclones : clones G q = D) by (unfold in_proportion; now rewrite Hclones).
  apply INR_eq. rewrite <- (Rmult_1_l (INR D)), <- Hsum, <- sum_scale_r.
  rewrite (sum_ext _ _ (fun i => INR (q i))) by (intros i ->%Hq; field; lra).
  apply INR_start.
Qed.

(** Linear programs that raise the least amount, level by level, and end at the concave equilibrium.

    Take an equilibrium, and the alternatives that get at most t in it. Whoever approves one of them
    already pays only for them, so no profile that pays for approved alternatives gives them more
    in all. Hence each program fixes amounts of that equilibrium. *)

From Coq Require Import Classical Lia Lra.
From Aliquot Require Import definitions theory.sums theory.profiles theory.conditions.
From Aliquot Require Import theory.characterisation theory.potentials.

(** The amounts fixed so far. An alternative with [None] is open. *)
Definition Levels := nat -> option R.

Section Programs.
  Variables (G : Game) (v : nat -> Amounts).
  Let n := agents G.
  Let m := alternatives G.

  (** The constraints, which are linear in the payments [p] and the floor [t]. *)
  Definition solves (fixed : Levels) (p : Profile) (t : R) : Prop :=
    pays_valued G v p /\
    forall x, (x < m)%nat ->
      match fixed x with Some a => distribution G p x = a | None => t <= distribution G p x end.

  Definition optimum (fixed : Levels) (t : R) : Prop :=
    (exists p, solves fixed p t) /\ forall p t', solves fixed p t' -> t' <= t.

  (** x cannot get more than the floor; a further program with the same constraints decides it. *)
  Definition stuck (fixed : Levels) (t : R) (x : nat) : Prop :=
    forall p, solves fixed p t -> distribution G p x <= t.

  Definition round (fixed next : Levels) : Prop :=
    exists t, optimum fixed t /\ forall x, (x < m)%nat ->
      (fixed x = None /\ stuck fixed t x -> next x = Some t) /\
      (~ (fixed x = None /\ stuck fixed t x) -> next x = fixed x).

  Inductive after : nat -> Levels -> Prop :=
  | after_none : after 0 (fun _ => None)
  | after_round k fixed next : after k fixed -> round fixed next -> after (S k) next.

  Definition finished (fixed : Levels) : Prop := forall x, (x < m)%nat -> fixed x <> None.

  Lemma round_unfinished fixed next : round fixed next -> ~ finished fixed.
  Proof.
    intros (t & [(p & Hp & Hamounts) Hgreatest] & _) Hfinished.
    enough (t + 1 <= t) by lra. apply (Hgreatest p). split; [assumption|]. intros x Hx.
    specialize (Hamounts x Hx). specialize (Hfinished x Hx). now destruct (fixed x).
  Qed.

  Context (HG : game_of Concave v G) (q : Profile) (Hq : equilibrium G q).
  Let d := distribution G q.

  Lemma pays_least i : (i < n)%nat -> pays_only m (q i) (least_funded m (v i) d).
  Proof. apply (equilibrium_iff _ _ _ q HG (proj1 Hq)), Hq. Qed.

  Lemma equilibrium_pays_valued : pays_valued G v q.
  Proof. split; [apply Hq|]. intros i Hi x Hx Hpays. now apply (pays_least i Hi x Hx). Qed.

  (** * The alternatives that get at most t *)

  Definition low (t : R) (s : Amounts) : Amounts := fun x => if Rle_dec (d x) t then s x else 0.

  Lemma low_le t p i x : profile G p -> (i < n)%nat -> (x < m)%nat -> 0 <= low t (p i) x <= p i x.
  Proof.
    intros Hp Hi Hx. pose proof (payment_nonneg G p i x Hp Hi Hx).
    unfold low. destruct Rle_dec; lra.
  Qed.

  Lemma low_whole_share t i y :
    (i < n)%nat -> (y < m)%nat -> 0 < v i y -> d y <= t -> sum m (low t (q i)) = share G i.
  Proof.
    intros Hi Hy Hvy Hlow. destruct (proj1 Hq i Hi) as [Hnonneg <-]. apply sum_ext. intros x Hx.
    unfold low. destruct Rle_dec, (Hnonneg x Hx) as [Hpays|]; auto.
    pose proof (proj2 (pays_least i Hi x Hx Hpays) y Hy Hvy). lra.
  Qed.

  Lemma low_payments t p i :
    pays_valued G v p -> (i < n)%nat -> sum m (low t (p i)) <= sum m (low t (q i)).
  Proof.
    intros [Hp Hvalued] Hi. apply Rnot_lt_le. intros Hmore.
    destruct (sum_lt_exists _ _ _ Hmore) as (y & Hy & Hpays).
    pose proof (low_le t q i y (proj1 Hq) Hi Hy) as Hnonneg.
    unfold low in Hpays, Hnonneg. destruct Rle_dec as [Hlow|_]; [|lra].
    rewrite (low_whole_share t i y) in Hmore; [|auto..|apply Hvalued; auto; lra|assumption].
    apply (Rlt_not_le _ _ Hmore). rewrite <- (proj2 (Hp i Hi)). apply sum_le.
    intros x Hx. now apply low_le.
  Qed.

  Lemma low_total t p :
    sum m (low t (distribution G p)) = sum n (fun i => sum m (low t (p i))).
  Proof.
    rewrite sum_swap. apply sum_ext. intros x _. unfold low.
    destruct Rle_dec; [reflexivity|]. symmetry. now apply sum_zero.
  Qed.

  (** * The rounds *)

  Definition agrees (fixed : Levels) : Prop :=
    forall x a, (x < m)%nat -> fixed x = Some a -> d x = a.

  Definition least_open (fixed : Levels) (x : nat) : Prop :=
    (x < m)%nat /\ fixed x = None /\ forall y, (y < m)%nat -> fixed y = None -> d x <= d y.

  Lemma least_open_exists fixed : ~ finished fixed -> exists x, least_open fixed x.
  Proof.
    unfold finished, least_open. intros Hopen.
    apply not_all_ex_not in Hopen as (y & [Hy Hopen%NNPP]%imply_to_and).
    (* A fixed alternative is scored below y. *)
    destruct (greatest_exists m (fun x => if fixed x then - d y - 1 else - d x))
      as (x & Hx & Hgreatest); [lia|].
    pose proof (Hgreatest y Hy) as Hscore. rewrite Hopen in Hscore.
    exists x. destruct (fixed x); [lra|]. repeat split; [assumption|].
    intros z Hz%Hgreatest Hopenz. rewrite Hopenz in Hz. lra.
  Qed.

  Lemma equilibrium_solves fixed t :
    agrees fixed -> (forall y, (y < m)%nat -> fixed y = None -> t <= d y) -> solves fixed q t.
  Proof.
    intros Hagrees Hfloor. split; [apply equilibrium_pays_valued|].
    intros x Hx. destruct (fixed x) eqn:Hfixed; [now apply Hagrees|now apply Hfloor].
  Qed.

  Lemma least_open_stuck fixed x p t :
    agrees fixed -> least_open fixed x -> solves fixed p t -> d x <= t -> distribution G p x = d x.
  Proof.
    intros Hagrees (Hx & _) [Hp Hamounts] Ht.
    enough (Hlow : low (d x) d x = low (d x) (distribution G p) x)
      by (unfold low in Hlow; destruct Rle_dec; lra).
    apply (sum_le_eq m); [| |assumption].
    - intros y Hy. specialize (Hamounts y Hy). unfold low. destruct Rle_dec; [|lra].
      destruct (fixed y) as [a|] eqn:Hfixed; [rewrite (Hagrees y a) by assumption|]; lra.
    - unfold d at 3. rewrite !low_total. apply sum_le. auto using low_payments.
  Qed.

  Lemma least_open_optimum fixed x : agrees fixed -> least_open fixed x -> optimum fixed (d x).
  Proof.
    intros Hagrees Hx. split; [exists q; apply equilibrium_solves, Hx; assumption|].
    intros p t Hp. destruct (Rle_or_lt t (d x)) as [Hle|Hlt]; [assumption|].
    rewrite <- (least_open_stuck fixed x p t) by auto with real.
    destruct Hx as (Hx%(proj2 Hp) & Hopen & _). now rewrite Hopen in Hx.
  Qed.

  Lemma stuck_iff fixed x y :
    agrees fixed -> least_open fixed x -> (y < m)%nat -> fixed y = None ->
    stuck fixed (d x) y <-> d y = d x.
  Proof.
    intros Hagrees (_ & _ & Hleast) Hy Hopen. split.
    - intros Hstuck. apply Rle_antisym; [|auto]. now apply Hstuck, equilibrium_solves.
    - intros Heq p Hp. rewrite <- Heq in *. right.
      now apply (least_open_stuck fixed y p (d y)), Rle_refl.
  Qed.

  Lemma round_exists fixed : agrees fixed -> ~ finished fixed -> exists next, round fixed next.
  Proof.
    intros Hagrees (x & Hx)%least_open_exists.
    exists (fun y => match fixed y with
                     | None => if Req_EM_T (d y) (d x) then Some (d x) else None
                     | level => level
                     end), (d x).
    split; [now apply least_open_optimum|]. intros y Hy.
    pose proof (stuck_iff fixed x y Hagrees Hx Hy) as Hstuck.
    destruct (fixed y); [now split|]. destruct Req_EM_T; tauto.
  Qed.

  Definition count_fixed (fixed : Levels) : R := sum m (fun x => if fixed x then 1 else 0).

  Lemma round_progress fixed next :
    agrees fixed -> round fixed next -> agrees next /\ count_fixed fixed + 1 <= count_fixed next.
  Proof.
    intros Hagrees Hround.
    destruct (least_open_exists fixed (round_unfinished _ _ Hround)) as (x & Hx).
    destruct Hround as (t & [(p & Hp) Hgreatest] & Hnext).
    destruct (least_open_optimum fixed x Hagrees Hx) as [(p' & Hp') Hgreatest'].
    assert (t = d x) as -> by (apply Rle_antisym; eauto).
    assert (Hcases : forall y, (y < m)%nat -> next y = fixed y \/ next y = Some (d y)).
    { intros y Hy. destruct (Hnext y Hy) as [Hfix Hkeep].
      destruct (classic (fixed y = None /\ stuck fixed (d x) y)) as [[Hopen Hstuck]|]; [|auto].
      right. rewrite (proj1 (stuck_iff fixed x y Hagrees Hx Hy Hopen)); auto. }
    split.
    - intros y a Hy. destruct (Hcases y Hy) as [->| ->]; [now apply Hagrees|congruence].
    - pose proof Hx as (Hrange & Hopen & _).
      assert (Hfixed : next x = Some (d x)) by (apply Hnext; now rewrite ?stuck_iff).
      enough (Hgap : (if next x then 1 else 0) - (if fixed x then 1 else 0)
                     <= count_fixed next - count_fixed fixed)
        by (rewrite Hfixed, Hopen in Hgap; lra).
      apply (sum_le_gap m (fun y => if fixed y then 1 else 0) (fun y => if next y then 1 else 0));
        [|assumption].
      intros y [->| ->]%Hcases; destruct (fixed y); lra.
  Qed.

  Lemma after_agrees k fixed : after k fixed -> agrees fixed /\ (k <= m)%nat.
  Proof.
    intros Hafter. assert (agrees fixed /\ INR k <= count_fixed fixed) as [Hagrees Hcount].
    { induction Hafter as [|k fixed next _ [Hagrees Hcount] Hround].
      - split; [easy|]. right. symmetry. now apply sum_zero.
      - apply round_progress in Hround; [|assumption]. rewrite S_INR. split; [tauto|lra]. }
    split; [assumption|]. apply INR_le, (Rle_trans _ _ _ Hcount).
    rewrite <- (Rmult_1_r (INR m)), <- sum_const. apply sum_le. intros x _. destruct (fixed x); lra.
  Qed.

  (** Any way to pay for the equilibrium's amounts with approved alternatives is an equilibrium. *)
  Lemma same_amounts_equilibrium p : pays_valued G v p -> adds_up_to G p d -> equilibrium G p.
  Proof.
    intros Hp Hsum. apply (equilibrium_iff _ _ _ p HG (proj1 Hp)). intros i Hi x Hx Hpays.
    split; [now apply (proj2 Hp)|]. intros y Hy Hvy. rewrite !Hsum by assumption.
    assert (Hall : sum m (low (d y) (p i)) = sum m (p i)).
    { rewrite (proj2 (proj1 Hp i Hi) : sum m _ = _).
      rewrite <- (low_whole_share (d y) i y) by auto with real.
      apply (sum_le_eq n (fun j => sum m (low (d y) (p j))) (fun j => sum m (low (d y) (q j))));
        auto using low_payments.
      rewrite <- !low_total. right. apply sum_ext. intros z Hz. unfold low. now rewrite Hsum. }
    assert (Hlow : low (d y) (p i) x = p i x).
    { apply (sum_le_eq m); [|lra|assumption]. intros z Hz. now apply low_le; [apply Hp|..]. }
    unfold low in Hlow. destruct Rle_dec; lra.
  Qed.

  Lemma finished_equilibrium fixed p t :
    agrees fixed -> finished fixed -> solves fixed p t -> equilibrium G p.
  Proof.
    intros Hagrees Hfinished [Hp Hamounts]. apply same_amounts_equilibrium; [assumption|].
    intros x Hx. specialize (Hamounts x Hx). specialize (Hfinished x Hx).
    destruct (fixed x) as [a|] eqn:Hfixed; [|easy]. now rewrite (Hagrees x a).
  Qed.
End Programs.

(** Lemma 8.2, corrected. Take an equilibrium of the cloned game (Definition 8.1, in
    theory/clones.v), and let each agent pay what her clones pay together. The result is an
    equilibrium of the weighted game in every model but the convex one. There it is one exactly if
    each agent pays for one approved alternative, which leads all others that she approves by her
    whole share. That can fail, so the lemma is false as printed.

    In [lemma_8_2] all agents have one model. [lemma_8_2_mixed] lets them differ. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.conditions theory.separable theory.characterisation.
From Aliquot Require Import theory.clones.

Theorem lemma_8_2 model v G q p :
  game_of model v G -> in_proportion G q -> equilibrium (cloned G q) p ->
  let sums := merged q p in
  (model <> Convex -> equilibrium G sums) /\
  (model = Convex ->
   equilibrium G sums <->
   forall i, (i < agents G)%nat ->
     exists x, (x < alternatives G)%nat /\ sums i x = share G i /\
               leads_by (alternatives G) (share G i) (v i) (distribution G sums) x).
Proof.
  intros HG Hq Hp sums. split; [eauto using merged_equilibrium|]. intros ->.
  pose proof (merged_profile G q Hq p (proj1 Hp)) as Hsums.
  rewrite (equilibrium_iff _ _ _ sums HG Hsums).
  split; intros Hall i Hi; apply (pays_only_leader _ _ _ _ _ (proj1 (proj1 HG) i Hi) (Hsums i Hi));
    now apply Hall.
Qed.

(** The agents need not have the same model, as long as none has the convex one. *)
Theorem lemma_8_2_mixed G q p :
  weighted G -> in_proportion G q ->
  (forall i, (i < agents G)%nat -> exists model v, model <> Convex /\ has_utility G i model v) ->
  equilibrium (cloned G q) p -> equilibrium G (merged q p).
Proof.
  intros HG Hq Hmodels Hp. split; [now apply merged_profile, Hp|]. intros i Hi.
  destruct (Hmodels i Hi) as (model & v & Hmodel & Hutility).
  now apply (merged_cannot_gain G q Hq model v).
Qed.

(** * The counterexample

    Agent 0 has two clones and approves both alternatives. Agent 1 has one, and approves only the
    second. The clones of agent 0 pay for the first. Any strictly convex g will do. *)

Definition ballots (i x : nat) : R := match i, x with 1%nat, 0%nat => 0 | _, _ => 1 end.
Definition counts (i : nat) : nat := match i with 0%nat => 2 | _ => 1 end.

Definition two_thirds (g : R -> R) : Game :=
  {| agents := 2; alternatives := 2; share := fun i => INR (counts i) / 3;
     utility := fun i => separable g 2 (ballots i) |}.

Definition apart : Profile :=
  fun c x => match c, x with 0%nat, 0%nat | 1%nat, 0%nat | 2%nat, 1%nat => 1 / 3 | _, _ => 0 end.

Lemma two_thirds_convex g :
  strictly_increasing g -> strictly_convex g -> game_of Convex ballots (two_thirds g).
Proof.
  intros Hincreasing Hconvex. split; [split|].
  - intros [|i] _; simpl; lra.
  - simpl. lra.
  - intros i _. split; [split|now exists g].
    + intros x _. destruct i as [|[|i]], x; simpl; lra.
    + exists 1%nat. destruct i as [|[|i]]; simpl; split; (lia || lra).
Qed.

Lemma counts_in_proportion g : in_proportion (two_thirds g) counts.
Proof. intros [|i] _; simpl; lra. Qed.

Lemma apart_equilibrium g :
  strictly_increasing g -> strictly_convex g -> equilibrium (cloned (two_thirds g) counts) apart.
Proof.
  intros Hincreasing Hconvex.
  pose proof (two_thirds_convex g Hincreasing Hconvex) as HG.
  apply (cloned_game_of _ _ (counts_in_proportion g)) in HG.
  apply (equilibrium_iff _ _ _ _ HG); intros c Hc; cbn in Hc.
  - destruct c as [|[|[|c]]]; [| | |lia]; (split; [intros [|[|x]] _|]); cbn; lra.
  - intros x Hx. cbn in Hx.
    destruct c as [|[|[|c]]], x as [|[|x]]; try lia; cbn; intros Hpays; try lra.
    all: split; [cbn; lra|]; intros [|[|y]]; cbn; intros; (lia || lra).
Qed.

Theorem lemma_8_2_counterexample g :
  strictly_increasing g -> strictly_convex g ->
  let G := two_thirds g in
  game_of Convex ballots G /\ in_proportion G counts /\
  equilibrium (cloned G counts) apart /\ ~ equilibrium G (merged counts apart).
Proof.
  intros Hincreasing Hconvex G. pose proof (two_thirds_convex g Hincreasing Hconvex) as HG.
  do 3 (split; [unfold G; auto using counts_in_proportion, apart_equilibrium|]). intros Hsums.
  destruct (proj1 (equilibrium_iff _ _ _ _ HG (proj1 Hsums)) Hsums 0%nat) with 0%nat
    as [_ Hleads]; [cbn; (lia || lra)..|].
  specialize (Hleads 1%nat ltac:(auto) Rlt_0_1 ltac:(auto)). cbn in Hleads. lra.
Qed.

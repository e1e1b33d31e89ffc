(** Lemma 6.4. Let each agent sum a strictly convex g of her own over what she approves.

    With equal shares, a profile is an equilibrium exactly if each agent has just one most funded
    alternative among those that she approves, and pays for that one alone.

    With unequal shares this is necessary but not sufficient. What holds for any shares is that she
    pays all for an approved alternative that leads her other ones by at least her share. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.sums theory.separable.
From Aliquot Require Import theory.characterisation theory.games.
Import ListNotations.

(** * Any shares *)

Definition all_pay_for_leader (v : nat -> Amounts) (G : Game) (p : Profile) : Prop :=
  forall i, (i < agents G)%nat ->
    exists x, (x < alternatives G)%nat /\ p i x = share G i /\ 0 < v i x /\
      forall y, (y < alternatives G)%nat -> 0 < v i y -> y <> x ->
        distribution G p y <= distribution G p x - share G i.

Lemma lemma_6_4_weighted v G p :
  game_of Convex v G -> profile G p -> equilibrium G p <-> all_pay_for_leader v G p.
Proof.
  intros HG Hp. rewrite (equilibrium_iff Convex v) by assumption.
  split; intros Hall i Hi; specialize (Hall i Hi);
    now apply (pays_only_leader _ _ (v i) _ (distribution G p) (proj1 (proj1 HG) i Hi) (Hp i Hi)).
Qed.

(** * The printed condition *)

Definition most_funded (m : nat) (v d : Amounts) (x : nat) : Prop :=
  0 < v x /\ forall y, (y < m)%nat -> 0 < v y -> d y <= d x.

(** What she pays for, and the most funded that she approves, are the same set of one member. *)
Definition all_pay_for_most_funded (v : nat -> Amounts) (G : Game) (p : Profile) : Prop :=
  let m := alternatives G in
  forall i, (i < agents G)%nat -> exists x, (x < m)%nat /\
    forall y, (y < m)%nat ->
      (0 < p i y <-> y = x) /\ (most_funded m (v i) (distribution G p) y <-> y = x).

Lemma only_most_funded m v d x :
  (x < m)%nat ->
  (forall y, (y < m)%nat -> most_funded m v d y <-> y = x) <->
  0 < v x /\ forall y, (y < m)%nat -> 0 < v y -> y <> x -> d y < d x.
Proof.
  intros Hx. split.
  - intros Honly. destruct (proj2 (Honly x Hx) eq_refl) as [Hvx Hmost]. split; [assumption|].
    intros y Hy Hvy Hne. destruct (Hmost y Hy Hvy) as [Hlt|Htie]; [assumption|].
    destruct Hne. apply Honly; [assumption|]. split; [assumption|]. now rewrite Htie.
  - intros [Hvx Hless] y Hy. split.
    + intros [Hvy Hmost]. destruct (Nat.eq_dec y x) as [Heq|Hne]; [assumption|].
      specialize (Hmost x Hx Hvx). specialize (Hless y Hy Hvy Hne). lra.
    + intros ->. split; [assumption|]. intros z Hz Hvz.
      destruct (Nat.eq_dec z x) as [->|Hne]; auto with real.
Qed.

Lemma only_paid m w s x :
  0 < w -> divides m w s -> (x < m)%nat -> (forall y, (y < m)%nat -> 0 < s y <-> y = x) <-> s x = w.
Proof.
  intros Hw Hs Hx. split.
  - intros Honly. apply (divides_single m); [assumption..|]. apply Honly.
  - intros Hall y Hy. rewrite (divides_whole m w s x y) by assumption.
    unfold all_on. destruct (Nat.eq_dec y x); intuition lra.
Qed.

Theorem lemma_6_4_necessary v G p :
  game_of Convex v G -> equilibrium G p -> all_pay_for_most_funded v G p.
Proof.
  intros HG Hequilibrium i Hi. pose proof (proj1 Hequilibrium) as Hp.
  pose proof (proj1 (proj1 HG) i Hi) as Hw.
  rewrite (lemma_6_4_weighted v) in Hequilibrium by assumption.
  destruct (Hequilibrium i Hi) as (x & Hx & Hall & Hvx & Hleads).
  exists x. split; [assumption|]. intros y Hy. split; revert y Hy.
  - now apply (only_paid _ _ _ x Hw (Hp i Hi)).
  - apply only_most_funded; [assumption|]. split; [assumption|].
    intros y Hy Hvy Hne. specialize (Hleads y Hy Hvy Hne). lra.
Qed.

(** * Equal shares *)

Lemma sum_of_whole_shares n w f :
  (forall i, (i < n)%nat -> f i = 0 \/ f i = w) -> exists k, sum n f = INR k * w.
Proof.
  induction n as [|n IH]; intros Hf; [exists 0%nat; simpl; ring|].
  destruct IH as [k Hk]; [auto|]. cbn [sum]. rewrite Hk.
  destruct (Hf n) as [-> | ->]; [lia|exists k|exists (S k); rewrite S_INR]; ring.
Qed.

(** If all payments are 0 or [w], then any lead is at least [w]. *)
Lemma lead_of_whole_shares G p w x y :
  0 < w -> (x < alternatives G)%nat -> (y < alternatives G)%nat ->
  (forall i z, (i < agents G)%nat -> (z < alternatives G)%nat -> p i z = 0 \/ p i z = w) ->
  distribution G p y < distribution G p x -> distribution G p y <= distribution G p x - w.
Proof.
  intros Hw Hx Hy Hwhole. unfold distribution.
  destruct (sum_of_whole_shares (agents G) w (fun i => p i x)) as [k ->]; [auto|].
  destruct (sum_of_whole_shares (agents G) w (fun i => p i y)) as [l ->]; [auto|].
  intros Hlt%Rmult_lt_reg_r%INR_lt%le_INR; [|assumption]. rewrite S_INR in Hlt. nra.
Qed.

Theorem lemma_6_4 v G p :
  game_of Convex v G -> profile G p ->
  (equilibrium G p <-> all_pay_for_leader v G p) /\
  (equal_shares G -> equilibrium G p <-> all_pay_for_most_funded v G p).
Proof.
  intros HG Hp. split; [now apply lemma_6_4_weighted|].
  intros Hequal. split; [now apply lemma_6_4_necessary|]. intros Hprinted.
  apply (lemma_6_4_weighted v); [assumption..|]. intros i Hi.
  destruct (Hprinted i Hi) as (x & Hx & Honly). exists x. split; [assumption|]. split.
  { apply (divides_single _ _ _ x (Hp i Hi) Hx). apply Honly. }
  destruct (proj1 (only_most_funded _ (v i) (distribution G p) x Hx)) as [Hvx Hless].
  { apply Honly. }
  split; [assumption|]. intros y Hy Hvy Hne. apply lead_of_whole_shares; auto; [now apply HG|].
  intros j z Hj Hz. destruct (proj1 (Hp j Hj) z Hz) as [Hpaid|Hzero]; [right|now left].
  destruct (Hprinted j Hj) as (z' & _ & Hjonly). apply (Hjonly z Hz) in Hpaid as <-.
  rewrite (Hequal i Hi), <- (Hequal j Hj). apply (divides_single _ _ _ z (Hp j Hj) Hz), Hjonly.
Qed.

(** * Unequal shares *)

(** The first agent holds 2/3 and approves both alternatives; the second approves only the last.
    They pay for different ones, and the first gains by joining the second. *)
Theorem lemma_6_4_counterexample :
  exists v G p,
    game_of Convex v G /\ profile G p /\ all_pay_for_most_funded v G p /\ ~ equilibrium G p.
Proof.
  pose (v := table [[1; 1]; [0; 1]]). pose (p := table [[2/3; 0]; [0; 1/3]]).
  pose (G := standard_game Convex 2 2 (amounts [2/3; 1/3]) v).
  assert (HG : game_of Convex v G).
  { apply standard_game_of; [each; numbers|numbers|each; check_valuation 1%nat]. }
  assert (Hp : profile G p) by check_profile.
  exists v, G, p. split; [assumption|]. split; [assumption|]. split.
  - intros i Hi. exists i. split; [assumption|]. intros y Hy. split; revert y Hy.
    + apply (only_paid _ _ _ i (proj1 (proj1 HG) i Hi) (Hp i Hi) Hi). revert i Hi. now each.
    + apply only_most_funded; [assumption|]. revert i Hi.
      each; (split; [|each]); try easy; numbers.
  - rewrite (equilibrium_iff Convex v) by assumption. intros Hleads.
    destruct (Hleads 0%nat Nat.lt_0_2 0%nat Nat.lt_0_2) as [_ Hlead]; [numbers|].
    generalize (Hlead 1%nat Nat.lt_1_2 Rlt_0_1 (Nat.neq_succ_0 0)). numbers.
Qed.

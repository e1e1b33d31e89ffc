(** Every lp distance at once. For any real exponent above 1, an agent cannot gain exactly if she
    pays only where the amount less her peak is least. So the l2 model serves them all. *)

From Coq Require Import Lra.
From Aliquot Require Import extensions theory.sums theory.profiles theory.conditions theory.rules.
From Aliquot Require Import theory.responses theory.powers theory.distances theory.flows.
From Aliquot Require Import theory.small_steps theory.potentials.
From Aliquot Require Import theory.characterisation results.equilibria.

(** Minus the distance from her peak, for the exponent r. *)
Definition lp (r : R) (m : nat) (v d : Amounts) : R :=
  - power (sum m (fun x => power (Rabs (d x - peak m v x)) r)) (1 / r).

Definition pays_for_least_gaps (G : Game) (p : Profile) (i : nat) (v : Amounts) : Prop :=
  let m := alternatives G in
  let gap := fun x => distribution G p x - peak m v x in
  forall x, (x < m)%nat -> 0 < p i x -> forall y, (y < m)%nat -> gap x <= gap y.

(** * Best responses *)

Section Exponent.
  Context (r : R) (Hr : 1 < r).

  (** The derivative of |a|^r. One of the two powers is 0. *)
  Let slope (a : R) : R := r * (power a (r - 1) - power (- a) (r - 1)).

  Lemma lp_tangent a b : slope a * (b - a) <= power (Rabs b) r - power (Rabs a) r.
  Proof.
    eapply Rle_trans; [|apply convex_power_tangent; auto using Rabs_pos].
    assert (0 <= r * power (Rabs a) (r - 1)) by (apply Rmult_le_pos; [lra|apply power_nonneg]).
    unfold slope. destruct (Rle_dec 0 a).
    - rewrite (Rabs_pos_eq a), (power_nonpos_base (- a)) in * by lra. split_Rabs; nra.
    - rewrite (Rabs_left a), (power_nonpos_base a) in * by lra. split_Rabs; nra.
  Qed.

  Lemma lp_slope_increasing a b : a < b -> slope a < slope b.
  Proof.
    intros Hab. apply Rmult_lt_compat_l; [lra|].
    pose proof (power_increasing a b (r - 1)). pose proof (power_increasing (- b) (- a) (r - 1)).
    pose proof (power_increasing 0 b (r - 1)). pose proof (power_increasing 0 (- a) (r - 1)).
    rewrite power_zero_base in *. destruct (Rle_dec 0 a); [|destruct (Rle_dec b 0)].
    - rewrite (power_nonpos_base (- a)), (power_nonpos_base (- b)); lra.
    - rewrite (power_nonpos_base a), (power_nonpos_base b); lra.
    - rewrite (power_nonpos_base a), (power_nonpos_base (- b)); lra.
  Qed.

  Lemma lp_order m v d d' :
    let loss := fun d => sum m (fun x => power (Rabs (d x - peak m v x)) r) in
    lp r m v d <= lp r m v d' <-> - loss d <= - loss d'.
  Proof.
    intros loss. unfold lp. fold (loss d) (loss d').
    assert (Hloss : forall d, 0 <= loss d) by (intros; apply sum_nonneg; auto using power_nonneg).
    assert (Hroot : 0 < 1 / r) by (apply Rdiv_lt_0_compat; lra).
    destruct (Rtotal_order (loss d) (loss d')) as [Hlt|[->|Hlt]]; [|lra|];
      pose proof (power_increasing _ _ _ Hroot (conj (Hloss _) Hlt)); lra.
  Qed.

  Theorem lp_best_responses G p i v :
    weighted G -> (i < agents G)%nat -> valuation (alternatives G) v ->
    utility G i = lp r (alternatives G) v -> profile G p ->
    cannot_gain G p i <-> pays_for_least_gaps G p i v.
  Proof.
    intros HG Hi Hv Hu Hp. rewrite cannot_gain_best_response, Hu by assumption.
    etransitivity;
      [|apply (loss_best_response _ slope lp_tangent lp_slope_increasing) with (w := share G i)].
    - split; intros Hbest s Hs; now apply lp_order, Hbest.
    - unfold slope. rewrite Ropp_0. ring.
    - assumption.
    - now apply profile_contributes.
  Qed.
End Exponent.

Theorem l2_equilibria v G p :
  mixed_game_of (fun _ => L2) v G -> profile G p ->
  equilibrium G p <-> forall i, (i < agents G)%nat -> pays_for_least_gaps G p i (v i).
Proof.
  intros [HG Htastes] Hp.
  enough (Hagent : forall i, (i < agents G)%nat ->
                     cannot_gain G p i <-> pays_for_least_gaps G p i (v i)).
  { split; [intros [_ Hall]|split; [assumption|]]; intros i Hi; apply Hagent; auto. }
  intros i Hi. destruct (Htastes i Hi) as [Hv Hu].
  rewrite cannot_gain_best_response, Hu by assumption.
  apply l2_best_response; auto using profile_contributes.
Qed.

(** * Other distances *)

(** The agents, alternatives and shares of [G], with l2 utilities for the values [v]. *)
Definition l2_twin (v : nat -> Amounts) (G : Game) : Game :=
  {| agents := agents G; alternatives := alternatives G; share := share G;
     utility := fun i => l2 (alternatives G) (v i) |}.

Lemma l2_twin_game_of v G :
  weighted G -> (forall i, (i < agents G)%nat -> valuation (alternatives G) (v i)) ->
  mixed_game_of (fun _ => L2) v (l2_twin v G).
Proof. intros HG Hv. split; [assumption|]. intros i Hi. split; auto. Qed.

Lemma l2_twin_equilibria v G p :
  weighted G -> (forall i, (i < agents G)%nat -> valuation (alternatives G) (v i)) ->
  equilibrium (l2_twin v G) p <->
  profile G p /\ forall i, (i < agents G)%nat -> pays_for_least_gaps G p i (v i).
Proof.
  intros HG Hv. pose proof (l2_twin_game_of v G HG Hv) as Htwin.
  split; intros Hall; pose proof (proj1 Hall) as Hp.
  - split; [assumption|]. now apply (l2_equilibria v _ p Htwin Hp).
  - apply (l2_equilibria v _ p Htwin Hp), Hall.
Qed.

(** Each agent may have an exponent of her own. *)
Theorem lp_equilibria v G p :
  weighted G ->
  (forall i, (i < agents G)%nat ->
     valuation (alternatives G) (v i) /\
     exists r, 1 < r /\ utility G i = lp r (alternatives G) (v i)) ->
  equilibrium G p <-> equilibrium (l2_twin v G) p.
Proof.
  intros HG Hlp. rewrite l2_twin_equilibria by (assumption || apply Hlp).
  split; intros [Hp Hall]; (split; [assumption|]); intros i Hi;
    destruct (Hlp i Hi) as (Hv & r & Hr & Hu); apply (lp_best_responses r Hr G p i (v i)); auto.
Qed.

Theorem l2_equilibrium_is_l1 v G p :
  game_of L1 v G -> equilibrium (l2_twin v G) p -> equilibrium G p.
Proof.
  intros HG [Hp Hgaps]%l2_twin_equilibria; [|apply HG..].
  apply (equilibrium_iff _ _ _ p HG Hp). intros i Hi x Hx Hpaid.
  apply least_gap_within_peak; [now apply HG| |exact (Hgaps i Hi x Hx Hpaid)].
  now apply distribution_divides; [apply HG|].
Qed.

(** * Existence and uniqueness *)

(** The potential is sum_x d_x^2 / 2 less the sum of each payment times its payer's peak. *)
Theorem l2_existence v G : mixed_game_of (fun _ => L2) v G -> exists p, equilibrium G p.
Proof.
  intros HG.
  destruct (settled_profile_exists G v (fun a => a * a / 2) (fun a => a)
              (fun i => peak (alternatives G) (v i))) as (p & [Hp Hvalued] & Hsettled).
  - intros a b _ _. pose proof (pow2_ge_0 (b - a)). lra.
  - easy.
  - apply HG.
  - apply HG.
  - exists p. apply (mixed_equilibria _ v G p HG Hp). intros i Hi x Hx Hpaid.
    split; [now apply Hvalued|]. intros y Hy Hvy _. apply Rnot_lt_le. intros Hlower%Rlt_Rminus.
    assert (Hne : x <> y) by (intros ->; lra).
    destruct (when_small_both (Hsettled i x y Hi Hx Hy Hne Hpaid Hvy) (when_small_lt 2 _ Hlower))
      as [e He].
    simpl in He. lra.
Qed.

(** Whoever pays under [p] for what gets less under [q] pays only for such under [q]. *)
Lemma l2_distribution_le v G p q x :
  mixed_game_of (fun _ => L2) v G -> equilibrium G p -> equilibrium G q ->
  (x < alternatives G)%nat -> distribution G p x <= distribution G q x.
Proof.
  intros HG Hfirst Hsecond Hx. pose proof (proj1 Hfirst) as Hp. pose proof (proj1 Hsecond) as Hq.
  rewrite (l2_equilibria v G) in Hfirst, Hsecond by assumption.
  apply Rnot_lt_le. intros Hless. apply (Rlt_not_eq _ _ Hless).
  apply (inflow_balance G (fun y => Rlt_dec (distribution G q y) (distribution G p y)));
    eauto using payment_nonneg, Rlt_le.
  intros i y Hi Hy Hfalls Hpaid. split; [rewrite (proj2 (Hp i Hi)), (proj2 (Hq i Hi)); lra|].
  intros z Hz Hpays. specialize (Hfirst i Hi y Hy Hpaid z Hz).
  specialize (Hsecond i Hi z Hz Hpays y Hy). cbv beta in *. lra.
Qed.

Theorem l2_uniqueness v G p q :
  mixed_game_of (fun _ => L2) v G -> equilibrium G p -> equilibrium G q ->
  forall x, (x < alternatives G)%nat -> distribution G p x = distribution G q x.
Proof. intros HG Hp Hq x Hx. apply Rle_antisym; now apply (l2_distribution_le v). Qed.

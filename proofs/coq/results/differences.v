(** One market by differences. Agents of the l2, l1, linear and concave models mix, and with them
    any but a convex one whose positive values are equal. Replace each by an l2 agent with suitable
    values. An equilibrium of that game is one of the mixed game, so one exists. *)

From Coq Require Import Lra.
From Aliquot Require Import extensions theory.profiles theory.conditions theory.rules.
From Aliquot Require Import theory.distances theory.tastes statements.theorem_6_2.
From Aliquot Require Import results.equilibria results.reduction results.distances.

Definition equal_values (m : nat) (v : Amounts) : Prop :=
  forall x y, (x < m)%nat -> (y < m)%nat -> 0 < v x -> 0 < v y -> v x = v y.

Definition fits_differences (taste : Taste) (m : nat) (v : Amounts) : Prop :=
  match taste with
  | L2 | Basic L1 | Basic Linear | Basic Concave => True
  | Basic Leontief | Basic CobbDouglas | Ces _ => equal_values m v
  | Basic Convex => False
  end.

Definition l2_values (taste : Taste) (m : nat) (v : Amounts) : Amounts :=
  match taste with
  | Basic Linear => favourites m v
  | Basic Concave => approvals v
  | _ => v
  end.

Lemma l2_values_valuation taste m v : valuation m v -> valuation m (l2_values taste m v).
Proof. destruct taste as [[]|k|]; simpl; auto using favourites_valuation, approvals_valuation. Qed.

(** Between equal values, a difference and a ratio both compare just the amounts. *)
Lemma equal_values_lowest m v d x (scale : R -> R) :
  equal_values m v -> (forall a, 0 < a -> 0 < scale a) -> (x < m)%nat ->
  lowest_open L2 m no_caps v d x ->
  0 < v x /\ forall y, (y < m)%nat -> 0 < v y -> d x / scale (v x) <= d y / scale (v y).
Proof.
  intros Hequal Hscale Hx [Hvx Hlowest]. split; [assumption|]. intros y Hy Hvy.
  specialize (Hlowest y Hy Hvy ltac:(easy)). unfold level, peak in Hlowest.
  rewrite (Hequal x y) in * by assumption. apply Rmult_le_compat_r; [auto with real|lra].
Qed.

Lemma least_gap_may_pay taste m w v d x :
  valuation m v -> fits_differences taste m v -> divides m 1 d -> (x < m)%nat -> 0 < d x ->
  least_gap m (l2_values taste m v) d x -> taste_may_pay taste m w v d x.
Proof.
  intros Hv Hfits Hd Hx Hfunded Hleast. pose proof Hleast as Hlowest.
  apply least_gap_lowest in Hlowest; [|auto using l2_values_valuation..].
  destruct taste as [[]|k|]; simpl in *; try easy.
  - apply favourites_top, Hlowest.
  - now apply (equal_values_lowest m v d x (fun a => a)).
  - now apply (equal_values_lowest m v d x (fun a => a)).
  - apply critical_approvals, (equal_values_lowest m _ d x (fun a => a)); try easy.
    intros y z _ _. unfold approvals. repeat destruct (Rlt_dec _ _); lra.
  - now apply least_gap_within_peak.
  - apply (equal_values_lowest m v d x (fun a => a ^ k)) in Hlowest; auto using pow_lt.
    split; [|intros y Hy Hvy _]; now apply Hlowest.
Qed.

Section Reduction.
  Context (t : nat -> Taste) (v : nat -> Amounts) (G : Game) (HG : mixed_game_of t v G).
  Let m := alternatives G.
  Context (Hfits : forall i, (i < agents G)%nat -> fits_differences (t i) m (v i)).
  Let values (i : nat) : Amounts := l2_values (t i) m (v i).

  Lemma l2_market_valuation i : (i < agents G)%nat -> valuation m (values i).
  Proof. intros Hi%(proj2 HG)%taste_valuation. now apply l2_values_valuation. Qed.

  Theorem reduction_to_l2 p : equilibrium (l2_twin values G) p -> equilibrium G p.
  Proof.
    intros [Hp Hgaps]%(l2_twin_equilibria values G p (proj1 HG) l2_market_valuation).
    apply (mixed_equilibria t v G p HG Hp). intros i Hi x Hx Hpaid.
    pose proof (payment_le_distribution G p i x Hp Hi Hx).
    pose proof (distribution_divides G p (proj1 HG) Hp).
    pose proof (taste_valuation (proj2 HG i Hi)).
    apply least_gap_may_pay; auto; [lra|exact (Hgaps i Hi x Hx Hpaid)].
  Qed.

  Theorem mixed_existence_by_differences : exists p, equilibrium G p.
  Proof.
    destruct (l2_existence _ _ (l2_twin_game_of values G (proj1 HG) l2_market_valuation)) as [p Hp].
    eauto using reduction_to_l2.
  Qed.
End Reduction.

(** The set S(z0) of section 5, with weights, and its separation oracle. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums theory.means.

(** A number for each agent, and one for each alternative. A cut has the same form. *)
Record Point := { utilities : nat -> R; funding : Amounts }.

Definition dot (G : Game) (c y : Point) : R :=
  sum (agents G) (fun i => utilities c i * utilities y i)
  + sum (alternatives G) (fun x => funding c x * funding y x).

Section LevelSet.
  Variables (G : Game) (v : nat -> Amounts).

  (** The amounts are a distribution that gives each agent at least her number as utility. *)
  Record feasible (y : Point) : Prop := {
    feasible_amounts : divides (alternatives G) 1 (funding y);
    feasible_utilities : forall i, (i < agents G)%nat -> 0 <= utilities y i;
    feasible_covers : forall i x, (i < agents G)%nat -> (x < alternatives G)%nat ->
      utilities y i * v i x <= funding y x
  }.

  Variable z0 : R.

  Definition level_set (y : Point) : Prop := feasible y /\ z0 <= mean G (utilities y).

  (** [cut y c]: the oracle may answer [y] with [c]. It accepts [y] if no case applies. *)
  Inductive cut (y : Point) : Point -> Prop :=
  | cut_negative_amount x : (x < alternatives G)%nat -> funding y x < 0 ->
      cut y {| utilities := fun _ => 0; funding := all_on x 1 |}
  | cut_underspent : sum (alternatives G) (funding y) < 1 ->
      cut y {| utilities := fun _ => 0; funding := fun _ => 1 |}
  | cut_overspent : 1 < sum (alternatives G) (funding y) ->
      cut y {| utilities := fun _ => 0; funding := fun _ => -1 |}
  | cut_uncovered i x : (i < agents G)%nat -> (x < alternatives G)%nat ->
      funding y x < utilities y i * v i x ->
      cut y {| utilities := all_on i (- v i x); funding := all_on x 1 |}
  | cut_no_utility i : (i < agents G)%nat -> utilities y i <= 0 ->
      cut y {| utilities := all_on i 1; funding := fun _ => 0 |}
  | cut_low_mean : all_positive G (utilities y) -> mean G (utilities y) < z0 ->
      cut y {| utilities := fun i => share G i / utilities y i; funding := fun _ => 0 |}.

  Lemma level_set_positive y : 0 < z0 -> level_set y -> all_positive G (utilities y).
  Proof. intros Hz0 [_ Hmean]. destruct (mean_zero_or_positive G (utilities y)); [lra|easy]. Qed.

  Lemma sum_all_on_times n k a f : (k < n)%nat -> sum n (fun x => all_on k a x * f x) = a * f k.
  Proof.
    intros Hk. rewrite (sum_single n _ k Hk), all_on_same; [reflexivity|].
    intros x _ Hne. rewrite all_on_other by assumption. ring.
  Qed.

  Lemma cut_separates y c y' :
    weighted G -> 0 < z0 -> cut y c -> level_set y' -> dot G c y < dot G c y'.
  Proof.
    intros HG Hz0 Hcut Hy'. pose proof (level_set_positive y' Hz0 Hy') as Hpositive.
    destruct Hy' as [[[Hnonneg Hsum] _ Hcovers] Hmean].
    destruct Hcut as [x Hx Hneg|Hunder|Hover|i x Hi Hx Hshort|i Hi Hnone|Hy Hlow];
      unfold dot; simpl; rewrite ?sum_all_on_times, ?sum_scale by assumption.
    - specialize (Hnonneg x Hx). lra.
    - lra.
    - lra.
    - specialize (Hcovers i x Hi Hx). lra.
    - specialize (Hpositive i Hi). lra.
    - rewrite !Rmult_0_l, !Rplus_0_r.
      rewrite (sum_ext _ _ (share G)), (proj2 HG) by (intros i Hi%Hy; field; lra).
      rewrite (sum_ext _ _ (fun i => share G i * (utilities y' i / utilities y i)))
        by (intros i Hi%Hy; field; lra).
      apply mean_tangent; [assumption..|lra].
  Qed.

  Lemma uncut_member y : (forall c, ~ cut y c) -> level_set y.
  Proof.
    intros Hnone.
    assert (Hpositive : all_positive G (utilities y)).
    { intros i Hi. apply Rnot_le_lt. intros Hle. exact (Hnone _ (cut_no_utility y i Hi Hle)). }
    repeat split.
    - intros x Hx. apply Rnot_lt_le. intros Hlt. exact (Hnone _ (cut_negative_amount y x Hx Hlt)).
    - apply Rle_antisym; apply Rnot_lt_le; intros Hlt.
      + exact (Hnone _ (cut_overspent y Hlt)).
      + exact (Hnone _ (cut_underspent y Hlt)).
    - intros i Hi. left. auto.
    - intros i x Hi Hx. apply Rnot_lt_le. intros Hlt.
      exact (Hnone _ (cut_uncovered y i x Hi Hx Hlt)).
    - apply Rnot_lt_le. intros Hlt. exact (Hnone _ (cut_low_mean y Hpositive Hlt)).
  Qed.
End LevelSet.

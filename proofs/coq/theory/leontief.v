(** Best responses for Leontief utilities. *)

From Coq Require Import Classical Lra.
From Aliquot Require Import extensions theory.sums theory.conditions theory.rules theory.valuations.
From Aliquot Require Import theory.capped_responses.

(** * The least ratio *)

Lemma least_le l a : In a l -> least l <= a.
Proof.
  unfold least. generalize (hd 0 l) as start. intros start.
  induction l as [|b l IH]; simpl; [easy|]. intros [->|Hin]; [apply Rmin_l|].
  eapply Rle_trans; [apply Rmin_r|auto].
Qed.

Lemma least_in l : l <> nil -> In (least l) l.
Proof.
  intros Hl. unfold least.
  assert (Hfold : forall k, incl k l -> In (fold_right Rmin (hd 0 l) k) l).
  { induction k as [|b k IH]; simpl; intros Hk.
    - destruct l; [easy|now left].
    - apply incl_cons_inv in Hk. apply Rmin_case; tauto. }
  apply Hfold, incl_refl.
Qed.

Lemma leontief_le m v d x : (x < m)%nat -> 0 < v x -> leontief m v d <= d x / v x.
Proof. intros Hx Hvx. apply least_le, (in_map (fun y => d y / v y)). now apply in_valued. Qed.

Lemma leontief_attained m v d :
  valuation m v -> exists x, (x < m)%nat /\ 0 < v x /\ leontief m v d = d x / v x.
Proof.
  intros [_ (y & Hy)]. apply in_valued in Hy.
  assert (Hin : In (leontief m v d) (map (fun x => d x / v x) (valued m v))).
  { apply least_in. now destruct (valued m v). }
  apply in_map_iff in Hin as (x & Hratio & Hx). apply in_valued in Hx. exists x. now rewrite Hratio.
Qed.

Lemma critical_leontief m v d x :
  valuation m v -> (x < m)%nat -> critical m v d x <-> 0 < v x /\ leontief m v d = d x / v x.
Proof.
  intros Hv Hx. split; intros [Hvx Hleast]; (split; [assumption|]).
  - apply Rle_antisym; [now apply leontief_le|].
    destruct (leontief_attained m v d Hv) as (y & Hy & Hvy & ->). auto.
  - rewrite <- Hleast. apply leontief_le.
Qed.

Lemma leontief_gt m v d t :
  valuation m v -> t < leontief m v d <-> forall x, (x < m)%nat -> 0 < v x -> t * v x < d x.
Proof.
  intros Hv. split.
  - intros Hlt x Hx Hvx. apply lt_ratio; eauto using Rlt_le_trans, leontief_le.
  - intros Habove. destruct (leontief_attained m v d Hv) as (x & Hx & Hvx & ->).
    apply lt_ratio; auto.
Qed.

(** * Best responses *)

(** 1 on her critical alternatives, and 0 elsewhere. *)
Definition leontief_slope (m : nat) (v d : Amounts) : Amounts :=
  fun x => if Rlt_dec 0 (v x) then if Req_EM_T (leontief m v d) (d x / v x) then 1 else 0 else 0.

Lemma leontief_slope_critical m v d x :
  valuation m v -> (x < m)%nat -> critical m v d x -> leontief_slope m v d x = 1.
Proof.
  intros Hv Hx [Hvx Hratio]%critical_leontief; [|assumption..]. unfold leontief_slope.
  destruct (Rlt_dec 0 (v x)); [|easy]. now destruct (Req_EM_T _ _).
Qed.

(** A better distribution gives more to every critical alternative. *)
Lemma leontief_supports m caps v d :
  valuation m v -> supports m caps (leontief m v) d (leontief_slope m v d).
Proof.
  intros Hv d' _ Hbetter. rewrite leontief_gt in Hbetter by assumption.
  assert (Hmore : forall x, (x < m)%nat -> 0 < v x -> leontief m v d = d x / v x -> d x < d' x).
  { intros x Hx Hvx Hratio. replace (d x) with (d x / v x * v x) by (field; lra).
    rewrite <- Hratio. auto. }
  destruct (leontief_attained m v d Hv) as (x & Hx & Hcritical).
  eapply Rlt_le_trans; [|apply (term_le_sum m _ x); [|assumption]]; cbv beta.
  - rewrite leontief_slope_critical by (try apply critical_leontief; assumption).
    assert (d x < d' x) by (apply Hmore; tauto). lra.
  - intros y Hy. unfold leontief_slope. destruct (Rlt_dec 0 (v y)) as [Hvy|_]; [|lra].
    destruct (Req_EM_T _ _) as [Hratio|_]; [|lra]. specialize (Hmore y Hy Hvy Hratio). lra.
Qed.

Section Leontief.
  Context {m caps due w s d} (Hc : contributes_within m caps due w s d).
  Context (v : Amounts) (Hv : valuation m v).

  (** A cap holds her utility down. *)
  Let held := exists x, (x < m)%nat /\ full caps d x /\ critical m v d x.

  Lemma critical_lowest x : critical m v d x -> lowest_open (Basic Leontief) m caps v d x.
  Proof. intros [Hvx Hleast]. split; simpl; auto. Qed.

  Lemma lowest_critical x :
    ~ held -> (x < m)%nat -> lowest_open (Basic Leontief) m caps v d x -> critical m v d x.
  Proof.
    intros Hfree Hx [Hvx Hlowest]. destruct (leontief_attained m v d Hv) as (z & Hz & Hcritical).
    apply critical_leontief in Hcritical; [|assumption..]. split; [assumption|]. intros y Hy Hvy.
    apply Rle_trans with (d z / v z); [|now apply Hcritical].
    apply Hlowest; [assumption|apply Hcritical|]. intros Hfull. apply Hfree. now exists z.
  Qed.

  Lemma leontief_indifferent : indifferent (Basic Leontief) m caps v d <-> held.
  Proof.
    split.
    - intros [Hfull|(x & Hx & Hfull & Hlowest)].
      + destruct (leontief_attained m v d Hv) as (z & Hz & Hcritical). exists z.
        rewrite critical_leontief by assumption. intuition.
      + apply NNPP. intros Hfree. apply Hfree. exists x. auto using lowest_critical.
    - intros (x & Hx & Hfull & Hcritical). right. exists x. auto using critical_lowest.
  Qed.

  Lemma held_is_best : held -> best_within m caps due w (leontief m v) s d.
  Proof.
    intros (x & Hx & Hfull & Hcritical) s' spent _ _ Hwithin.
    apply critical_leontief in Hcritical as [Hvx ->]; [|assumption..].
    apply (Rle_trans _ _ _ (leontief_le m v _ x Hx Hvx)), Rmult_le_compat_r; auto with real.
  Qed.

  (** Money that she keeps, or that her utility does not need, could lift all that is critical. *)
  Lemma leontief_no_surplus :
    ~ held -> best_within m caps due w (leontief m v) s d ->
    ~ (sum m s < w \/ exists x, (x < m)%nat /\ 0 < s x /\ leontief m v d * v x < d x).
  Proof.
    intros Hfree Hbest Hsurplus.
    destruct (best_within_lift Hc Hbest v (fun y => leontief m v d * v y)) as (d' & Hlifted & Hu).
    - intros y Hy Hvy. destruct (leontief_le m v d y Hy Hvy) as [Hlt%lt_ratio|Heq]; auto.
      right. split; [rewrite Heq; field; lra|]. intros Hfull. apply Hfree. exists y.
      now rewrite critical_leontief.
    - assumption.
    - apply leontief_gt in Hlifted; [lra|assumption].
  Qed.

  Lemma leontief_best_within :
    best_within m caps due w (leontief m v) s d <->
    capped_condition (Basic Leontief) m caps w v s d.
  Proof.
    unfold capped_condition. rewrite leontief_indifferent.
    destruct (classic held) as [Hheld|Hfree]; [split; auto using held_is_best|]. split.
    - intros Hnone%(leontief_no_surplus Hfree). right.
      split; [destruct (own_spending Hc) as [_ [Hkeeps|Hall]]; tauto|]. intros x Hx Hpaid.
      assert (Hneeded : d x <= leontief m v d * v x) by (apply Rnot_lt_le; eauto 7).
      assert (Hvx : 0 < v x).
      { pose proof (paid_funded Hc x Hx Hpaid). destruct (proj1 Hv x Hx); [assumption|nra]. }
      apply critical_lowest, critical_leontief; [assumption..|]. split; [assumption|].
      apply Rle_antisym; [now apply leontief_le|]. apply Rnot_lt_le. rewrite lt_ratio; lra.
    - intros [Hheld|[Hall Hlowest]]; [easy|].
      apply (best_within_by_slopes Hc _ _ 1 (leontief_supports m caps v d Hv)); [lra|now left| |].
      + intros x Hx Hpaid. rewrite leontief_slope_critical; auto using lowest_critical with real.
      + intros y _ _. unfold leontief_slope.
        destruct (Rlt_dec _ _); [destruct (Req_EM_T _ _)|]; lra.
  Qed.
End Leontief.

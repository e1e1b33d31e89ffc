(** Best responses for Leontief utilities. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.sums theory.conditions theory.responses.
From Aliquot Require Import theory.valuations.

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
Lemma leontief_supports m v d : valuation m v -> supports m (leontief m v) d (leontief_slope m v d).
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

(** If x has more than her utility needs, she gains by spreading some of it over all she values. *)
Lemma leontief_no_surplus m w v s d x :
  valuation m v -> contributes m w s d -> best_response m w (leontief m v) s d ->
  (x < m)%nat -> 0 < s x -> d x <= leontief m v d * v x.
Proof.
  intros Hv Hc Hbest Hx Hpaid. apply Rnot_lt_le. intros Hsurplus.
  destruct (small_step (s x) (d x - leontief m v d * v x) 1) as (e & He & Hsmall); [lra..|].
  apply (Rle_not_lt (leontief m v d) (leontief m v (spread x e (fun y => e * peak m v y) d))).
  - apply (best_response_spread x e _ Hc Hbest Hx); [lra|]. apply proportional_divides; auto. lra.
  - apply leontief_gt; [assumption|]. intros y Hy Hvy.
    assert (Hpart : 0 < e * peak m v y) by (apply Rmult_lt_0_compat; [lra|now apply peak_pos]).
    assert (Henough : leontief m v d * v y <= d y) by (apply le_ratio; auto using leontief_le).
    unfold spread, switch, all_on. destruct (Nat.eq_dec y x) as [->|_]; lra.
Qed.

Lemma leontief_best_response m w v s d :
  valuation m v -> contributes m w s d ->
  best_response m w (leontief m v) s d <-> pays_only m s (critical m v d).
Proof.
  intros Hv Hc. split.
  - intros Hbest x Hx Hpaid. pose proof (leontief_no_surplus m w v s d x Hv Hc Hbest Hx Hpaid).
    assert (Hvx : 0 < v x).
    { pose proof (own_le_whole Hc x Hx). destruct (proj1 Hv x Hx); [assumption|nra]. }
    apply critical_leontief; [assumption..|]. split; [assumption|].
    apply Rle_antisym; [now apply leontief_le|]. apply Rnot_lt_le. rewrite lt_ratio; lra.
  - intros Hcritical. apply (best_response_by_slopes _ _ _ _ _ _ Hc (leontief_supports m v d Hv)).
    intros x Hx Hpaid y _. rewrite (leontief_slope_critical m v d x) by auto.
    unfold leontief_slope. destruct (Rlt_dec _ _); [destruct (Req_EM_T _ _)|]; lra.
Qed.

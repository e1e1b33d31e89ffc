(** The rule for one agent: what she can be paying for in an equilibrium with a given distribution.

    It decides exactly that, so it serves to prove an equilibrium and to rule one out. *)

From Coq Require Import QArith Qreals Lra.
From Aliquot Require Import definitions theory.sums theory.valuations theory.conditions.
From Aliquot Require Import theory.responses theory.separable.
From Aliquot Require Import checker.claims checker.fractions checker.vectors.
Local Open Scope exact_scope.

(** * Rules

    Each goes over her values once, and returns a test that is quick for each alternative. *)

(** An alternative that she values, and whose level is least among those. *)
Definition lowest_valued (level : nat -> Q) (v : Vector) : nat :=
  match support v with nil => O | first :: rest => lowest level first rest end.

Definition is_lowest (level : nat -> Q) (v : Vector) : nat -> bool :=
  let least := level (lowest_valued level v) in
  fun x => level x <=? least.

Definition is_leader (w : Q) (v d : Vector) : nat -> bool :=
  let leader := lowest_valued (fun x => - get d x) v in
  let left_behind := get d leader - w in
  let is_ahead :=
    (0 <=? left_behind) &&
    forallb (fun y => Nat.eqb y leader || (get d y <=? left_behind)) (support v) in
  fun x => Nat.eqb x leader && is_ahead.

Definition is_within_peak (v d : Vector) : nat -> bool :=
  let scale := add_up v in
  fun x => get d x <=? get v x / scale.

Definition payable (model : Model) (w : Q) (v d : Vector) : nat -> bool :=
  let passes :=
    match model with
    | Linear => is_lowest (fun x => - get v x) v
    | Leontief | CobbDouglas => is_lowest (fun x => get d x / get v x) v
    | Concave => is_lowest (get d) v
    | Convex => is_leader w v d
    | L1 => is_within_peak v d
    end in
  fun x => (0 <? get v x) && passes x.

(** * Meaning *)

Local Open Scope R_scope.

(** [may_pay], and what else follows from a positive payment. *)
Definition can_be_paying (model : Model) (m : nat) (w : R) (v d : Amounts) (x : nat) : Prop :=
  0 < v x /\ may_pay model m w v d x /\ (model = Convex -> w <= d x).

Lemma condition_can_be_paying model m w v s d :
  valuation m v -> 0 < w -> divides m w s -> (forall x, (x < m)%nat -> s x <= d x) ->
  condition model m w v s d -> pays_only m s (can_be_paying model m w v d).
Proof.
  intros Hv Hw Hs Hpart Hcondition x Hx Hpaid.
  pose proof (Hcondition x Hx Hpaid) as Hmay. specialize (Hpart x Hx).
  split; [|split; [exact Hmay|]].
  - destruct model; try apply Hmay.
    + destruct Hv as [_ (y & Hy & Hvalued)]. specialize (Hmay y Hy). lra.
    + assert (Hpeak : 0 < peak m v x) by (cbn in Hmay; unfold within_peak in Hmay; lra).
      apply lt_ratio in Hpeak; [lra | now apply valuation_sum_pos].
  - intros ->. apply pays_only_leader in Hcondition as (y & Hy & Hall & Hleads); [|easy..].
    rewrite (leads_by_unique m w v d x y) in Hall by easy. lra.
Qed.

Section Agent.
  Variables (m : nat) (v : Vector).
  Hypotheses (Hfits : fits m v) (Hv : valuation m (reals v)).

  Lemma valued_lt x : 0 < reals v x -> (x < m)%nat.
  Proof using Hfits. auto using positive_listed. Qed.

  Lemma lowest_valued_spec level :
    0 < reals v (lowest_valued level v) /\
    forall y, 0 < reals v y -> Q2R (level (lowest_valued level v)) <= Q2R (level y).
  Proof using Hv.
    setoid_rewrite <- in_support. destruct Hv as [_ (x & _ & Hx%in_support)].
    unfold lowest_valued. destruct (support v); [easy | apply lowest_spec].
  Qed.

  Lemma is_lowest_spec level (real_level : nat -> R) x :
    (forall y, Q2R (level y) = real_level y) ->
    is_lowest level v x = true <->
    forall y, (y < m)%nat -> 0 < reals v y -> real_level x <= real_level y.
  Proof using Hfits Hv.
    intros Hlevel. destruct (lowest_valued_spec level) as [Hvalued Hleast].
    unfold is_lowest. rewrite leb_true. setoid_rewrite <- Hlevel.
    split; [eauto using Rle_trans | auto using valued_lt].
  Qed.

  Lemma is_leader_spec w d x :
    0 < Q2R w -> 0 < reals v x ->
    is_leader w v d x = true <-> leads_by m (Q2R w) (reals v) (reals d) x /\ Q2R w <= reals d x.
  Proof using Hfits Hv.
    intros Hw Hx. unfold is_leader.
    destruct (lowest_valued_spec (fun y => - get d y)%exact) as [Hvalued Hgreatest].
    set (leader := lowest_valued _ v) in *. autorewrite with real.
    rewrite Nat.eqb_eq, forallb_forall. setoid_rewrite in_support.
    setoid_rewrite Bool.orb_true_iff. setoid_rewrite Nat.eqb_eq. setoid_rewrite leb_true. split.
    - intros (-> & Henough & Hahead). repeat split; [easy | | lra]. intros y _ Hy Hother.
      destruct (Hahead y Hy) as [|Hbehind]; [easy|]. now autorewrite with real in Hbehind.
    - intros [[_ Hahead] Henough]. destruct (Nat.eq_dec leader x) as [->|Hother].
      + repeat split; [lra|]. intros y Hy. autorewrite with real.
        destruct (Nat.eq_dec y x); auto using valued_lt.
      + specialize (Hahead leader (valued_lt _ Hvalued) Hvalued Hother).
        specialize (Hgreatest x Hx). autorewrite with real in Hgreatest. lra.
  Qed.

  Lemma is_top_spec x :
    0 < reals v x -> is_lowest (fun y => - get v y)%exact v x = true <-> top m (reals v) x.
  Proof using Hfits Hv.
    intros Hx. rewrite (is_lowest_spec _ (fun y => - reals v y)) by (intros y; apply Q2R_opp).
    split; intros Htop y Hy; specialize (Htop y Hy); lra.
  Qed.

  Lemma payable_spec model w d x :
    0 < Q2R w ->
    payable model w v d x = true <-> can_be_paying model m (Q2R w) (reals v) (reals d) x.
  Proof using Hfits Hv.
    intros Hw. unfold payable, can_be_paying. autorewrite with real.
    destruct (Rlt_dec 0 (reals v x)) as [Hx|]; [|tauto].
    pose proof (fun y => Q2R_divide (get d y) (get v y)) as Hratio.
    destruct model; cbn [may_pay].
    - rewrite is_top_spec by easy. intuition easy.
    - rewrite (is_lowest_spec _ _ x Hratio). unfold critical. intuition easy.
    - rewrite (is_lowest_spec _ _ x Hratio). unfold critical. intuition easy.
    - rewrite (is_lowest_spec _ _ x (Q2R_get d)). unfold least_funded. intuition easy.
    - rewrite is_leader_spec by easy. tauto.
    - unfold is_within_peak. autorewrite with real. rewrite (add_up_sum m) by easy. intuition easy.
  Qed.
End Agent.

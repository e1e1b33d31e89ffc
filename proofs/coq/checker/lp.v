(** The rules for linear programs, and their soundness. docs/linear-programs.md explains them. *)

From Coq Require Import QArith Qreals String Lra.
From Aliquot Require Import definitions theory.sums.
From Aliquot Require Import checker.claims checker.results checker.text checker.fractions.
From Aliquot Require Import checker.vectors checker.well_formed.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition variable (j : nat) : string := "variable " ++ show_nat j.
Definition constraint (k : nat) : string := "constraint " ++ show_nat k.

(** Each interval of P must pass [test] with the value that x gives it. *)
Definition check_intervals (P : Program) (test : Interval -> Q -> bool) (fault : string) x :=
  let* _ := for_each (fun j J =>
    require test J (get x j) else not_proved (fault ++ variable j) in Ok tt) (bounds P) in
  for_each (fun k c =>
    require test (range c) (weigh (terms c) (get x)) else not_proved (fault ++ constraint k) in
    Ok tt) (constraints P).

Definition at_end (test : Q -> bool) (bound : option Q) : bool :=
  match bound with Some q => test q | None => true end.

Definition contains (J : Interval) (t : Q) : bool :=
  at_end (fun l => l <=? t) (lower J) && at_end (fun u => t <=? u) (upper J).

(** One can go on for ever within J at this slope. *)
Definition recedes (J : Interval) (slope : Q) : bool :=
  at_end (fun _ => 0 <=? slope) (lower J) && at_end (fun _ => slope <=? 0) (upper J).

Definition is_crossed (J : Interval) : bool :=
  match lower J, upper J with Some l, Some u => u <? l | _, _ => false end.

Definition check_feasible (P : Program) : Vector -> result unit :=
  check_intervals P contains "the point is outside the bounds of ".

(** The least that factor * t can be for t in J. *)
Definition least_product (factor : Q) (J : Interval) (name : nat -> string) (k : nat) : result Q :=
  if factor =? 0 then Ok 0 else
  match (if 0 <? factor then lower J else upper J) with
  | Some bound => Ok (factor * bound)
  | None => not_proved ("the multipliers need a bound that " ++ name k ++ " does not have")
  end.

(** A lower bound on c.x for all feasible x, as c.x = y.(Ax) + (c - yA).x. *)
Definition dual_bound (P : Program) (c : Vector) (y : nat -> Q) : result Q :=
  let* (bound, reduced) := loop (fun k row '(bound, reduced) =>
    let* part := least_product (y k) (range row) constraint k in
    Ok (bound + part, add_scaled (- y k) (terms row) reduced)) (constraints P) (0, c) in
  loop (fun j J bound =>
    let* part := least_product (get reduced j) J variable j in Ok (bound + part)) (bounds P) bound.

(** To maximise is to minimise the negative. *)
Definition sign (P : Program) : Q := match sense P with Minimise => 1 | Maximise => - (1) end.

Definition check_optimal (P : Program) (value : Q) (primal dual : Vector) : result unit :=
  let* _ := check_feasible P primal in
  require offset P + weigh (costs P) (get primal) =? value
    else not_proved "the point's objective is not the claimed one" in
  let* bound := dual_bound P (add_scaled (sign P) (costs P) zeros) (fun k => sign P * get dual k) in
  require offset P + sign P * bound =? value
    else not_proved "the multipliers do not bound the objective by the claimed value" in
  Ok tt.

Definition check_infeasible (P : Program) (dual : Vector) : result unit :=
  if existsb is_crossed (bounds P) || existsb (fun c => is_crossed (range c)) (constraints P)
  then Ok tt else
  let* bound := dual_bound P zeros (get dual) in
  require 0 <? bound else not_proved "the multipliers give no contradiction" in
  Ok tt.

Definition check_unbounded (P : Program) (primal ray : Vector) : result unit :=
  let* _ := check_feasible P primal in
  let* _ := check_intervals P recedes "the ray runs into a bound of " ray in
  require sign P * weigh (costs P) (get ray) <? 0
    else not_proved "the objective does not improve along the ray" in
  Ok tt.

(** * Soundness *)

Local Open Scope R_scope.

Lemma weigh_dot P a x : fits (length (bounds P)) a -> Q2R (weigh a (get x)) = dot P a (reals x).
Proof. apply weigh_sum. Qed.

Lemma dot_zeros P x : dot P zeros x = 0.
Proof. apply sum_zero. intros j _. rewrite reals_zeros. ring. Qed.

Lemma dot_add_scaled P c a b x : dot P (add_scaled c a b) x = dot P b x + Q2R c * dot P a x.
Proof.
  unfold dot. rewrite <- sum_scale, <- sum_plus. apply sum_ext. intros j _.
  rewrite reals_add_scaled. ring.
Qed.

Lemma dot_along P a x r t : dot P a (fun j => x j + t * r j) = dot P a x + t * dot P a r.
Proof. unfold dot. rewrite <- sum_scale, <- sum_plus. apply sum_ext. intros j _. ring. Qed.

Lemma check_intervals_sound P test fault x (Good : Interval -> R -> Prop) :
  (forall J t, test J t = true -> Good J (Q2R t)) -> program_ok P ->
  ensures (check_intervals P test fault x) (fun _ =>
    (forall j J, nth_error (bounds P) j = Some J -> Good J (reals x j)) /\
    (forall c, In c (constraints P) -> Good (range c) (dot P (terms c) (reals x)))).
Proof.
  intros Htest [_ Hrows]. rewrite Forall_forall in Hrows. eapply ensures_bind.
  { apply (for_each_ensures _ _ (fun j J => Good J (reals x j))).
    intros j J _. passed as Hpassed. exact (Htest _ _ Hpassed). }
  cbn beta. intros _ Hvariables. eapply ensures_weaken.
  { apply (for_each_ensures _ _ (fun _ c => Good (range c) (dot P (terms c) (reals x)))).
    intros k c Hc%nth_error_In. passed as Hpassed. cbn. rewrite <- weigh_dot; auto. }
  cbn beta. intros _ Hconstraints. split; [exact Hvariables|].
  intros c [k Hk]%In_nth_error. eauto.
Qed.

Lemma contains_inside J t : contains J t = true -> inside J (Q2R t).
Proof.
  intros [Hlower Hupper]%andb_prop. split; intros q Hq.
  - rewrite Hq in Hlower. now apply leb_true.
  - rewrite Hq in Hupper. now apply leb_true.
Qed.

Definition stays_inside (J : Interval) (slope : R) : Prop :=
  forall a t, inside J a -> 0 <= t -> inside J (a + t * slope).

Lemma recedes_stays J slope : recedes J slope = true -> stays_inside J (Q2R slope).
Proof.
  intros [Hlower Hupper]%andb_prop a t [Habove Hbelow] Ht. split; intros q Hq.
  - specialize (Habove q Hq). rewrite Hq in Hlower. cbn in Hlower.
    autorewrite with real in Hlower. nra.
  - specialize (Hbelow q Hq). rewrite Hq in Hupper. cbn in Hupper.
    autorewrite with real in Hupper. nra.
Qed.

Lemma crossed_empty J t : is_crossed J = true -> ~ inside J t.
Proof.
  unfold is_crossed, inside. destruct (lower J) as [l|], (upper J) as [u|]; try easy.
  intros Hcrossed%less_true [Habove Hbelow].
  specialize (Habove l eq_refl). specialize (Hbelow u eq_refl). lra.
Qed.

Lemma check_feasible_sound P x :
  program_ok P -> ensures (check_feasible P x) (fun _ => feasible P (reals x)).
Proof. apply (check_intervals_sound _ _ _ _ inside), contains_inside. Qed.

Lemma least_product_sound factor J name k :
  ensures (least_product factor J name k)
    (fun part => forall t, inside J t -> Q2R part <= Q2R factor * t).
Proof.
  unfold least_product. destruct (factor =? 0)%exact eqn:Hzero.
  - intros t _. autorewrite with real in *. nra.
  - destruct (0 <? factor)%exact eqn:Hsign; autorewrite with real in Hsign.
    + destruct (lower J) as [l|] eqn:Hl; [|easy]. intros t [Habove _].
      specialize (Habove l Hl). rewrite Q2R_mult. nra.
    + destruct (upper J) as [u|] eqn:Hu; [|easy]. intros t [_ Hbelow].
      specialize (Hbelow u Hu). rewrite Q2R_mult. nra.
Qed.

Lemma dual_bound_sound P c y :
  ensures (dual_bound P c y) (fun bound => forall x, feasible P x -> Q2R bound <= dot P c x).
Proof.
  eapply ensures_bind.
  { apply (loop_invariant _ (fun _ '(bound, reduced) =>
      forall x, feasible P x -> Q2R bound + dot P reduced x <= dot P c x)).
    - intros x _. autorewrite with real. lra.
    - intros k row [bound reduced] Hrow%nth_error_In Hbefore.
      step least_product_sound as part Hpart. intros x Hx.
      specialize (Hbefore x Hx). specialize (Hpart _ (proj2 Hx row Hrow)).
      rewrite dot_add_scaled. autorewrite with real. lra. }
  intros [rows reduced] Hrows. eapply ensures_weaken.
  { apply (loop_invariant _ (fun n bound =>
      forall x, feasible P x -> Q2R bound <= Q2R rows + sum n (fun j => reals reduced j * x j))).
    - intros x _. cbn. lra.
    - intros j J bound HJ Hbefore. step least_product_sound as part Hpart. intros x Hx.
      specialize (Hbefore x Hx). specialize (Hpart _ (proj1 Hx j J HJ)).
      cbn [sum]. autorewrite with real in *. lra. }
  intros bound Hbound x Hx. exact (Rle_trans _ _ _ (Hbound x Hx) (Hrows x Hx)).
Qed.

Lemma sign_beats P a b : beats P a b <-> Q2R (sign P) * (a - b) < 0.
Proof. unfold beats, sign. destruct (sense P); autorewrite with real; lra. Qed.

Lemma check_optimal_sound P value primal dual :
  program_ok P ->
  ensures (check_optimal P value primal dual) (fun _ => is_true (LpOptimal P value primal dual)).
Proof.
  intros HP. step check_feasible_sound as ? Hfeasible. passed as Hreached.
  step dual_bound_sound as bound Hbound. passed as Htight.
  autorewrite with real in Hreached, Htight. rewrite (weigh_dot P) in Hreached by apply HP.
  split; [exact Hfeasible|]. split; [exact Hreached|].
  intros x Hx%Hbound. rewrite dot_add_scaled, dot_zeros in Hx.
  unfold beats, objective, sign in *. destruct (sense P); autorewrite with real in Hx, Htight; lra.
Qed.

Lemma check_infeasible_sound P dual :
  ensures (check_infeasible P dual) (fun _ => is_true (LpInfeasible P dual)).
Proof.
  unfold check_infeasible. destruct (orb _ _) eqn:Hcrossed.
  - intros x [Hvariables Hconstraints]. apply Bool.orb_prop in Hcrossed.
    rewrite !existsb_exists in Hcrossed.
    destruct Hcrossed as [(J & [j Hj]%In_nth_error & HJ)|(c & Hc & HJ)].
    + exact (crossed_empty _ _ HJ (Hvariables j J Hj)).
    + exact (crossed_empty _ _ HJ (Hconstraints c Hc)).
  - step dual_bound_sound as bound Hbound. passed as Hpositive. intros x Hx%Hbound.
    rewrite dot_zeros in Hx. autorewrite with real in Hpositive. lra.
Qed.

Lemma check_unbounded_sound P primal ray :
  program_ok P ->
  ensures (check_unbounded P primal ray) (fun _ => is_true (LpUnbounded P primal ray)).
Proof.
  intros HP. step check_feasible_sound as ? [Hvariables Hconstraints].
  step (check_intervals_sound _ _ _ _ _ recedes_stays) as ? [Hray_variables Hray_constraints].
  passed as Hslope. autorewrite with real in Hslope. rewrite (weigh_dot P) in Hslope by apply HP.
  intros level. set (gap := Q2R (sign P) * (objective P (reals primal) - level)).
  set (rate := - (Q2R (sign P) * dot P (costs P) (reals ray))).
  assert (Hfar : exists t, 0 <= t /\ t * rate = Rabs gap + 1).
  { exists ((Rabs gap + 1) / rate). pose proof (Rabs_pos gap) as Habs.
    split; [apply Rlt_le, Rdiv_lt_0_compat | field]; unfold rate; lra. }
  destruct Hfar as (t & Ht & Hfar). exists (fun j => reals primal j + t * reals ray j).
  split; [split|].
  - intros j J HJ. apply (Hray_variables j J HJ); auto.
  - intros c Hc. rewrite dot_along. apply (Hray_constraints c Hc); auto.
  - rewrite sign_beats. pose proof (Rle_abs gap) as Habs.
    unfold gap, rate, objective in *. rewrite dot_along. lra.
Qed.

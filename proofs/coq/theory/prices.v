(** Two profiles that have prices have the same distribution. *)

From Coq Require Import Lra.
From Aliquot Require Import extensions theory.conditions theory.capped_responses theory.flows.

Definition cheaper (price price' : option R) : Prop :=
  match price, price' with
  | Some a, Some b => a < b
  | Some _, None => True
  | None, _ => False
  end.

Lemma cheaper_dec price price' : {cheaper price price'} + {~ cheaper price price'}.
Proof. destruct price, price'; simpl; auto using Rlt_dec. Qed.

(** Whoever pays for what then gets cheaper goes on to spend all that she has on such. *)
Lemma demands_cheaper m prices prices' a money s s' x :
  demands m prices a money s -> demands m prices' a money s' ->
  (x < m)%nat -> cheaper (prices' x) (prices x) -> 0 < s x ->
  sum m s' = money /\ pays_only m s' (fun y => cheaper (prices' y) (prices y)).
Proof.
  intros [Hvalued Hleast] [Hvalued' Hleast'] Hx Hcheaper Hpaid.
  pose proof (Hvalued x Hx Hpaid) as Hax. destruct (prices' x) as [new_x|] eqn:Hnew_x; [|easy].
  destruct (Hleast' x new_x Hx Hax Hnew_x) as [Hall Hbelow']. split; [assumption|].
  intros y Hy Hpaid'. pose proof (Hvalued' y Hy Hpaid') as Hay.
  destruct (Hbelow' y Hy Hpaid') as (new_y & -> & Hnew).
  destruct (prices y) as [old_y|] eqn:Hold_y; [|easy].
  destruct (proj2 (Hleast y old_y Hy Hay Hold_y) x Hx Hpaid) as (old_x & Hold_x & Hold).
  rewrite Hold_x in Hcheaper. simpl in *.
  apply Rinv_0_lt_compat in Hax, Hay. apply (Rmult_lt_reg_r _ _ _ Hay). nra.
Qed.

Lemma priced_distribution_le t v G caps p q x :
  has_prices t v G caps p -> has_prices t v G caps q -> (x < alternatives G)%nat ->
  distribution G p x <= distribution G q x.
Proof.
  intros (Hp & prices & Hprices & Hdemands) (Hq & prices' & Hprices' & Hdemands') Hx.
  apply Rnot_lt_le. intros Hless. apply (Rlt_not_eq _ _ Hless).
  apply (inflow_balance G (fun y => cheaper_dec (prices' y) (prices y)));
    [eauto using capped_payment_nonneg..| | |assumption|].
  - intros i y Hi Hy Hcheaper Hpaid.
    destruct (Hdemands i Hi) as (a & Ha & Hbefore), (Hdemands' i Hi) as (a' & Ha' & Hafter).
    replace a' with a in Hafter by congruence.
    destruct (demands_cheaper _ _ _ _ _ _ _ y Hbefore Hafter Hy Hcheaper Hpaid) as [-> Honly].
    eauto using capped_spending.
  - intros y Hy. destruct (Hprices y Hy) as [->|[Hfull _]]; [|intros _; now apply Hq].
    destruct (Hprices' y Hy) as [->|[_ Habove]]; [simpl; lra|].
    destruct (prices' y) as [price|]; [|easy]. specialize (Habove price eq_refl). simpl. lra.
  - destruct (Hprices' x Hx) as [->|[Hfull%(proj2 Hp x _ Hx) _]]; [|lra].
    destruct (Hprices x Hx) as [->|[_ Habove]]; [assumption|].
    destruct (prices x) as [price|]; [|easy]. specialize (Habove price eq_refl). simpl. lra.
Qed.

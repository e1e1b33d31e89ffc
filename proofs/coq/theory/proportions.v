(** An agent who has proportions keeps the rule of a Leontief agent who has them as her values. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import extensions theory.rules theory.tastes.

Lemma proportions_take_caps {taste v a} : proportions taste v = Some a -> takes_caps taste.
Proof. now destruct taste as [[]|k|]. Qed.

Section Proportions.
  Context {G i taste v a} (Htaste : has_taste G i taste v) (Ha : proportions taste v = Some a).
  Let m := alternatives G.

  Lemma proportions_sign x : (x < m)%nat -> (0 < v x /\ 0 < a x) \/ (v x = 0 /\ a x = 0).
  Proof.
    intros Hx%(taste_valuation Htaste). destruct taste as [[]|k|]; try easy; injection Ha as <-.
    1, 2: lra.
    - destruct (Rlt_dec 0 (v x)); lra.
    - destruct Htaste as (_ & Hk & _), Hx as [Hpos| <-]; [auto using pow_lt|right].
      split; [reflexivity|apply pow_i; lia].
  Qed.

  Lemma proportions_pos x : (x < m)%nat -> 0 < a x <-> 0 < v x.
  Proof. intros Hx%proportions_sign. lra. Qed.

  Lemma proportions_valuation : valuation m a.
  Proof.
    split; [intros x Hx%proportions_sign; lra|].
    destruct (taste_valuation Htaste) as [_ (x & Hx & Hvx)]. exists x. now rewrite proportions_pos.
  Qed.

  Lemma proportions_level d x : 0 < v x -> level taste m v d x = d x / a x.
  Proof.
    intros Hvx. destruct taste as [[]|k|]; try easy; injection Ha as <-; try reflexivity.
    simpl. destruct (Rlt_dec 0 (v x)); lra.
  Qed.

  Lemma proportions_lowest caps d x :
    (x < m)%nat -> lowest_open taste m caps v d x <-> lowest_open (Basic Leontief) m caps a d x.
  Proof.
    intros Hx. unfold lowest_open. rewrite proportions_pos by assumption.
    split; intros [Hvx Hlowest]; (split; [assumption|]); intros y Hy; specialize (Hlowest y Hy);
      rewrite proportions_pos in * by assumption; intros Hvy;
      rewrite !proportions_level in * by assumption; auto.
  Qed.
End Proportions.

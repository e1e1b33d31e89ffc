(** Majorisation. Sort two lists upward. If each prefix of one sums to at least that of the other,
    and the lists differ, then its total of g is greater, for every increasing strictly concave g.
    For a convex g, sort downward.

    The proof is by chords and not by tangents, as g need not be continuous at 0 or 1. *)

From Coq Require Import Sorted Lra.
From Aliquot Require Import definitions theory.shapes theory.list_sums.

Definition chord (g : R -> R) (a b : R) : R := (g b - g a) / (b - a).

Lemma chord_rise g a b : a < b -> g b - g a = chord g a b * (b - a).
Proof. intros Hab. unfold chord. field. lra. Qed.

Lemma chord_positive g a b : strictly_increasing g -> 0 <= a < b -> b <= 1 -> 0 < chord g a b.
Proof. intros Hg [Ha Hab] Hb. specialize (Hg a b Ha Hab Hb). apply Rdiv_lt_0_compat; lra. Qed.

Lemma chord_opp g a b : chord (fun t => - g t) a b = - chord g a b.
Proof. unfold chord, Rdiv. ring. Qed.

Lemma three_chords g a b c :
  strictly_concave g -> 0 <= a -> a < b < c -> c <= 1 -> chord g b c < chord g a c < chord g a b.
Proof.
  intros Hg Ha Hb Hc. pose proof (concave_chord g a b c Hg Ha Hb Hc) as Habove.
  pose proof (chord_rise g a b ltac:(lra)) as Hab. pose proof (chord_rise g b c ltac:(lra)) as Hbc.
  pose proof (chord_rise g a c ltac:(lra)) as Hac.
  assert (Hends : chord g b c < chord g a b).
  { apply Rmult_lt_reg_r with ((b - a) * (c - b)); nra. }
  split; nra.
Qed.

(** A chord of a concave function gets flatter as either end moves to the right. *)
Lemma concave_chords g p q a b :
  strictly_concave g -> 0 <= p < q -> p <= a < b -> q <= b <= 1 ->
  chord g a b <= chord g p q /\ (p < a -> chord g a b < chord g p q).
Proof.
  intros Hg Hp Ha Hb.
  pose proof (three_chords g p q b Hg) as Hright. pose proof (three_chords g p a b Hg) as Hleft.
  destruct (Req_dec p a) as [<-|], (Req_dec q b) as [<-|]; lra.
Qed.

Section Majorisation.
  Context {A : Type} (value : A -> R).

  (** With a start of [lead], no prefix of [after] sums to less than that of [before]. *)
  Fixpoint never_behind (lead : R) (before after : list A) : Prop :=
    match before, after with
    | nil, nil => True
    | a :: before', b :: after' =>
        let lead' := lead + (value b - value a) in 0 <= lead' /\ never_behind lead' before' after'
    | _, _ => False
    end.

  Variables (order : R -> R -> Prop) (g : R -> R).

  (** Whatever comes later in this order counts for less. *)
  Definition flattens : Prop :=
    forall p q a b, 0 <= p < q -> q <= 1 -> 0 <= a <= 1 -> 0 <= b <= 1 -> order p a -> order q b ->
      (a < b -> chord g a b <= chord g p q) /\ (b < a -> chord g b a < chord g p q).

  Definition arranged (l : list A) : Prop :=
    StronglySorted (fun a b => order (value a) (value b)) l /\
    Forall (fun a => 0 <= value a <= 1) l.

  Let worth := sum_over (fun a => g (value a)).
  Let follow (p : R) := Forall (fun a => order p (value a)).

  Lemma arranged_cons a l :
    arranged (a :: l) -> 0 <= value a <= 1 /\ follow (value a) l /\ arranged l.
  Proof. now intros [[Hsorted Hfirst]%StronglySorted_inv [Ha Hrange]%Forall_cons_iff]. Qed.

  Hypotheses (Hincreasing : strictly_increasing g) (Hflattens : flattens).

  (** The lead last grew by a step from p up to q. At that rate it outweighs all that follows. *)
  Lemma lead_outweighs before : forall after p q lead,
    0 <= p < q -> q <= 1 -> follow p before -> follow q after ->
    arranged before -> arranged after ->
    0 <= lead -> never_behind lead before after ->
    let gain := chord g p q * lead + worth after - worth before in
    0 <= gain /\ (0 < lead -> 0 < gain).
  Proof using Hincreasing Hflattens.
    induction before as [|a before IH]; intros [|b after] p q lead Hp Hq; try easy.
    - intros _ _ _ _ Hlead _. pose proof (chord_positive g p q Hincreasing Hp Hq). cbn. nra.
    - intros [Hpa Hpbefore]%Forall_cons_iff [Hqb Hqafter]%Forall_cons_iff.
      intros (Ha & Habefore & Hbefore)%arranged_cons (Hb & Hbafter & Hafter)%arranged_cons.
      intros Hlead [Hlead' Hrest]. cbn zeta in *. unfold worth in *. cbn [sum_over].
      destruct (Hflattens p q _ _ Hp Hq Ha Hb Hpa Hqb) as [Hup Hdown].
      pose proof (IH after p q _ Hp Hq Hpbefore Hqafter Hbefore Hafter Hlead' Hrest) as Hsame_rate.
      destruct (Rtotal_order (value a) (value b)) as [Hab|[Hab|Hab]].
      + destruct (IH after (value a) (value b) _ ltac:(lra) ltac:(lra)
                    Habefore Hbafter Hbefore Hafter Hlead' Hrest) as [_ Hnew_rate].
        specialize (Hnew_rate ltac:(lra)). specialize (Hup Hab).
        pose proof (chord_rise g _ _ Hab) as Hrise. clear - Hnew_rate Hup Hrise Hlead. nra.
      + rewrite Hab in *. lra.
      + specialize (Hdown Hab). pose proof (chord_rise g _ _ Hab) as Hrise.
        destruct Hsame_rate as [Hgain _]. clear - Hgain Hdown Hrise Hab. nra.
  Qed.

  Lemma majorisation before : forall after,
    arranged before -> arranged after ->
    never_behind 0 before after -> map value before <> map value after ->
    worth before < worth after.
  Proof using Hincreasing Hflattens.
    induction before as [|a before IH]; intros [|b after]; try easy.
    intros (Ha & Habefore & Hbefore)%arranged_cons (Hb & Hbafter & Hafter)%arranged_cons.
    intros [[Hahead|Hlevel] Hrest] Hdiffer; unfold worth in *; cbn [sum_over].
    - destruct (lead_outweighs before after (value a) (value b) (0 + (value b - value a)))
        as [_ Hgain]; auto; try lra.
      pose proof (chord_rise g (value a) (value b)) as Hrise. unfold worth in Hgain. lra.
    - rewrite <- Hlevel in Hrest. assert (Hsame : value a = value b) by lra. rewrite Hsame.
      apply Rplus_lt_compat_l, IH; auto. cbn in Hdiffer. congruence.
  Qed.
End Majorisation.

Lemma concave_flattens g : strictly_concave g -> flattens Rle g.
Proof.
  intros Hg p q a b Hp Hq Ha Hb Hpa Hqb. split; intros Hab; apply concave_chords; auto; lra.
Qed.

Lemma convex_flattens g : strictly_convex g -> flattens Rge g.
Proof.
  intros Hg%convex_opp p q a b Hp Hq Ha Hb Hpa Hqb. split; intros Hab.
  - apply Ropp_le_cancel. rewrite <- !chord_opp. apply concave_chords; auto; lra.
  - apply Ropp_lt_cancel. rewrite <- !chord_opp. apply concave_chords; auto; lra.
Qed.

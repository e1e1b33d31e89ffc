(** Best responses within caps. The agent must spend at least [due]: under caps that is 0, and in a
    game without caps it is her share [w], so one argument serves both. Slopes show that a strategy
    is best, and small steps that it is not. *)

From Coq Require Import Lra FunctionalExtensionality.
From Aliquot Require Import extensions theory.sums theory.profiles theory.conditions theory.rules.
From Aliquot Require Import theory.responses theory.small_steps.

(** All that one agent needs to know of a profile. *)
Record contributes_within (m : nat) (caps : Caps) (due w : R) (s d : Amounts) : Prop := {
  means_pos : 0 < w;
  own_range : forall x, (x < m)%nat -> 0 <= s x <= d x;
  own_spending : due <= sum m s <= w;
  others_spending : sum m d - sum m s <= 1 - w;
  whole_within : within m caps d
}.
Arguments means_pos {m caps due w s d}.
Arguments own_range {m caps due w s d}.
Arguments own_spending {m caps due w s d}.
Arguments others_spending {m caps due w s d}.
Arguments whole_within {m caps due w s d}.

Definition best_within (m : nat) (caps : Caps) (due w : R) (u : Amounts -> R) (s d : Amounts) :=
  forall s' spent, due <= spent <= w -> divides m spent s' -> within m caps (switch d s s') ->
    u (switch d s s') <= u d.

(** * With caps, and without *)

Lemma capped_payment_nonneg G caps p i x :
  capped_profile G caps p -> (i < agents G)%nat -> (x < alternatives G)%nat -> 0 <= p i x.
Proof. intros [Hp _] (spent & _ & Hs & _)%Hp. apply Hs. Qed.

Lemma capped_spending G caps p i :
  capped_profile G caps p -> (i < agents G)%nat -> sum (alternatives G) (p i) <= share G i.
Proof. now intros [Hp _] (spent & Hspent & _ & ->)%Hp. Qed.

Lemma capped_profile_contributes G caps p i :
  weighted G -> capped_profile G caps p -> (i < agents G)%nat ->
  contributes_within (alternatives G) caps 0 (share G i) (p i) (distribution G p).
Proof.
  intros [Hshare Hsum] Hp Hi. split; [auto| | | |apply Hp].
  - intros x Hx. split; [|apply (term_le_sum _ (fun j => p j x))];
      eauto using capped_payment_nonneg.
  - split; [apply sum_nonneg|]; eauto using capped_payment_nonneg, capped_spending.
  - pose proof (sum_le_gap _ _ _ i (fun j => capped_spending G caps p j Hp) Hi).
    rewrite sum_distribution. lra.
Qed.

Lemma capped_cannot_gain_best_within G caps p i :
  (i < agents G)%nat ->
  capped_cannot_gain G caps p i <->
  best_within (alternatives G) caps 0 (share G i) (utility G i) (p i) (distribution G p).
Proof.
  intros Hi. unfold capped_cannot_gain, payoff. split.
  - intros Hbest s spent [_ Hspent] Hs. rewrite <- deviate_switch by assumption.
    apply Hbest. now exists spent.
  - intros Hbest s (spent & Hspent & Hs). rewrite deviate_switch by assumption.
    apply (Hbest s spent); [|assumption]. destruct Hs as [Hs%sum_nonneg <-]. lra.
Qed.

Lemma contributes_no_caps {m w s d} : contributes m w s d -> contributes_within m no_caps w w s d.
Proof. intros [Hw [Hs Hspent] [_ Hd] Hle]. split; [auto|auto|lra|lra|easy]. Qed.

Lemma best_response_no_caps m w u s d : best_response m w u s d <-> best_within m no_caps w w u s d.
Proof.
  split; intros Hbest s'.
  - intros spent Hspent Hs' _. apply Hbest. now replace w with spent by lra.
  - intros Hs'. apply (Hbest s' w); [lra|assumption|easy].
Qed.

(** * Slopes *)

Definition possible (m : nat) (caps : Caps) (d : Amounts) : Prop :=
  (forall x, (x < m)%nat -> 0 <= d x <= 1) /\ within m caps d.

(** Every outcome that is better than [d] lies uphill of it. A supergradient of [u] has this
    property, and so has one of an increasing function of [u], such as its logarithm. *)
Definition supports (m : nat) (caps : Caps) (u : Amounts -> R) (d slope : Amounts) : Prop :=
  forall d', possible m caps d' -> u d < u d' -> 0 < sum m (fun x => slope x * (d' x - d x)).

Lemma supergradient_supports m caps u d slope :
  (forall d', possible m caps d' -> u d' - u d <= sum m (fun x => slope x * (d' x - d x))) ->
  supports m caps u d slope.
Proof. intros Hbound d' Hd' Hbetter. specialize (Hbound d' Hd'). lra. Qed.

(** Add [e], which may be negative, to the amount of y. *)
Definition adjust (y : nat) (e : R) (d : Amounts) : Amounts := fun z => d z + all_on y e z.

Lemma sum_adjust m (f : nat -> R -> R) y e d :
  (y < m)%nat ->
  sum m (fun z => f z (adjust y e d z)) = sum m (fun z => f z (d z)) - f y (d y) + f y (d y + e).
Proof.
  intros Hy. unfold adjust. rewrite (sum_change m (fun z => f z (d z)) _ y Hy).
  - now rewrite all_on_same.
  - intros z _ Hne. now rewrite all_on_other, Rplus_0_r.
Qed.

Section Agent.
  Context {m caps due w s d} (Hc : contributes_within m caps due w s d).

  Lemma whole_total : sum m d <= 1.
  Proof. pose proof (own_spending Hc). pose proof (others_spending Hc). lra. Qed.

  Lemma amount_range x : (x < m)%nat -> 0 <= d x <= 1.
  Proof.
    intros Hx. assert (Hd : forall y, (y < m)%nat -> 0 <= d y) by (intros y Hy%(own_range Hc); lra).
    pose proof (term_le_sum m d x Hd Hx). pose proof whole_total. split; [auto|lra].
  Qed.

  Lemma paid_funded x : (x < m)%nat -> 0 < s x -> 0 < d x.
  Proof. intros Hx%(own_range Hc). lra. Qed.

  Lemma spender_pays : w <= sum m s -> exists x, (x < m)%nat /\ 0 < s x.
  Proof. intros Hall. apply sum_pos_exists. pose proof (means_pos Hc). lra. Qed.

  Lemma switch_possible s' spent :
    spent <= w -> divides m spent s' -> within m caps (switch d s s') ->
    possible m caps (switch d s s').
  Proof.
    intros Hspent [Hs' Hsum] Hwithin. split; [|assumption]. intros x Hx.
    assert (Hnonneg : forall y, (y < m)%nat -> 0 <= switch d s s' y).
    { intros y Hy. pose proof (own_range Hc y Hy). specialize (Hs' y Hy). unfold switch. lra. }
    split; [auto|]. apply (Rle_trans _ _ _ (term_le_sum m _ x Hnonneg Hx)).
    unfold switch. rewrite sum_plus, sum_minus. pose proof (others_spending Hc). lra.
  Qed.

  (** A unit of her money is [worth] so much. It brings at least that where she pays, and at most
      that where there is room. She keeps some only if it is worth nothing. *)
  Lemma best_within_by_slopes u slope worth :
    supports m caps u d slope -> 0 <= worth -> sum m s = w \/ worth = 0 ->
    pays_only m s (fun x => worth <= slope x) ->
    (forall y, (y < m)%nat -> ~ full caps d y -> slope y <= worth) ->
    best_within m caps due w u s d.
  Proof.
    intros Hsupports Hworth Hkeeps Hpaid Hopen s' spent [_ Hspent] Hs' Hwithin.
    apply Rnot_lt_le. intros Hgain.
    apply (Rlt_not_le _ _ (Hsupports _ (switch_possible s' spent Hspent Hs' Hwithin) Hgain)).
    destruct Hs' as [Hnonneg Hsum]. apply Rle_trans with (sum m (fun x => worth * (s' x - s x))).
    - apply sum_le. intros x Hx. unfold switch.
      destruct (Rtotal_order (s' x) (s x)) as [Hless|[->|Hmore]]; [|lra|].
      + specialize (Hnonneg x Hx). specialize (Hpaid x Hx ltac:(lra)). cbv beta in Hpaid. nra.
      + enough (slope x <= worth) by nra. apply Hopen; [assumption|].
        intros Hfull%(Hwithin x _ Hx). unfold switch in Hfull. lra.
    - rewrite sum_scale, sum_minus, Hsum. destruct Hkeeps as [->| ->]; nra.
  Qed.

  (** * Small steps *)

  Context {u} (Hbest : best_within m caps due w u s d).

  (** She can go a little way in any direction that takes only what is hers, adds only where there
      is room, and does not take her spending past a bound at which it stands. *)
  Lemma best_within_direction (direction : Amounts) (path : R -> Amounts) :
    (forall e x, path e x = d x + e * direction x) ->
    (forall x, (x < m)%nat -> direction x < 0 -> 0 < s x) ->
    (forall x, (x < m)%nat -> 0 < direction x -> ~ full caps d x) ->
    (sum m direction < 0 -> due < sum m s) -> (0 < sum m direction -> sum m s < w) ->
    when_small (fun e => possible m caps (path e) /\ u (path e) <= u d).
  Proof.
    intros Hpath Htakes Hadds Hless Hmore. pose proof (own_spending Hc) as Hspending.
    assert (Hown : when_small (fun e => forall x, (x < m)%nat -> e * - direction x <= s x)).
    { apply when_small_all. intros x Hx. apply when_small_le; [now apply Hc|].
      intros. apply Htakes; [assumption|lra]. }
    assert (Hroom : when_small (fun e => forall x, (x < m)%nat ->
                                  forall c, caps x = Some c -> path e x <= c)).
    { apply when_small_all. intros x Hx. specialize (Hadds x Hx). unfold full in Hadds.
      destruct (caps x) as [c|] eqn:Hcap; [|now apply when_small_always].
      pose proof (whole_within Hc x c Hx Hcap) as Hle.
      eapply when_small_impl; [apply (when_small_le (direction x) (c - d x)); [lra|]|].
      - intros Hopen%Hadds. destruct Hle as [Hlt|Heq]; [lra|congruence].
      - intros e _ He c' [= <-]. rewrite Hpath. lra. }
    pose proof (when_small_le (- sum m direction) (sum m s - due) ltac:(lra) ltac:(lra)) as Hdue.
    pose proof (when_small_le (sum m direction) (w - sum m s) ltac:(lra) ltac:(lra)) as Hmeans.
    pose proof (when_small_and (when_small_and Hown Hroom) (when_small_and Hdue Hmeans)) as Hsmall.
    apply (when_small_impl Hsmall). intros e _ [[Hhers Hfits] Hbounds].
    set (s' := fun x => s x + e * direction x).
    assert (Hs' : divides m (sum m s + e * sum m direction) s').
    { unfold s'. split; [intros x Hx%Hhers; lra|now rewrite sum_plus, sum_scale]. }
    assert (Hwithin : within m caps (path e)) by (intros x c Hx; auto).
    replace (path e) with (switch d s s') in *.
    - split; [refine (switch_possible s' _ _ Hs' Hwithin)|refine (Hbest s' _ _ Hs' Hwithin)]; lra.
    - extensionality x. rewrite Hpath. unfold switch, s'. ring.
  Qed.

  Lemma best_within_adjust y rate :
    (y < m)%nat -> (rate < 0 -> 0 < s y /\ due < sum m s) ->
    (0 < rate -> ~ full caps d y /\ sum m s < w) ->
    when_small (fun e => d y + e * rate <= 1 /\ u (adjust y (e * rate) d) <= u d).
  Proof.
    intros Hy Htakes Hadds. eapply when_small_impl.
    - apply (best_within_direction (all_on y rate) (fun e => adjust y (e * rate) d));
        rewrite ?sum_all_on by assumption; try tauto; unfold adjust, all_on.
      + intros e x. destruct (Nat.eq_dec x y); ring.
      + intros x _. destruct (Nat.eq_dec x y) as [->|_]; [tauto|lra].
      + intros x _. destruct (Nat.eq_dec x y) as [->|_]; [tauto|lra].
    - intros e _ [[Hrange _] Hu]. specialize (Hrange y Hy). unfold adjust in Hrange.
      now rewrite all_on_same in Hrange.
  Qed.

  Lemma best_within_move x y :
    (x < m)%nat -> (y < m)%nat -> x <> y -> 0 < s x -> ~ full caps d y ->
    when_small (fun e => d y + e <= 1 /\ u (move x y e d) <= u d).
  Proof.
    intros Hx Hy Hne Hpaid Hopen. eapply when_small_impl.
    - apply (best_within_direction (fun z => all_on y 1 z - all_on x 1 z) (fun e => move x y e d));
        rewrite ?sum_minus, ?sum_all_on by assumption; try lra; unfold move, spread, switch, all_on.
      + intros e z. destruct (Nat.eq_dec z x), (Nat.eq_dec z y); ring.
      + intros z _. destruct (Nat.eq_dec z x) as [->|_]; [auto|destruct (Nat.eq_dec z y); lra].
      + intros z _. destruct (Nat.eq_dec z y) as [->|_]; [auto|destruct (Nat.eq_dec z x); lra].
    - intros e _ [[Hrange _] Hu]. specialize (Hrange y Hy). now rewrite move_to in Hrange.
  Qed.

  (** Each alternative that she values is above a [mark], or at it and has room. With money that
      she keeps, or pays above the mark, she can lift them all above it. *)
  Lemma best_within_lift (v mark : Amounts) :
    (forall y, (y < m)%nat -> 0 < v y -> mark y < d y \/ (mark y = d y /\ ~ full caps d y)) ->
    sum m s < w \/ (exists x, (x < m)%nat /\ 0 < s x /\ mark x < d x) ->
    exists d', (forall y, (y < m)%nat -> 0 < v y -> mark y < d' y) /\ u d' <= u d.
  Proof.
    intros Hmark Hspare.
    set (low := fun y => if Rlt_dec (mark y) (d y) then 0 else if Rlt_dec 0 (v y) then 1 else 0).
    assert (Hlow : forall y, (y < m)%nat -> 0 <= low y /\ (0 < low y -> ~ full caps d y)).
    { intros y Hy. specialize (Hmark y Hy). unfold low.
      destruct (Rlt_dec (mark y) (d y)), (Rlt_dec 0 (v y)); split; try lra. tauto. }
    assert (Hneed : 0 <= sum m low) by (apply sum_nonneg, Hlow).
    assert (exists direction,
              (forall y, ~ mark y < d y -> direction y = low y) /\
              when_small (fun e => possible m caps (fun y => d y + e * direction y) /\
                                   u (fun y => d y + e * direction y) <= u d))
      as (direction & Hlifts & Hsmall).
    { destruct Hspare as [Hkeeps|(x & Hx & Hpaid & Habove)].
      - exists low. split; [easy|]. apply (best_within_direction low); try easy; try lra.
        + intros y Hy%Hlow. lra.
        + apply Hlow.
      - set (direction := fun y => low y - all_on x (sum m low) y).
        exists direction. split; [|apply (best_within_direction direction)]; unfold direction;
          rewrite ?sum_minus, ?sum_all_on by assumption; try easy; try lra; unfold all_on.
        + intros y. destruct (Nat.eq_dec y x) as [->|_]; lra.
        + intros y Hy%Hlow. destruct (Nat.eq_dec y x) as [->|_]; lra.
        + intros y Hy Hadds. apply (Hlow y Hy). destruct (Nat.eq_dec y x); lra. }
    set (stays := fun e => forall y, (y < m)%nat -> mark y < d y -> mark y < d y + e * direction y).
    destruct (when_small_both (Q := stays) Hsmall) as (e & He & [_ Hu] & Hstays).
    - apply when_small_all. intros y _. destruct (Rlt_dec (mark y) (d y)) as [Habove|Hat].
      + apply (when_small_impl (when_small_lt (- direction y) (d y - mark y) ltac:(lra))).
        intros. lra.
      + now apply when_small_always.
    - eexists. split; [|exact Hu]. intros y Hy Hvy. cbv beta.
      destruct (Hmark y Hy Hvy) as [Habove|[Hat _]]; [auto|]. rewrite Hlifts by lra. unfold low.
      destruct (Rlt_dec (mark y) (d y)), (Rlt_dec 0 (v y)); lra.
  Qed.
End Agent.

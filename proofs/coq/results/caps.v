(** Caps. A profile that has prices is an equilibrium, its distribution is the only one with prices,
    and it spends as much as can be spent. Linear and l1 agents have no prices, but simple rules. *)

From Coq Require Import Lra.
From Aliquot Require Import extensions theory.sums theory.conditions theory.rules theory.rules_hold.
From Aliquot Require Import theory.capped_responses theory.levels theory.tastes theory.proportions.
From Aliquot Require Import theory.flows results.equilibria.

(** * Prices *)

Section Prices.
  Context (t : nat -> Taste) (v : nat -> Amounts) (G : Game) (HG : mixed_game_of t v G).
  Context (caps : Caps) (p : Profile) (Hpriced : has_prices t v G caps p).
  Let m := alternatives G.

  Theorem priced_equilibrium : capped_equilibrium G caps p.
  Proof.
    destruct Hpriced as (Hp & prices & Hprices & Hdemands).
    apply (capped_equilibria t v G caps p HG); [|assumption|]; intros i Hi;
      destruct (Hdemands i Hi) as (a & Ha & Hvalued & Hleast); [apply (proportions_take_caps Ha)|].
    apply fills_lowest_condition; [intros Ht; now rewrite Ht in Ha|].
    pose proof (proj2 HG i Hi) as Htaste. set (d := distribution G p) in *.
    assert (Hopen : forall y, (y < m)%nat -> ~ full caps d y -> prices y = Some (d y)).
    { intros y Hy%Hprices. tauto. }
    destruct (all_full_or_room m caps (v i) d) as [Hfull|(z & Hz & Hvz & Hroom)]; [now left|right].
    split; [apply (Hleast z (d z)); auto; now apply (proportions_pos Htaste Ha)|].
    intros x Hx Hpaid. apply (proportions_lowest Htaste Ha _ _ _ Hx). split; [auto|].
    intros y Hy Hay Hprice%(Hopen y Hy).
    destruct (proj2 (Hleast y _ Hy Hay Hprice) x Hx Hpaid) as (price & Hprice_x & Hbelow).
    eapply Rle_trans, Hbelow. apply Rmult_le_compat_r; [auto with real|].
    destruct (Hprices x Hx) as [Hown|[_ Habove]]; [right; congruence|auto].
  Qed.

  Theorem priced_uniqueness q :
    has_prices t v G caps q -> forall x, (x < m)%nat -> distribution G p x = distribution G q x.
  Proof. now apply priced_distribution_unique. Qed.

  (** What has an infinite price is full. Whoever values anything else spends all on such. *)
  Theorem priced_spends_most q :
    capped_profile G caps q ->
    (forall i x, (i < agents G)%nat -> (x < m)%nat -> 0 < q i x -> 0 < v i x) ->
    sum m (distribution G q) <= sum m (distribution G p).
  Proof.
    intros Hq Hvalued. destruct Hpriced as (Hp & prices & Hprices & Hdemands).
    assert (finite : forall x, {prices x <> None} + {~ prices x <> None}).
    { intros x. destruct (prices x); [now left|now right]. }
    assert (Hfinite : inflow G finite (distribution G q) <= inflow G finite (distribution G p)).
    { apply inflow_le; [eauto using capped_payment_nonneg..|]. intros i x Hi Hx Hinside Hpaid.
      destruct (Hdemands i Hi) as (a & Ha & _ & Hleast).
      destruct (prices x) as [price|] eqn:Hprice; [|easy].
      destruct (Hleast x price Hx) as [-> Honly]; [|assumption|].
      - apply (proportions_pos (proj2 HG i Hi) Ha); auto.
      - split; [now apply (capped_spending G caps)|]. now intros y Hy (? & -> & _)%(Honly y Hy). }
    enough (sum m (distribution G q) - inflow G finite (distribution G q)
            <= sum m (distribution G p) - inflow G finite (distribution G p)) by lra.
    unfold inflow. rewrite <- !sum_minus. apply sum_le. intros x Hx.
    destruct (finite x) as [_|Hinfinite]; [lra|].
    destruct (Hprices x Hx) as [Hown|[Hfull%(proj2 Hq x _ Hx) _]]; [|lra].
    destruct Hinfinite. now rewrite Hown.
  Qed.
End Prices.

(** * Rules that suffice *)

Theorem capped_linear_rule v G caps p :
  let m := alternatives G in
  let is_full := full caps (distribution G p) in
  game_of Linear v G -> capped_profile G caps p ->
  (forall i x, (i < agents G)%nat -> (x < m)%nat -> 0 < p i x ->
     0 < v i x /\ forall y, (y < m)%nat -> v i x < v i y -> is_full y) ->
  (forall i, (i < agents G)%nat -> sum m (p i) < share G i ->
     forall x, (x < m)%nat -> 0 < v i x -> is_full x) ->
  capped_equilibrium G caps p.
Proof.
  intros m is_full HG Hp Hpays Hkeeps.
  apply (capped_equilibria (fun _ => Basic Linear) v G caps p HG); [easy|assumption|].
  intros i Hi. destruct (capped_spending G caps p i Hp Hi) as [Hless|Hall].
  - left. left. now apply Hkeeps.
  - right. split; [assumption|]. intros x Hx [Hvx Hbetter]%(Hpays i x Hi Hx). split; [assumption|].
    intros y Hy _ Hopen. apply Ropp_le_contravar, Rnot_lt_le.
    intros Hmore. now apply Hopen, Hbetter.
Qed.

(** For l1 agents the rule is necessary too. *)
Theorem capped_l1_rule v G caps p :
  let m := alternatives G in
  let d := distribution G p in
  game_of L1 v G -> capped_profile G caps p ->
  capped_equilibrium G caps p <->
  forall i, (i < agents G)%nat ->
    (forall x, (x < m)%nat -> 0 < p i x -> d x <= peak m (v i) x) /\
    (sum m (p i) = share G i \/ forall x, (x < m)%nat -> d x < peak m (v i) x -> full caps d x).
Proof. intros m d HG. now apply (capped_equilibria (fun _ => Basic L1) v G caps p HG). Qed.

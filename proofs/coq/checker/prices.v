(** The rules for the keys "prices" and "factor" of an equilibrium, and their soundness. *)

From Coq Require Import QArith Qreals String Lia Lra.
From Aliquot Require Import extensions theory.sums theory.rules theory.rules_hold.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.caps checker.levels.
From Aliquot Require Import checker.conduct.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

(** A price that is not listed is the amount. *)
Definition price_of (listed : PriceList) (d : Vector) (x : nat) : option Q :=
  match Table.find x listed with Some price => price | None => Some (get d x) end.

Definition fits_amount (D : Description) (d : Vector) (price : option Q) (x : nat) : bool :=
  match price with
  | Some q => (q =? get d x) || is_full D d x && (get d x <=? q)
  | None => is_full D d x
  end.

Definition has_proportions (t : Taste) : bool :=
  match t with Basic Leontief | Basic CobbDouglas | Basic Concave | Ces _ => true | _ => false end.

Definition demand (price : nat -> option Q) (e : Entry) : Latitude :=
  let is_finite x := if price x then true else false in
  let finite_price x := match price x with Some q => q | None => 0 end in
  let on_sale := select is_finite (support (values e)) in
  if is_empty on_sale then Bound (fun _ => true) true
  else let is_best_buy := is_lowest (level_of (taste e) (values e) finite_price) on_sale in
       Bound (fun x => is_finite x && is_best_buy x) false.

Definition check_prices (D : Description) (d : Vector) strategies (listed : PriceList) :=
  let price := price_of listed d in
  let* _ := within (Key "prices") (
    require forallb (fun e => has_proportions (taste e)) (entries D)
      else not_proved "only the leontief, cobb-douglas, concave and ces models have prices" in
    require_each D (fun x => fits_amount D d (price x) x)
      "has a price below its amount, or above it though it is not full") in
  within (Key "profile") (check_conduct D "at the prices, she" (fun _ => demand price) strategies).

Definition check_factor (D : Description) (d : Vector) (factor : Q) : result unit :=
  let spent := factor * add_up d in
  let is_content e := forallb (is_full D d) (support (values e)) in
  within (Key "factor") (
    require spent <=? 1 else not_proved "more than the real budget is spent" in
    require (spent =? 1) || forallb is_content (entries D)
      else not_proved "money is left, though something that is valued is not full" in
    Ok tt).

(** * Soundness *)

Local Open Scope R_scope.

Lemma levels_by_proportions t m v :
  has_proportions t = true -> (forall k, t = Ces k -> (2 <= k)%nat) ->
  exists a, proportions t v = Some a /\
    (forall x, 0 <= v x -> 0 < a x <-> 0 < v x) /\
    forall d x, 0 < v x -> level t m v d x = d x / a x.
Proof.
  destruct t as [[]|k|]; try easy; intros _ Hk; eexists; (split; [reflexivity|]); try easy.
  - split; intros; cbn; destruct (Rlt_dec _ _); lra.
  - split; [|easy]. specialize (Hk k eq_refl). intros x [Hx|<-]; [intuition auto using pow_lt|].
    now rewrite pow_i by lia.
Qed.

Lemma demand_sound price m has_caps e w s :
  entry_ok m has_caps e -> has_proportions (taste e) = true ->
  keeps_to (demand price e) m w (reals (values e)) s ->
  exists a, proportions (taste e) (reals (values e)) = Some a /\
    demands m (fun x => option_map Q2R (price x)) a w s.
Proof.
  intros [_ Hfits [Hsigns _] Helasticity _] Htaste. unfold demand.
  destruct (levels_by_proportions _ m (reals (values e)) Htaste Helasticity)
    as (a & Ha & Hpositive & Hlevel).
  set (on_sale := select _ _). intros Hkeeps. exists a. split; [exact Ha|]. split.
  { intros x Hx Hpaid. apply Hpositive; [auto|]. destruct (is_empty _); now apply Hkeeps. }
  intros y price_y Hy Hvalued%Hpositive Hprice; [|auto].
  assert (Hsale : In y on_sale) by (apply in_select; rewrite in_support; now destruct (price y)).
  destruct (is_empty on_sale) eqn:Hnone; [now apply is_empty_true in Hsale|].
  destruct Hkeeps as [Hpays [Hsum|[=]]]. split; [exact Hsum|]. intros x Hx Hpaid.
  destruct (Hpays x Hx Hpaid) as [Hwanted [Hfinite Hbest]%andb_prop].
  rewrite is_lowest_spec in Hbest. specialize (Hbest y Hsale).
  set (amount z := match price z with Some q => q | None => _ end) in Hbest.
  rewrite !(level_of_spec _ m _ _ (fun z => Q2R (amount z))), !Hlevel in Hbest by easy.
  unfold amount in Hbest. destruct (price x) as [q|], (price y); try easy.
  injection Hprice as <-. now exists (Q2R q).
Qed.

Lemma fits_amount_sound D d amounts price x :
  amounts x = reals d x -> fits_amount D d price x = true ->
  option_map Q2R price = Some (amounts x) \/
  full (caps_of D) amounts x /\ forall c, option_map Q2R price = Some c -> amounts x <= c.
Proof.
  intros Hd. rewrite <- (is_full_spec D d), Hd by easy. destruct price as [q|]; [|now right].
  intros [Hsame|Habove]%Bool.orb_prop; cbn.
  - left. f_equal. now apply eqb_true.
  - right. autorewrite with real in Habove. split; [|intros c [= <-]]; easy.
Qed.

Lemma check_prices_sound D d strategies listed :
  game_ok D -> strategies_ok D strategies ->
  ensures (check_prices D d strategies listed) (fun _ =>
    let p := played D strategies in
    forall G, describes D G -> is_profile D G p -> adds_up_to G p (reals d) ->
    priced_alone D G p (reals d)).
Proof.
  intros HD Hstrategies. unfold check_prices. destruct (forallb _ _) eqn:Htastes; [|easy].
  step require_each_ensures as ? Hprices.
  eapply ensures_within, ensures_weaken; [now apply check_conduct_sound|].
  cbn beta zeta. intros _ Hconduct G HG Hp Hd.
  set (p := played D strategies) in *. pose proof HG as (_ & Hm & _ & Hgame).
  assert (Hpriced : has_prices (taste_of D) (values_of D) G (caps_of D) p).
  { split; [now apply is_profile_capped|].
    exists (fun x => option_map Q2R (price_of listed d x)). split.
    - intros x Hx. apply (fits_amount_sound D d); [auto|]. apply Hprices. now rewrite <- Hm.
    - intros i Hi. apply (demand_sound _ _ _ _ _ _ (agent_ok D G i HD HG Hi)).
      + exact (all_agents D G _ i HG Htastes Hi).
      + now apply Hconduct. }
  split; [exact Hpriced|]. intros q Hq x Hx. rewrite <- Hd by exact Hx.
  now apply (priced_distribution_unique _ _ _ _ _ _ Hgame Hq Hpriced).
Qed.

Lemma check_factor_sound D d factor :
  fits (length (names D)) d ->
  ensures (check_factor D d factor) (fun _ =>
    1 <= Q2R factor -> forall G, describes D G -> all_spent D G (Q2R factor) (reals d)).
Proof.
  intros Hfits. apply ensures_within. passed as Hbudget. passed as Hspent%Bool.orb_prop.
  intros Hfactor G (Hn & Hm & _). unfold all_spent. rewrite Hm, <- (add_up_sum _ d Hfits).
  autorewrite with real in Hbudget, Hspent. do 2 (split; [easy|]).
  destruct Hspent as [|Hfull]; [now left | right]. rewrite Hn. intros i x Hi%owner_lt Hx%in_support.
  rewrite forallb_forall in Hfull. specialize (Hfull (entry_of D i) (nth_In _ _ Hi)).
  apply (is_full_spec D d); [easy|]. now apply (proj1 (forallb_forall _ _) Hfull).
Qed.

(** The rule for the worst equilibrium and the price of anarchy, and its soundness. *)

From Coq Require Import QArith Qreals String Lra.
From Aliquot Require Import welfare theory.sums theory.list_sums theory.conditions theory.benefits.
From Aliquot Require Import theory.profiles.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.caps checker.strategies.
From Aliquot Require Import checker.levels checker.conduct checker.payable checker.benefits.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition is_linear (e : Entry) := match taste e with Basic Linear => true | _ => false end.
Definition is_leontief (e : Entry) := match taste e with Basic Leontief => true | _ => false end.

Definition total_values (D : Description) : Vector :=
  fold_left (fun sums e => add_scaled (copies e) (values e) sums) (entries D) zeros.

(** Of her top alternatives, those with the least total value. *)
Definition least_useful (totals : Vector) (e : Entry) : Latitude :=
  let valued := support (values e) in
  let tops := select (is_lowest (fun x => - get (values e) x) valued) valued in
  Bound (is_lowest (get totals) tops) false.

(** Leontief equilibria all have one distribution. *)
Definition check_least_welfare (D : Description) (strategies : list Vector) : result unit :=
  if forallb is_leontief (entries D) then Ok tt
  else require forallb is_linear (entries D)
         else not_proved "the agents must be all linear or all leontief" in
       let totals := total_values D in
       check_conduct D "one who wants the least welfare" (fun _ => least_useful totals) strategies.

(** Returns the distribution. *)
Definition check_worst (D : Description) (strategies : list Vector) : result Vector :=
  require negb (capped D) else not_proved "the game must have no caps" in
  let* d := check_profile D strategies in
  let* _ := check_conduct D "she" (latitude D d) strategies in
  let* _ := check_least_welfare D strategies in
  Ok d.

Definition check_anarchy (D : Description) (greatest : Q) (stated : list Vector * Q) :=
  let* d := within (Key "worst_profile") (check_worst D (fst stated)) in
  let least := welfare_of D d in
  require (0 <? least) && (snd stated * least =? greatest)
    else Refused NotProved (Key "price_of_anarchy" :: nil)
           "it is not the greatest welfare over that of the worst profile" in
  Ok tt.

(** * Soundness *)

Local Open Scope R_scope.

Section Described.
  Variables (D : Description) (G : Game).
  Hypotheses (HD : game_ok D) (HG : describes D G).
  Let worst := worst_equilibrium (taste_of D) (values_of D) G.

  Lemma total_values_spec x : reals (total_values D) x = total_value (values_of D) G x.
  Proof using HG.
    unfold total_value, values_of, reals at 2.
    rewrite (proj1 HG), <- (total_over_agents D (fun e => get (values e) x)), total_sum_over.
    unfold total_values. rewrite <- Rplus_0_l, <- (reals_zeros x). generalize zeros.
    induction (entries D) as [|e l IH]; intros start; cbn [fold_left sum_over]; [ring|].
    rewrite IH, reals_add_scaled. autorewrite with real. ring.
  Qed.

  Lemma least_useful_sound totals m has_caps e w s :
    let v := reals (values e) in
    entry_ok m has_caps e -> keeps_to (least_useful totals e) m w v s ->
    pays_only m s (fun x => forall y, (y < m)%nat -> top m v y -> reals totals x <= reals totals y).
  Proof using.
    intros v [_ Hfits _ _ _] [Hpays _] x Hx [Hvalued Hlowest]%(Hpays x Hx) y _ Htop.
    apply (proj1 (is_lowest_spec _ _ _) Hlowest), in_select. rewrite is_lowest_spec. split.
    - apply in_support. exact (Rlt_le_trans _ _ _ Hvalued (Htop x Hx)).
    - intros z Hz%in_support%(positive_fits m)%Htop; [|exact Hfits].
      autorewrite with real. now apply Ropp_le_contravar.
  Qed.

  Lemma check_least_welfare_sound strategies :
    let p := played D strategies in
    strategies_ok D strategies -> is_profile D G p -> equilibrium G p ->
    ensures (check_least_welfare D strategies) (fun _ => worst p).
  Proof using HD HG.
    intros p Hok Hp Hequilibrium. pose proof HG as (_ & _ & _ & Hgame). unfold check_least_welfare.
    destruct (forallb is_leontief _) eqn:Hleontief.
    { apply leontief_worst; auto. intros i Hi%(all_agents D G _ i HG Hleontief).
      unfold is_leontief, taste_of in *. now destruct (taste _) as [[]| |]. }
    passed as Hlinear. apply (ensures_weaken _ _ _ (check_conduct_sound _ _ _ _ Hok)).
    intros _ Hconduct. apply linear_worst; auto.
    - intros i Hi%(all_agents D G _ i HG Hlinear).
      unfold is_linear, taste_of in *. now destruct (taste _) as [[]| |].
    - intros i Hi x Hx Hpaid y. rewrite <- !total_values_spec. revert y.
      exact (least_useful_sound _ _ _ _ _ _ (agent_ok D G i HD HG Hi)
               (Hconduct G HG Hp i Hi) x Hx Hpaid).
  Qed.

  Lemma check_worst_sound strategies :
    let p := played D strategies in
    strategies_ok D strategies ->
    ensures (check_worst D strategies)
      (fun d => capped D = false /\ worst p /\ distribution G p = reals d).
  Proof using HD HG.
    intros p Hok. passed as Hcaps%Bool.negb_true_iff. step check_profile_sound as d Hd.
    destruct (Hd G HG) as [Hp Hsums]. step check_conduct_sound as ? Hconduct.
    assert (Hequilibrium : is_equilibrium D G p).
    { apply is_equilibrium_iff. split; [exact Hp|]. intros i Hi.
      apply (latitude_spec D G p d); auto. intros x _. now rewrite <- Hsums. }
    unfold is_equilibrium in Hequilibrium. rewrite Hcaps in Hequilibrium.
    now step check_least_welfare_sound as ? Hworst.
  Qed.

  Lemma check_anarchy_sound greatest stated :
    let p := played D (fst stated) in
    let least := welfare (taste_of D) (values_of D) G (distribution G p) in
    forallb has_benefit (entries D) = true -> strategies_ok D (fst stated) ->
    ensures (check_anarchy D greatest stated) (fun _ =>
      capped D = false /\ worst p /\ 0 < least /\ Q2R (snd stated) * least = Q2R greatest).
  Proof using HD HG.
    intros p least Hmodels Hok. step check_worst_sound as d (Hcaps & Hworst & Hd).
    passed as Hprice. autorewrite with real in Hprice.
    rewrite (welfare_of_spec D G), <- Hd in Hprice; auto; [now split|].
    unfold is_distribution. rewrite Hcaps, <- Hd.
    apply distribution_divides; [apply HG | apply Hworst].
  Qed.
End Described.

(** Tests of the definitions of extensions.v, from both sides, as ../pins.v tests the paper's. The
    games are made up. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import extensions theory.sums theory.conditions theory.rules theory.games.
From Aliquot Require Import theory.powers results.equilibria results.distances results.caps.
Import ListNotations.

(** * Without caps *)

(** Two agents hold 3/4 and 1/4. For [Concave], g is the square root. *)
Definition values : nat -> Amounts := table [[2; 1; 0]; [0; 2; 1]].

Definition utility_of (taste : Taste) : nat -> Amounts -> Amounts -> R :=
  match taste with Basic model => standard_utility model | Ces k => ces k | L2 => l2 end.

Inductive Mixture := BothCes | BothL2 | ConcaveAndLinear.

Definition tastes (mixture : Mixture) (i : nat) : Taste :=
  match mixture, i with
  | BothCes, _ => Ces 2
  | BothL2, _ => L2
  | ConcaveAndLinear, O => Basic Concave
  | ConcaveAndLinear, _ => Basic Linear
  end.

Definition game (mixture : Mixture) : Game :=
  {| agents := 2; alternatives := 3; share := amounts [3/4; 1/4];
     utility := fun i => utility_of (tastes mixture i) 3 (values i) |}.

Lemma pin_mixed_game mixture : mixed_game_of (tastes mixture) values (game mixture).
Proof.
  split; [split; [each|]; numbers|]. intros i Hi.
  assert (Hv : valuation 3 (values i)) by (revert i Hi; each; check_valuation 1%nat).
  destruct mixture; [now split|now split|]. destruct i; now apply standard_has_utility.
Qed.

Inductive Play := Squares | EqualGaps | Halves.

Definition payments (play : Play) : Profile :=
  match play with
  | Squares   => table [[3/4;    0; 0]; [0; 1/5; 1/20]]
  | EqualGaps => table [[2/3; 1/12; 0]; [0; 1/4;    0]]
  | Halves    => table [[1/2;  1/4; 0]; [0; 1/4;    0]]
  end.

Lemma pin_mixed_profiles mixture play : profile (game mixture) (payments play).
Proof. destruct play; check_profile. Qed.

(** Checks the rule for every payment, against every alternative. *)
Ltac check_payments :=
  each; cbn [tastes taste_may_pay may_pay]; unfold top, least_funded, lowest_open, level;
  solve [intros Hpaid; exfalso; revert Hpaid; numbers
        | intros _; try (split; [numbers|]); each; intros;
          solve [numbers | exfalso; cbn in *; lra]].

(** The first agent should not pay for [x], as a comparison with [y] shows. *)
Ltac refute Hrules x y :=
  destruct (Hrules 0%nat Nat.lt_0_2 x ltac:(cbn; lia) ltac:(numbers)) as [_ Hlowest];
  exfalso; eapply Rle_not_lt; [apply (Hlowest y); solve [cbn; lia|numbers|discriminate]|];
  cbn [tastes level]; numbers.

Ltac decide_plays :=
  intros play; rewrite (mixed_equilibria _ _ _ _ (pin_mixed_game _) (pin_mixed_profiles _ _));
  split;
  [ intros Hrules;
    destruct play; solve [reflexivity | refute Hrules 0%nat 1%nat | refute Hrules 1%nat 0%nat]
  | intros ->; each; check_payments ].

Theorem pin_ces : forall play, equilibrium (game BothCes) (payments play) <-> play = Squares.
Proof. decide_plays. Qed.

Theorem pin_l2 : forall play, equilibrium (game BothL2) (payments play) <-> play = EqualGaps.
Proof. decide_plays. Qed.

Theorem pin_mixed :
  forall play, equilibrium (game ConcaveAndLinear) (payments play) <-> play = Halves.
Proof. decide_plays. Qed.

(** * Utilities *)

Lemma power_half a : 0 <= a -> power a (1 / 2) = sqrt a.
Proof.
  intros [Ha| <-]; [|now rewrite power_zero_base, sqrt_0].
  rewrite power_pos_base, <- Rpower_sqrt by assumption. f_equal. lra.
Qed.

Definition sample : Amounts := amounts [9/25; 16/25; 0].

Theorem pin_ces_utility : utility (game BothCes) 0 sample = 2.
Proof.
  cbn. replace (1 - 1 / (1 + 1)) with (1 / 2) by lra. rewrite !power_half by lra.
  rewrite (sqrt_lem_1 (9/25) (3/5)), (sqrt_lem_1 (16/25) (4/5)); lra.
Qed.

Theorem pin_l2_utility : utility (game BothL2) 0 sample = - 2 * (23/75) ^ 2.
Proof. cbn. unfold l2. numbers. Qed.

(** For the exponent 2, [lp] is minus the Euclidean distance. *)
Theorem pin_lp_utility m v d : lp 2 m v d = - sqrt (- l2 m v d).
Proof.
  unfold lp, l2. rewrite power_half, Ropp_involutive by (apply sum_nonneg; auto using power_nonneg).
  do 2 f_equal. apply sum_ext. intros x _. rewrite <- pow2_abs.
  destruct (Rabs_pos (d x - peak m v x)) as [Hpos| <-]; [|rewrite power_zero_base; ring].
  now rewrite power_pos_base, <- Rpower_pow.
Qed.

(** * With caps

    Two concave agents hold 1/2 each. One values the alternatives 0 and 1, the other 0 and 2. *)

Definition neighbours : nat -> Amounts := table [[1; 1; 0]; [1; 0; 1]].
Definition town : Game := standard_game Concave 2 3 (amounts [1/2; 1/2]) neighbours.
Definition concave : nat -> Taste := fun _ => Basic Concave.

Lemma pin_town : mixed_game_of concave neighbours town.
Proof. apply (standard_game_of Concave); [each; numbers|numbers|each; check_valuation 0%nat]. Qed.

Definition first_capped : Caps := fun x => match x with O => Some (1/5) | _ => None end.
Definition all_capped : Caps := fun _ => Some (1/5).

Definition shared   : Profile := table [[1/10;  2/5; 0]; [1/10; 0; 2/5]].
Definition lopsided : Profile := table [[ 1/5; 3/10; 0]; [   0; 0; 1/2]].
Definition thrifty  : Profile := table [[1/10;  1/5; 0]; [1/10; 0; 1/5]].

Ltac check_capped_profile :=
  split;
  [ each; (eexists; split; [|split; [each; numbers|reflexivity]]; numbers)
  | intros x c; revert x; each; intros [= <-]; numbers ].

Ltac check_full := unfold full, first_capped, all_capped; f_equal; numbers.

Lemma town_equilibria caps p :
  capped_profile town caps p ->
  capped_equilibrium town caps p <->
  forall i, (i < 2)%nat ->
    capped_condition (Basic Concave) 3 caps (share town i) (neighbours i) (p i)
      (distribution town p).
Proof. now apply (capped_equilibria _ _ _ caps p pin_town). Qed.

(** Money may be kept if all that she values is full, and not otherwise. *)
Theorem pin_keeping : capped_equilibrium town all_capped thrifty.
Proof.
  apply town_equilibria; [check_capped_profile|]. intros i _. left. left.
  each; intros _; check_full.
Qed.

Theorem pin_hoarding :
  capped_profile town first_capped thrifty /\ ~ capped_equilibrium town first_capped thrifty.
Proof.
  assert (Hp : capped_profile town first_capped thrifty) by check_capped_profile.
  split; [assumption|]. rewrite town_equilibria by assumption. intros Hrules.
  destruct (Hrules 0%nat Nat.lt_0_2) as [[Hfull|(x & _ & _ & [])]|[Hall _]].
  - discriminate (Hfull 1%nat ltac:(lia) ltac:(numbers)).
  - revert Hall. numbers.
Qed.

Theorem pin_over_cap : ~ capped_profile town all_capped shared.
Proof. intros [_ Hwithin]. generalize (Hwithin 1%nat _ ltac:(cbn; lia) eq_refl). numbers. Qed.

(** The full alternative has the amount 1/5 and the price 2/5. *)
Theorem pin_prices : has_prices concave neighbours town first_capped shared.
Proof.
  split; [check_capped_profile|]. exists (fun _ => Some (2/5)). split.
  - each; [right|left; f_equal; numbers..]. split; [check_full|intros price [= <-]; numbers].
  - intros i Hi. eexists. split; [reflexivity|].
    assert (Hvalued : pays_only 3 (shared i) (fun x => 0 < neighbours i x))
      by (revert i Hi; each; each; numbers).
    split.
    + intros x Hx Hvx%(Hvalued x Hx). destruct (Rlt_dec _ _); lra.
    + intros y price _ Hay [= <-]. split; [clear - Hi; revert i Hi; each; numbers|].
      intros x Hx Hvx%(Hvalued x Hx). eexists. split; [reflexivity|].
      repeat destruct (Rlt_dec _ _); lra.
Qed.

(** Either agent can pay for the capped alternative, so not every equilibrium has prices. *)
Theorem pin_no_prices :
  capped_equilibrium town first_capped lopsided /\
  ~ has_prices concave neighbours town first_capped lopsided.
Proof.
  split.
  - apply town_equilibria; [check_capped_profile|].
    assert (Hfull : full first_capped (distribution town lopsided) 0) by check_full.
    each; right; (split; [numbers|]); each; unfold lowest_open, level;
      solve [intros Hpaid; exfalso; revert Hpaid; numbers
            | intros _; split; [numbers|]; each; solve [tauto|numbers]].
  - intros Hpriced.
    generalize (priced_uniqueness _ _ _ pin_town _ _ pin_prices _ Hpriced 1%nat ltac:(cbn; lia)).
    numbers.
Qed.

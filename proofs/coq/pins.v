(** Tests of the definitions. A definition that was too weak would let more profiles be equilibria,
    and one that was too strong would let fewer. So one game is given each model in turn, and of
    five profiles we prove just which are equilibria. Some utilities are then computed. *)

From Coq Require Import Lia Lra.
From Aliquot Require Import definitions theory.conditions theory.characterisation.
From Aliquot Require Import theory.shapes theory.games.
Import ListNotations.

(** * The game *)

(** Two agents hold 3/4 and 1/4. For [Concave], g is the square root; for [Convex], the square. *)
Definition values : nat -> Amounts := table [[2; 1; 0]; [0; 2; 1]].
Definition game (model : Model) : Game := standard_game model 2 3 (amounts [3/4; 1/4]) values.

Theorem pin_game model : game_of model values (game model).
Proof. apply standard_game_of; [each; numbers|numbers|each; check_valuation 1%nat]. Qed.

Inductive Play := Favourites | Proportional | Even | Together | WithinPeaks.

Definition payments (play : Play) : Profile :=
  match play with
  | Favourites   => table [[3/4;    0; 0]; [0;  1/4;   0]]
  | Proportional => table [[4/7; 5/28; 0]; [0; 3/28; 1/7]]
  | Even         => table [[3/8;  3/8; 0]; [0;    0; 1/4]]
  | Together     => table [[  0;  3/4; 0]; [0;  1/4;   0]]
  | WithinPeaks  => table [[2/3; 1/12; 0]; [0;    0; 1/4]]
  end.

(** So a play that is no equilibrium fails only because an agent can gain. *)
Theorem pin_profiles model play : profile (game model) (payments play).
Proof. destruct play; check_profile. Qed.

(** * Equilibria *)

(** Checks the condition for every payment, against every alternative. *)
Ltac accept :=
  apply (equilibrium_iff _ _ _ _ (pin_game _) (pin_profiles _ _)); each; each;
  cbn [may_pay]; unfold top, critical, least_funded, leads_by, within_peak;
  solve [numbers | intros Hpaid; exfalso; revert Hpaid; numbers
        | intros _; try (split; [numbers|]); each; solve [numbers|congruence]].

(** The first agent should not pay for [x], as a comparison with [y] or with her peak shows. *)
Ltac refute x y :=
  rewrite (equilibrium_iff _ _ _ _ (pin_game _) (pin_profiles _ _)); intros Hall; exfalso;
  generalize (Hall 0%nat Nat.lt_0_2 x ltac:(cbn; lia) ltac:(numbers)); cbn [may_pay];
  lazymatch goal with
  | |- top _ _ _ -> _ => intros Htop; generalize (Htop y ltac:(cbn; lia))
  | |- within_peak _ _ _ _ -> _ => unfold within_peak
  | |- leads_by _ _ _ _ _ -> _ =>
      intros [_ Hleads]; generalize (Hleads y ltac:(cbn; lia) ltac:(numbers) ltac:(lia))
  | _ => intros [_ Hleast]; generalize (Hleast y ltac:(cbn; lia))
  end; numbers.

Ltac decide_plays :=
  intros play; split;
  [ destruct play; solve [auto | refute 0%nat 1%nat | refute 1%nat 0%nat]
  | intuition subst; accept ].

Theorem pin_linear : forall play, equilibrium (game Linear) (payments play) <-> play = Favourites.
Proof. decide_plays. Qed.

Theorem pin_leontief :
  forall play, equilibrium (game Leontief) (payments play) <-> play = Proportional.
Proof. decide_plays. Qed.

Theorem pin_cobb_douglas :
  forall play, equilibrium (game CobbDouglas) (payments play) <-> play = Proportional.
Proof. decide_plays. Qed.

Theorem pin_concave : forall play, equilibrium (game Concave) (payments play) <-> play = Even.
Proof. decide_plays. Qed.

Theorem pin_convex : forall play, equilibrium (game Convex) (payments play) <-> play = Together.
Proof. decide_plays. Qed.

Theorem pin_l1 :
  forall play, equilibrium (game L1) (payments play) <-> play = Proportional \/ play = WithinPeaks.
Proof. decide_plays. Qed.

(** * Utilities of the first agent

    The third alternative gets nothing, which must not harm her, as she does not value it. *)

Definition sample : Amounts := amounts [9/25; 16/25; 0].

(** Computes a utility, deciding on the way which values and amounts are positive. *)
Ltac evaluate :=
  cbn; unfold power, peak, square; cbn;
  repeat (destruct (Rlt_dec _ _); try lra; cbn).

Theorem pin_linear_utility : utility (game Linear) 0 sample = 34/25.
Proof. numbers. Qed.

Theorem pin_leontief_utility : utility (game Leontief) 0 sample = 9/50.
Proof. evaluate. unfold Rmin. repeat destruct (Rle_dec _ _); lra. Qed.

Theorem pin_cobb_douglas_utility : utility (game CobbDouglas) 0 sample = (9/25) ^ 2 * (16/25).
Proof.
  evaluate. replace 2 with (1 + 1) by ring. rewrite Rpower_plus, !Rpower_1 by assumption. ring.
Qed.

Theorem pin_cobb_douglas_zero : utility (game CobbDouglas) 0 (amounts [0; 1/2; 1/2]) = 0.
Proof. evaluate. Qed.

Theorem pin_concave_utility : utility (game Concave) 0 sample = 7/5.
Proof. evaluate. rewrite (sqrt_lem_1 (9/25) (3/5)), (sqrt_lem_1 (16/25) (4/5)); lra. Qed.

Theorem pin_convex_utility : utility (game Convex) 0 sample = 337/625.
Proof. evaluate. Qed.

Theorem pin_l1_utility : utility (game L1) 0 sample = - 46/75.
Proof. cbn. unfold l1. evaluate. split_Rabs; lra. Qed.

(** * Fair shares *)

(** Paying all for her favourite secures the first agent 3/2, and this play gives her 1. *)
Theorem pin_unfair : ~ individual_fair_share (game Linear) (payments Together).
Proof.
  intros Hfair. assert (Hsecures : can_secure (game Linear) 0 (3/2)).
  { exists (payments Favourites 0%nat). split; [apply pin_profiles, Nat.lt_0_2|].
    intros q Hq. destruct (Hq 1%nat Nat.lt_1_2) as [Hnonneg _]. cbn in Hnonneg.
    generalize (Hnonneg 0%nat ltac:(lia)), (Hnonneg 1%nat ltac:(lia)). numbers. }
  generalize (Hfair 0%nat _ Nat.lt_0_2 Hsecures). numbers.
Qed.

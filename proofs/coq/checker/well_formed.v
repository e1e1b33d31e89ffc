(** What the reader guarantees of a claim, and the rules rely on. *)

From Coq Require Import QArith.
From Aliquot Require Import extensions theory.rules checker.claims checker.vectors.
Open Scope R_scope.

Record entry_ok (m : nat) (has_caps : bool) (e : Entry) : Prop := {
  weight_positive : 0 < Q2R (weight e);
  values_fit : fits m (values e);
  values_valuation : valuation m (reals (values e));
  elasticity_ok : forall k, taste e = Ces k -> (2 <= k)%nat;
  caps_taken : has_caps = true -> takes_caps (taste e)
}.

Definition game_ok (D : Description) : Prop :=
  entries D <> nil /\ Forall (entry_ok (length (names D)) (capped D)) (entries D).

Definition strategies_ok (D : Description) (strategies : list Vector) : Prop :=
  length strategies = length (entries D) /\ Forall (fits (length (names D))) strategies.

Record findings_ok (D : Description) (F : Findings) : Prop := {
  audited_fits : fits (length (names D)) (audited F);
  audited_profile_ok : forall l, audited_profile F = Some l -> strategies_ok D l;
  dominated_by_fits : forall e, dominated_by F = Some e -> fits (length (names D)) e;
  slopes_ok : strategies_ok D (slopes F);
  optimum_fits : fits (length (names D)) (optimum F);
  optimum_slopes_ok : strategies_ok D (optimum_slopes F);
  worst_ok : forall pair, worst_and_price F = Some pair -> strategies_ok D (fst pair)
}.

Definition program_ok (P : Program) : Prop :=
  let n := length (bounds P) in
  fits n (costs P) /\ Forall (fun c => fits n (terms c)) (constraints P).

Definition well_formed (claim : Claim) : Prop :=
  match claim with
  | Equilibrium D d strategies _ factor =>
      game_ok D /\ fits (length (names D)) d /\ strategies_ok D strategies /\
      forall f, factor = Some f -> 1 <= Q2R f
  | NotEquilibrium D strategies k better =>
      game_ok D /\ strategies_ok D strategies /\
      (k < length (entries D))%nat /\ fits (length (names D)) better
  | NotDecomposable D d _ _ => game_ok D /\ fits (length (names D)) d
  | Audit D F => game_ok D /\ findings_ok D F
  | Cycle D profiles => game_ok D /\ profiles <> nil /\ Forall (strategies_ok D) profiles
  | LpOptimal P _ _ _ | LpInfeasible P _ | LpUnbounded P _ _ => program_ok P
  end.

(** The rule for the claim "equilibrium", and its soundness. *)

From Coq Require Import QArith String.
From Aliquot Require Import extensions checker.claims checker.results checker.fractions.
From Aliquot Require Import checker.vectors checker.well_formed checker.games checker.caps.
From Aliquot Require Import checker.strategies checker.conduct checker.payable checker.prices.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition check_equilibrium (D : Description) (d : Vector) (strategies : list Vector)
    (prices : option PriceList) (factor : option Q) :=
  let* sums := within (Key "profile") (check_profile D strategies) in
  let* _ := within (Key "distribution")
    (require_each D (fun x => get sums x =? get d x) "gets another amount from the profile") in
  let* _ := within (Key "profile") (check_conduct D "she" (latitude D d) strategies) in
  let* _ := if_present prices (check_prices D d strategies) in
  if_present factor (check_factor D d).

(** * Soundness *)

Lemma check_equilibrium_sound D d strategies prices factor :
  well_formed (Equilibrium D d strategies prices factor) ->
  ensures (check_equilibrium D d strategies prices factor)
    (fun _ => is_true (Equilibrium D d strategies prices factor)).
Proof.
  intros (HD & Hfits & Hstrategies & Hfactor). step check_profile_sound as sums Hsums.
  step require_each_ensures as ? Hsame. step check_conduct_sound as ? Hconduct.
  step (if_present_ensures _ _ _ (fun listed _ => check_prices_sound D d _ listed HD Hstrategies))
    as ? Hprices.
  apply (ensures_weaken _ _ _
           (if_present_ensures _ _ _ (fun f _ => check_factor_sound D d f Hfits))).
  intros _ Hspent. apply in_every_game_intro; [exact HD|]. intros G HG.
  destruct (Hsums G HG) as [Hprofile Hadds_up]. pose proof HG as (_ & Hm & _).
  assert (Hd : adds_up_to G (played D strategies) (reals d)).
  { intros x Hx. rewrite Hadds_up. apply eqb_true, Hsame. now rewrite <- Hm. }
  split; [|split; [exact Hd | split]].
  - apply is_equilibrium_iff. split; [exact Hprofile|]. intros i Hi.
    apply (latitude_spec D G _ d); auto.
  - destruct prices as [listed|]; [|easy]. intros _. now apply (Hprices listed).
  - auto.
Qed.

(** The rule for the claim "equilibrium", and its soundness. *)

From Coq Require Import QArith String.
From Aliquot Require Import definitions theory.conditions theory.characterisation.
From Aliquot Require Import checker.claims checker.results checker.text checker.fractions.
From Aliquot Require Import checker.vectors checker.well_formed checker.games checker.strategies.
From Aliquot Require Import checker.payable.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

Definition alternative (D : Description) (x : nat) : string := quote (nth x (names D) "").

Definition check_same (D : Description) (d claimed : Vector) : result unit :=
  match find (fun x => negb (get d x =? get claimed x)) (below (size (names D))) with
  | Some x => not_proved ("the profile gives " ++ alternative D x ++ " another amount")
  | None => Ok tt
  end.

Definition check_payments (D : Description) (allowed : nat -> bool) (s : Vector) : result unit :=
  match find (fun x => negb (allowed x)) (support s) with
  | Some x => not_proved ("she would gain by moving money away from " ++ alternative D x)
  | None => Ok tt
  end.

Definition check_equilibrium (D : Description) (d : Vector) (strategies : list Vector) :=
  let* sums := check_profile D strategies in
  let* _ := within (Key "distribution") (check_same D sums d) in
  let all := total_weight D in
  for_each (fun k '(e, s) =>
              in_profile k (check_payments D (payable (model D) (weight e / all) (values e) d) s))
           (zip (entries D) strategies).

(** * Soundness *)

Local Open Scope R_scope.

Lemma check_same_sound D d claimed :
  ensures (check_same D d claimed)
    (fun _ => forall x, (x < length (names D))%nat -> reals d x = reals claimed x).
Proof.
  unfold check_same. destruct (find _ _) eqn:Hnone; [easy|]. intros x Hx.
  apply eqb_true, Bool.negb_false_iff, (find_none _ _ Hnone).
  rewrite below_seq, size_length. apply in_seq. auto with arith.
Qed.

Lemma check_payments_sound D allowed s :
  ensures (check_payments D allowed s) (fun _ => forall x, 0 < reals s x -> allowed x = true).
Proof.
  unfold check_payments. destruct (find _ _) eqn:Hnone; [easy|].
  intros x Hx%in_support. now apply Bool.negb_false_iff, (find_none _ _ Hnone).
Qed.

Lemma check_equilibrium_sound D d strategies :
  well_formed (Equilibrium D d strategies) ->
  ensures (check_equilibrium D d strategies) (fun _ => is_true (Equilibrium D d strategies)).
Proof.
  intros [HD Hstrategies]. step check_profile_sound as sums Hsums. step check_same_sound as ? Hsame.
  eapply ensures_weaken.
  { apply (for_each_ensures _ _ (fun _ '(e, s) => forall x, 0 < reals s x ->
             payable (model D) (weight e / total_weight D) (values e) d x = true)).
    intros k [e s] _. do 2 apply ensures_within. apply check_payments_sound. }
  cbn beta. intros _ Hpayable. apply in_every_game_intro; [exact HD|]. intros G HG.
  destruct (Hsums G HG) as [Hprofile Hadds_up]. pose proof HG as (Hn & Hm & _ & Hgame).
  assert (Hd : adds_up_to G (played D strategies) (reals d)).
  { intros x Hx. rewrite Hadds_up. apply Hsame. now rewrite <- Hm. }
  split; [|exact Hd]. apply (equilibrium_iff _ _ _ _ Hgame Hprofile). intros i Hi x Hx Hpaid.
  apply (may_pay_ext _ _ _ _ (reals d)); [symmetry; auto | exact Hx |].
  pose proof (proj1 (proj1 Hgame) i Hi) as Hshare. rewrite Hm, (share_described D) in * by easy.
  rewrite Hn in Hi. destruct (entry_of_ok D i HD Hi) as [_ Hfits Hvaluation].
  apply (payable_spec _ _ Hfits Hvaluation _ _ _ _ Hshare).
  exact (Hpayable _ _ (proj2 (zip_entries D _ Hstrategies) _ (owner_lt _ _ Hi)) x Hpaid).
Qed.

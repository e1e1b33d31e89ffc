(** What a rule leaves an agent free to do, and the test that all agents keep to that. *)

From Coq Require Import QArith String.
From Aliquot Require Import extensions theory.conditions.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.vectors.
From Aliquot Require Import checker.well_formed checker.games checker.caps checker.strategies.
Local Open Scope string_scope.
Local Open Scope exact_scope.

(** * Rules *)

(** An agent who is bound may pay only for what she values, and of that only for the [payable]. *)
Inductive Latitude := Free | Bound (payable : nat -> bool) (may_keep : bool).

Definition check_latitude (D : Description) (who : string) (L : Latitude) (w : Q) (v s : Vector) :=
  match L with
  | Free => Ok tt
  | Bound payable may_keep =>
      let* _ := require_all (fun x => (0 <? get v x) && payable x)
                  (fun x => who ++ " would gain by moving money away from " ++ alternative D x)
                  (support s) in
      require may_keep || negb (capped D) || (add_up s =? w)
        else not_proved (who ++ " would gain by spending money that she keeps") in
      Ok tt
  end.

(** [latitude] is given the share of an agent, and her entry. *)
Definition check_conduct D who (latitude : Q -> Entry -> Latitude) (strategies : list Vector) :=
  let all := total_weight D in
  for_each (fun k '(e, s) =>
              let w := weight e / all in
              within (Index k) (check_latitude D who (latitude w e) w (values e) s))
           (zip (entries D) strategies).

(** * Soundness *)

Local Open Scope R_scope.

Definition keeps_to (L : Latitude) (m : nat) (w : R) (v s : Amounts) : Prop :=
  match L with
  | Free => True
  | Bound payable may_keep =>
      pays_only m s (fun x => 0 < v x /\ payable x = true) /\ (sum m s = w \/ may_keep = true)
  end.

Definition agent_keeps_to D G (latitude : Q -> Entry -> Latitude) (p : Profile) (i : nat) : Prop :=
  let e := entry_of D i in
  keeps_to (latitude (weight e / total_weight D)%exact e)
    (alternatives G) (share G i) (values_of D i) (p i).

Lemma check_latitude_sound D who L w v s :
  ensures (check_latitude D who L w v s) (fun _ =>
    forall m, fits m s -> spends D m (Q2R w) (reals s) -> keeps_to L m (Q2R w) (reals v) (reals s)).
Proof.
  destruct L as [|payable may_keep]; [easy|]. step require_all_ensures as ? Hpayable.
  passed as Hspent. intros m Hfits [_ _ Hall]. split.
  - intros x _ Hx%in_support%Hpayable. now autorewrite with real in Hx.
  - destruct may_keep, (capped D); auto. left. rewrite <- add_up_sum by easy. now apply eqb_true.
Qed.

Lemma check_conduct_sound D who latitude strategies :
  strategies_ok D strategies ->
  ensures (check_conduct D who latitude strategies) (fun _ =>
    forall G, describes D G -> is_profile D G (played D strategies) ->
    forall i, (i < agents G)%nat -> agent_keeps_to D G latitude (played D strategies) i).
Proof.
  intros Hstrategies. eapply ensures_weaken.
  { apply (for_each_ensures _ _ (fun _ '(e, s) => let w := (weight e / total_weight D)%exact in
             forall m, fits m s -> spends D m (Q2R w) (reals s) ->
             keeps_to (latitude w e) m (Q2R w) (reals (values e)) (reals s))).
    intros k [e s] _. apply ensures_within. apply check_latitude_sound. }
  cbn beta. intros _ Hall G HG [Hspends _]%is_profile_iff i Hi. specialize (Hspends i Hi).
  unfold agent_keeps_to. rewrite (share_described D) in * by easy.
  destruct HG as (Hn & Hm & _). rewrite Hn in Hi. apply owner_lt in Hi.
  apply (Hall _ _ (proj2 (zip_entries D _ Hstrategies) _ Hi)); [|exact Hspends].
  rewrite Hm. now apply strategy_fits.
Qed.

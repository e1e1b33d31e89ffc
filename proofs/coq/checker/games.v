(** From the entries of a description to the agents of the games that it describes. *)

From Coq Require Import QArith Qreals Lia Lra.
From Aliquot Require Import extensions theory.sums theory.list_sums theory.games.
From Aliquot Require Import checker.claims checker.results checker.fractions checker.well_formed.
Open Scope R_scope.

Definition copies (e : Entry) : Q := inject_Z (Zpos (count e)).

Definition total_weight (D : Description) : Q :=
  total (fun e => copies e * weight e)%exact (entries D).

Lemma copies_positive e : 0 < Q2R (copies e).
Proof. unfold copies. rewrite Q2R_integer. now apply IZR_lt. Qed.

Lemma owner_lt l : forall i, (i < population l)%nat -> (owner l i < length l)%nat.
Proof.
  induction l as [|e l IH]; cbn [population owner length]; intros i Hi; [lia|].
  destruct (Nat.ltb_spec i (Pos.to_nat (count e))); [lia|].
  apply -> Nat.succ_lt_mono. apply IH. lia.
Qed.

Lemma owner_first e l i : (i < Pos.to_nat (count e))%nat -> owner (e :: l) i = O.
Proof. cbn [owner]. now intros ->%Nat.ltb_lt. Qed.

Lemma owner_later e l i : owner (e :: l) (Pos.to_nat (count e) + i) = S (owner l i).
Proof. cbn [owner]. rewrite (proj2 (Nat.ltb_ge _ _)) by lia. do 2 f_equal. lia. Qed.

Lemma owner_onto l :
  forall k, (k < length l)%nat -> exists i, (i < population l)%nat /\ owner l i = k.
Proof.
  induction l as [|e l IH]; cbn [population length]; intros [|k] Hk; try lia.
  - exists O. split; [|apply owner_first]; lia.
  - destruct (IH k) as (i & Hi & <-); [lia|].
    exists (Pos.to_nat (count e) + i)%nat. split; [lia | apply owner_later].
Qed.

(** A sum over agents is a sum over entries. *)
Lemma sum_owner D f :
  sum (population (entries D)) (fun i => f (owner (entries D) i)) =
  sum (length (entries D)) (fun k => Q2R (copies (entry D k)) * f k).
Proof.
  unfold entry. revert f. induction (entries D) as [|e l IH]; intros f; [easy|].
  cbn [population length]. rewrite sum_split, sum_first. cbn [nth]. f_equal.
  - rewrite (sum_ext _ _ (fun _ => f O)) by (intros i Hi; now rewrite owner_first).
    unfold copies. now rewrite sum_const, Q2R_integer, INR_IZR_INZ, positive_nat_Z.
  - rewrite <- (IH (fun k => f (S k))). apply sum_ext. intros i _. now rewrite owner_later.
Qed.

Lemma total_over_agents D (f : Entry -> Q) :
  Q2R (total (fun e => copies e * f e)%exact (entries D)) =
  sum (population (entries D)) (fun i => Q2R (f (entry_of D i))).
Proof.
  unfold entry_of. rewrite (sum_owner D (fun k => Q2R (f (entry D k)))), total_sum_over.
  erewrite sum_over_nth. apply sum_ext. intros k _. apply Q2R_mult.
Qed.

Lemma entry_at_ok D k :
  game_ok D -> (k < length (entries D))%nat -> entry_ok (length (names D)) (capped D) (entry D k).
Proof. intros [_ Hall]. now apply (proj1 (Forall_nth _ _) Hall). Qed.

Lemma entry_of_ok D i :
  game_ok D -> (i < population (entries D))%nat ->
  entry_ok (length (names D)) (capped D) (entry_of D i).
Proof. intros HD Hi%owner_lt. now apply entry_at_ok. Qed.

Lemma agent_ok D G i :
  game_ok D -> describes D G -> (i < agents G)%nat ->
  entry_ok (alternatives G) (capped D) (entry_of D i).
Proof. intros HD (-> & -> & _). now apply entry_of_ok. Qed.

Lemma all_agents D G test i :
  describes D G -> forallb test (entries D) = true -> (i < agents G)%nat ->
  test (entry_of D i) = true.
Proof. intros [-> _] Hall Hi%owner_lt. now apply (proj1 (forallb_forall _ _) Hall), nth_In. Qed.

Lemma share_described D G i :
  describes D G -> (i < agents G)%nat ->
  share G i = Q2R (weight (entry_of D i) / total_weight D)%exact.
Proof.
  intros (Hn & _ & Hshare & _) Hi. unfold total_weight.
  now rewrite (Hshare i Hi), Q2R_divide, total_over_agents, Hn.
Qed.

(** * Every description has a game *)

Definition some_utility (t : Taste) : nat -> Amounts -> Amounts -> R :=
  match t with Basic model => standard_utility model | Ces k => ces k | L2 => l2 end.

Lemma described_game_exists D : game_ok D -> exists G, describes D G.
Proof.
  intros HD. set (n := population (entries D)). set (w i := Q2R (weight (entry_of D i))).
  assert (Hw : forall i, (i < n)%nat -> 0 < w i) by (intros i Hi; now apply entry_of_ok).
  assert (Htotal : 0 < sum n w).
  { assert (Hn : (0 < n)%nat) by (destruct HD; unfold n; destruct (entries D); cbn; [easy | lia]).
    apply Rlt_le_trans with (w O); [auto | apply term_le_sum; auto using Rlt_le]. }
  exists {| agents := n; alternatives := length (names D); share i := w i / sum n w;
            utility i := some_utility (taste_of D i) (length (names D)) (values_of D i) |}.
  do 3 (split; [easy|]). split; [split|]; cbn [agents share].
  - auto using Rdiv_lt_0_compat.
  - unfold Rdiv. rewrite sum_scale_r. apply Rinv_r. lra.
  - intros i Hi. destruct (entry_of_ok D i HD Hi) as [_ _ Hv Helasticity _].
    fold (taste_of D i) in Helasticity. destruct (taste_of D i) eqn:Htaste; cbn [has_taste].
    1: apply standard_has_utility. all: cbn [utility alternatives]; rewrite ?Htaste; auto.
Qed.

Lemma in_every_game_intro D (P : Game -> Prop) :
  game_ok D -> (forall G, describes D G -> P G) -> in_every_game D P.
Proof. split; auto using described_game_exists. Qed.

Lemma ensures_in_every_game (r : result unit) D (P : Game -> Prop) :
  game_ok D -> (forall G, describes D G -> ensures r (fun _ => P G)) ->
  ensures r (fun _ => in_every_game D P).
Proof. destruct r; [apply in_every_game_intro | easy]. Qed.

(** Benefits are concave, so supergradients show that a distribution maximises a weighted sum of
    them. Also which equilibria have the least welfare. *)

From Coq Require Import Lra FunctionalExtensionality.
From Aliquot Require Import welfare theory.sums theory.profiles theory.conditions theory.valuations.
From Aliquot Require Import theory.responses theory.capped_responses theory.levels theory.leontief.
From Aliquot Require Import theory.characterisation theory.nash_product.

(** * Supergradients *)

Definition supergradient (m : nat) (u : Amounts -> R) (d g : Amounts) : Prop :=
  forall d', (forall x, (x < m)%nat -> 0 <= d' x) ->
    u d' - u d <= sum m (fun x => g x * (d' x - d x)).

Lemma sum_slopes m (g a b : Amounts) :
  sum m (fun x => g x * (a x - b x)) = sum m (fun x => g x * a x) - sum m (fun x => g x * b x).
Proof. rewrite <- sum_minus. apply sum_ext. intros x _. ring. Qed.

Lemma linear_supergradient m v d : supergradient m (linear m v) d v.
Proof. intros d' _. rewrite sum_slopes. apply Rle_refl. Qed.

Lemma leontief_supergradient m v d s :
  valuation m v -> (forall x, (x < m)%nat -> 0 <= s x) -> pays_only m s (critical m v d) ->
  sum m (fun x => s x * v x) = 1 -> supergradient m (leontief m v) d s.
Proof.
  intros Hv Hsigns Hcritical Hsum d' _.
  rewrite <- (Rmult_1_l (_ - _)), <- Hsum, <- sum_scale_r. apply sum_le. intros x Hx.
  destruct (Hsigns x Hx) as [Hpos| <-]; [|lra].
  apply Hcritical, critical_leontief in Hpos as [Hvx ->]; [|assumption..].
  rewrite Rmult_assoc. apply Rmult_le_compat_l; [auto|].
  pose proof (leontief_le m v d' x Hx Hvx) as Hle%le_ratio; [|assumption].
  assert (d x / v x * v x = d x) by (field; lra). lra.
Qed.

Lemma overlap_supergradient m v d g :
  (forall x, (x < m)%nat ->
     0 <= g x <= 1 /\ (d x < peak m v x -> g x = 1) /\ (0 < g x -> d x <= peak m v x)) ->
  supergradient m (overlap m v) d g.
Proof.
  intros Hg d' _. unfold overlap. rewrite <- sum_minus. apply sum_le.
  intros x (Hrange & Hbelow & Habove)%Hg. unfold Rmin.
  destruct (Rtotal_order (d x) (peak m v x)) as [Hlt|[->|Hgt]].
  - rewrite (Hbelow Hlt). do 2 destruct (Rle_dec _ _); lra.
  - do 2 destruct (Rle_dec _ _); nra.
  - replace (g x) with 0 by lra. do 2 destruct (Rle_dec _ _); lra.
Qed.

Lemma supergradient_add m d u g c u' g' total :
  supergradient m u d g -> 0 <= c -> supergradient m u' d g' ->
  (forall x, total x = g x + c * g' x) -> supergradient m (fun a => u a + c * u' a) d total.
Proof.
  intros Hu Hc Hu' Htotal d' Hd'. specialize (Hu d' Hd'). specialize (Hu' d' Hd').
  rewrite (sum_ext _ _ (fun x => g x * (d' x - d x) + c * (g' x * (d' x - d x)))).
  - rewrite sum_plus, sum_scale. nra.
  - intros x _. rewrite Htotal. ring.
Qed.

(** To maximise [u] is the best response of a lone agent who holds the whole budget. *)
Lemma maximal_by_slopes m caps u d g worth d' :
  contributes_within m caps 0 1 d d -> contributes_within m caps 0 1 d' d' ->
  supergradient m u d g -> 0 <= worth -> sum m d = 1 \/ worth = 0 ->
  pays_only m d (fun x => worth <= g x) ->
  (forall y, (y < m)%nat -> ~ full caps d y -> g y <= worth) -> u d' <= u d.
Proof.
  intros Hd Hd' Hg Hworth Hspent Hfunded Hopen.
  assert (Hbest : best_within m caps 0 1 u d d).
  { apply (best_within_by_slopes Hd u g worth); [|assumption..].
    apply supergradient_supports. intros a [Ha _]. apply Hg, Ha. }
  specialize (Hbest d' _ (own_spending Hd')).
  replace (switch d d d') with d' in Hbest by (extensionality x; unfold switch; ring).
  apply Hbest; [split; [|easy]|]; apply Hd'.
Qed.

Section Welfare.
  Variables (t : nat -> Taste) (v : nat -> Amounts) (G : Game).

  Lemma efficient_by_weights (weight : nat -> R) (allowed : Amounts -> Prop) d :
    let total a := sum (agents G) (fun i => weight i * benefit t v G i a) in
    (forall i, (i < agents G)%nat -> 0 < weight i) -> allowed d ->
    (forall other, allowed other -> total other <= total d) -> efficient t v G allowed d.
  Proof.
    intros total Hweights Hd Hmaximal. split; [exact Hd|].
    intros other Hother%Hmaximal [Hall (i & Hi & Hgains)]. apply (Rle_not_lt _ _ Hother).
    apply (sum_lt _ _ _ i); auto using Rmult_le_compat_l, Rmult_lt_compat_l, Rlt_le.
  Qed.

  (** * The worst equilibrium *)

  Lemma game_of_one_taste model :
    mixed_game_of t v G -> (forall i, (i < agents G)%nat -> t i = Basic model) -> game_of model v G.
  Proof.
    intros [HG Htastes] Ht. split; [exact HG|]. intros i Hi. specialize (Htastes i Hi).
    now rewrite Ht in Htastes.
  Qed.

  Lemma benefit_of_taste i d :
    mixed_game_of t v G -> (i < agents G)%nat ->
    (t i = Basic Linear -> benefit t v G i d = linear (alternatives G) (v i) d) /\
    (t i = Basic Leontief -> benefit t v G i d = leontief (alternatives G) (v i) d).
  Proof.
    intros [_ Htastes] Htaste%Htastes. unfold benefit.
    split; intros Ht; rewrite Ht in *; now destruct Htaste as [_ ->].
  Qed.

  Hypothesis (HG : mixed_game_of t v G).

  Lemma leontief_worst p :
    (forall i, (i < agents G)%nat -> t i = Basic Leontief) ->
    equilibrium G p -> worst_equilibrium t v G p.
  Proof.
    intros Ht Hp. split; [exact Hp|]. intros q Hq. right. apply sum_ext. intros i Hi.
    rewrite !(proj2 (benefit_of_taste i _ HG Hi)) by auto. unfold leontief. f_equal.
    apply map_ext_in. intros x [Hx _]%in_valued. f_equal.
    apply (equilibrium_distribution_unique G v); auto using game_of_one_taste, equilibrium_adds_up.
  Qed.

  Definition total_value (x : nat) : R := sum (agents G) (fun i => v i x).

  Lemma linear_welfare p :
    (forall i, (i < agents G)%nat -> t i = Basic Linear) ->
    welfare t v G (distribution G p) =
    sum (agents G) (fun i => sum (alternatives G) (fun x => total_value x * p i x)).
  Proof.
    intros Ht. unfold welfare.
    rewrite (sum_ext _ _ _ (fun i Hi => proj1 (benefit_of_taste i _ HG Hi) (Ht i Hi))).
    unfold linear. rewrite !(sum_swap (agents G)). apply sum_ext. intros x _.
    now rewrite sum_scale_r, sum_scale.
  Qed.

  (** Each agent pays for those of her top alternatives that add least to the welfare. *)
  Lemma linear_worst p :
    let m := alternatives G in
    (forall i, (i < agents G)%nat -> t i = Basic Linear) -> equilibrium G p ->
    (forall i, (i < agents G)%nat -> pays_only m (p i) (fun x =>
       forall y, (y < m)%nat -> top m (v i) y -> total_value x <= total_value y)) ->
    worst_equilibrium t v G p.
  Proof.
    intros m Ht Hp Hleast. split; [exact Hp|]. intros q Hq. rewrite !linear_welfare by exact Ht.
    apply sum_le. intros i Hi. pose proof (proj1 Hq) as Hprofile.
    rewrite (equilibrium_iff Linear v) in Hq by auto using game_of_one_taste.
    destruct (lowest_exists m (fun x => 0 < q i x) total_value) as (z & Hz & Hpaid & Hlowest).
    { exact (pays_somewhere (profile_contributes G q i (proj1 HG) Hprofile Hi)). }
    destruct (proj1 Hp i Hi) as [Hp_signs Hp_sum], (Hprofile i Hi) as [Hq_signs Hq_sum].
    apply Rle_trans with (total_value z * share G i); [rewrite <- Hp_sum | rewrite <- Hq_sum];
      rewrite <- sum_scale; apply sum_le; intros x Hx.
    - destruct (Hp_signs x Hx) as [Hpos| <-]; [|lra].
      apply Rmult_le_compat_r, (Hleast i); auto. now apply (Hq i).
    - destruct (Hq_signs x Hx) as [Hpos| <-]; [|lra]. apply Rmult_le_compat_r; auto.
  Qed.
End Welfare.

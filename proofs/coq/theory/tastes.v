(** The best responses of every taste, gathered. Those without caps are the case in which nothing
    is full and she must spend her whole share. *)

From Coq Require Import Lra.
From Aliquot Require Import extensions theory.conditions theory.rules theory.responses.
From Aliquot Require Import theory.capped_responses theory.levels theory.linear theory.leontief.
From Aliquot Require Import theory.cobb_douglas theory.concave theory.separable theory.l1.
From Aliquot Require Import theory.ces theory.distances.

Lemma taste_valuation {G i taste v} : has_taste G i taste v -> valuation (alternatives G) v.
Proof. destruct taste; now intros [Hv _]. Qed.

Lemma fills_lowest_condition taste m caps w v s d :
  taste <> Basic L1 -> fills_lowest taste m caps w v s d -> capped_condition taste m caps w v s d.
Proof.
  unfold fills_lowest, capped_condition, indifferent. destruct taste as [[]| |]; tauto.
Qed.

(** Where her utility rises with each amount that she values, nothing else makes her indifferent. *)
Lemma fills_lowest_iff taste m caps w v s d :
  match taste with Basic Linear | Basic Concave | Ces _ => True | _ => False end ->
  fills_lowest taste m caps w v s d <-> capped_condition taste m caps w v s d.
Proof.
  destruct taste as [[]|k|]; intros []; (split; [now apply fills_lowest_condition|]).
  all: intros [[Hfull|(x & _ & _ & [])]|Hlowest]; [now left|now right].
Qed.

Lemma taste_best_within G i taste v caps due w s d :
  let m := alternatives G in
  has_taste G i taste v -> takes_caps taste -> due = 0 \/ caps = no_caps ->
  contributes_within m caps due w s d ->
  best_within m caps due w (utility G i) s d <-> capped_condition taste m caps w v s d.
Proof.
  intros m Htaste [Hconvex Hl2] Hway Hc. destruct taste as [[]|k|]; destruct Htaste as [Hv Hu].
  - rewrite Hu, <- fills_lowest_iff by exact I. now apply linear_best_within.
  - rewrite Hu. now apply leontief_best_within.
  - rewrite Hu. now apply cobb_douglas_best_within.
  - destruct Hu as (g & Hincreasing & Hconcave & ->). rewrite <- fills_lowest_iff by exact I.
    now apply concave_best_within.
  - easy.
  - rewrite Hu. now apply l1_best_within.
  - destruct Hu as [Hk ->]. rewrite <- fills_lowest_iff by exact I. now apply ces_best_within.
  - easy.
Qed.

Lemma lowest_open_may_pay taste m w v d x :
  valuation m v -> taste <> Basic Convex -> taste <> Basic L1 ->
  lowest_open taste m no_caps v d x <-> taste_may_pay taste m w v d x.
Proof.
  intros [Hv (z & Hz & Hvz)] Hconvex Hl1. destruct taste as [[]|k|]; try easy.
  2-4: split; intros [Hvx Hleast]; (split; [assumption|]); intros; now apply Hleast.
  unfold lowest_open; simpl. split.
  - intros [Hvx Hleast] y Hy. destruct (Hv y Hy) as [Hvy|Hzero]; [|lra].
    specialize (Hleast y Hy Hvy ltac:(easy)). lra.
  - intros Htop. split; [specialize (Htop z Hz)|intros y Hy%Htop _ _]; lra.
Qed.

Lemma capped_condition_no_caps taste m w v s d :
  valuation m v -> taste <> Basic Convex -> sum m s = w ->
  capped_condition taste m no_caps w v s d <-> taste_condition taste m w v s d.
Proof.
  intros Hv Hconvex Hall.
  assert (Hcares : ~ indifferent taste m no_caps v d).
  { destruct Hv as [_ (z & Hz & Hvz)]. intros [Hfull|(x & _ & Hfull & _)]; [|easy].
    discriminate (Hfull z Hz Hvz). }
  assert (Hsame : taste <> Basic L1 ->
            pays_only m s (lowest_open taste m no_caps v d) <-> taste_condition taste m w v s d).
  { intros Hl1. split; intros Hpays x Hx Hpaid; apply (lowest_open_may_pay taste m w); auto. }
  unfold capped_condition. destruct taste as [[]|k|]; try (rewrite <- Hsame by easy; tauto).
  unfold taste_condition. simpl. tauto.
Qed.

Lemma taste_best_response G i taste v w s d :
  let m := alternatives G in
  has_taste G i taste v -> contributes m w s d ->
  best_response m w (utility G i) s d <-> taste_condition taste m w v s d.
Proof.
  intros m Htaste Hc. pose proof (taste_valuation Htaste) as Hv.
  assert (takes_caps taste \/ taste = Basic Convex \/ taste = L2) as [Hcaps|[->| ->]].
  { destruct taste as [[]|k|]; auto; now left. }
  - rewrite <- (capped_condition_no_caps _ m _ _ _ _ Hv (proj1 Hcaps) (proj2 (own_divides Hc))).
    rewrite best_response_no_caps. apply taste_best_within; auto using contributes_no_caps.
  - destruct Htaste as (_ & g & Hincreasing & Hconvex & ->). now apply convex_best_response.
  - destruct Htaste as [_ ->]. fold m. rewrite l2_best_response by assumption.
    split; intros Hpays x Hx Hpaid; pose proof (own_le_whole Hc x Hx);
      apply (least_gap_lowest m v d x Hv (whole_divides Hc) Hx); try lra; now apply Hpays.
Qed.

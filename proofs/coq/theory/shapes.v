(** Strictly concave and strictly convex functions on [0, 1], without continuity or derivatives. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.valuations.

Lemma convex_opp g : strictly_convex g -> strictly_concave (fun a => - g a).
Proof. intros Hg a b t Ha Hab Hb Ht. specialize (Hg a b t Ha Hab Hb Ht). lra. Qed.

(** * Chords *)

Lemma concave_chord g a b c :
  strictly_concave g -> 0 <= a -> a < b < c -> c <= 1 ->
  (c - b) * g a + (b - a) * g c < (c - a) * g b.
Proof.
  intros Hg Ha Hb Hc. set (t := (c - b) / (c - a)).
  assert (Ht : t * (c - a) = c - b) by (unfold t; field; lra).
  specialize (Hg a c t Ha ltac:(lra) Hc ltac:(nra)).
  replace (t * a + (1 - t) * c) with b in Hg by lra.
  rewrite <- Ht. replace (b - a) with ((1 - t) * (c - a)) by lra. nra.
Qed.

(** Part of a step brings at most that part of the whole step's gain. *)
Lemma convex_part_of_step g a e w :
  strictly_convex g -> 0 <= a -> 0 <= e <= w -> a + w <= 1 ->
  w * (g (a + e) - g a) <= e * (g (a + w) - g a).
Proof.
  intros Hg Ha [[Hpos| <-] [Hpart| ->]] Hw; rewrite ?Rplus_0_r; try lra.
  pose proof (concave_chord _ a (a + e) (a + w) (convex_opp g Hg) Ha ltac:(lra) Hw). lra.
Qed.

(** * Steps of equal length *)

Lemma concave_steps g a b e :
  strictly_concave g -> 0 <= a < b -> 0 < e -> b + e <= 1 -> g (b + e) - g b < g (a + e) - g a.
Proof.
  intros Hg [Ha Hab] He Hb.
  pose proof (concave_chord g a (a + e) (b + e) Hg Ha ltac:(lra) Hb).
  pose proof (concave_chord g a b (b + e) Hg Ha ltac:(lra) Hb).
  apply (Rmult_lt_reg_l (b + e - a)); lra.
Qed.

Lemma convex_steps g a b e :
  strictly_convex g -> 0 <= a < b -> 0 < e -> b + e <= 1 -> g (a + e) - g a < g (b + e) - g b.
Proof.
  intros Hg Hab He Hb. pose proof (concave_steps _ a b e (convex_opp g Hg) Hab He Hb). lra.
Qed.

(** * Tangents *)

(** The line of slope [c] through the graph at [a] is nowhere below the graph. *)
Definition tangent (g : R -> R) (a c : R) : Prop :=
  forall b, 0 <= b <= 1 -> g b - g a <= c * (b - a).

Lemma tangent_antitone g a b c c' :
  0 <= a < b -> b <= 1 -> tangent g a c -> tangent g b c' -> c' <= c.
Proof.
  intros Hab Hb Hc Hc'. specialize (Hc b ltac:(lra)). specialize (Hc' a ltac:(lra)). nra.
Qed.

(** The slope is the supremum of 0 and of the chords to the right. Any chord to the left bounds
    them; at 0 there is none, and the square root shows that there may be no tangent. *)
Lemma concave_tangent g a :
  strictly_increasing g -> strictly_concave g -> 0 < a <= 1 -> {c | 0 <= c /\ tangent g a c}.
Proof.
  intros Hincreasing Hconcave Ha.
  set (chords := fun c => c = 0 \/ exists b, a < b <= 1 /\ c = (g b - g a) / (b - a)).
  assert (Hleft : forall z, 0 <= z < a -> is_upper_bound chords ((g a - g z) / (a - z))).
  { intros z Hz c [->|(b & Hb & ->)].
    - apply le_ratio; [lra|]. assert (g z < g a) by (apply Hincreasing; lra). lra.
    - apply ratio_le_ratio; [lra..|].
      pose proof (concave_chord g z a b Hconcave ltac:(lra) ltac:(lra) ltac:(lra)). lra. }
  destruct (completeness chords) as (c & Hupper & Hleast).
  - eexists. apply (Hleft 0). lra.
  - exists 0. now left.
  - exists c. split; [apply Hupper; now left|].
    intros b Hb. destruct (Rtotal_order b a) as [Hlt|[->|Hgt]]; [|lra|].
    + specialize (Hleast _ (Hleft b ltac:(lra))). apply le_ratio in Hleast; lra.
    + apply Rnot_lt_le. rewrite <- lt_ratio by lra. apply Rle_not_lt, Hupper.
      right. exists b. split; [lra|reflexivity].
Qed.

Lemma concave_slopes g :
  strictly_increasing g -> strictly_concave g ->
  exists slope, forall a, 0 < a <= 1 -> 0 <= slope a /\ tangent g a (slope a).
Proof.
  intros Hincreasing Hconcave.
  assert (choose : forall a, {c | 0 < a <= 1 -> 0 <= c /\ tangent g a c}).
  { intros a. destruct (Rlt_dec 0 a), (Rle_dec a 1); [|now exists 0..].
    destruct (concave_tangent g a) as [c Hc]; eauto. }
  exists (fun a => proj1_sig (choose a)). intros a. apply (proj2_sig (choose a)).
Qed.

(** * A function of each shape *)

Definition square (a : R) : R := a * a.

Lemma square_increasing : strictly_increasing square.
Proof. intros a b Ha Hab _. unfold square. nra. Qed.

Lemma square_convex : strictly_convex square.
Proof.
  intros a b t _ Hab _ Ht. unfold square.
  assert (0 < t * (1 - t) * ((b - a) * (b - a))) by (repeat apply Rmult_lt_0_compat; lra). lra.
Qed.

Lemma sqrt_increasing : strictly_increasing sqrt.
Proof. intros a b Ha Hab _. now apply sqrt_lt_1_alt. Qed.

Lemma sqrt_concave : strictly_concave sqrt.
Proof.
  intros a b t Ha Hab Hb Ht. pose proof (sqrt_pos a) as Hroot.
  pose proof (sqrt_increasing a b Ha Hab Hb) as Hroots.
  assert (Hone : sqrt b <= 1) by (rewrite <- sqrt_1; now apply sqrt_le_1_alt).
  pose proof (square_convex _ _ t Hroot Hroots Hone Ht) as Hsquares. unfold square in Hsquares.
  rewrite !sqrt_sqrt in Hsquares by lra.
  rewrite <- (sqrt_square (t * sqrt a + (1 - t) * sqrt b)) by nra.
  apply sqrt_lt_1_alt. split; [apply Rle_0_sqr|assumption].
Qed.

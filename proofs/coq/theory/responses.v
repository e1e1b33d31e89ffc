(** Best responses, seen by one agent: she has the share [w] and the utility [u], and pays [s]
    towards the distribution [d]. *)

From Coq Require Import Lra FunctionalExtensionality.
From Aliquot Require Import definitions theory.sums theory.profiles.

(** All that one agent needs to know of a profile. *)
Record contributes (m : nat) (w : R) (s d : Amounts) : Prop := {
  share_pos : 0 < w;
  own_divides : divides m w s;
  whole_divides : divides m 1 d;
  own_le_whole : forall x, (x < m)%nat -> s x <= d x
}.
Arguments share_pos {m w s d}.
Arguments own_divides {m w s d}.
Arguments whole_divides {m w s d}.
Arguments own_le_whole {m w s d}.

(** The distribution once she pays [s'] in place of [s]. *)
Definition switch (d s s' : Amounts) : Amounts := fun x => d x - s x + s' x.

Definition best_response (m : nat) (w : R) (u : Amounts -> R) (s d : Amounts) : Prop :=
  forall s', divides m w s' -> u (switch d s s') <= u d.

Lemma profile_contributes G p i :
  weighted G -> profile G p -> (i < agents G)%nat ->
  contributes (alternatives G) (share G i) (p i) (distribution G p).
Proof.
  intros HG Hp Hi. split.
  - now apply HG.
  - now apply Hp.
  - now apply distribution_divides.
  - auto using payment_le_distribution.
Qed.

Lemma deviate_switch G p i s :
  (i < agents G)%nat -> distribution G (deviate p i s) = switch (distribution G p) (p i) s.
Proof. intros Hi. extensionality x. now apply distribution_deviate. Qed.

Lemma payoff_deviate G p i s :
  (i < agents G)%nat ->
  payoff G i (deviate p i s) = utility G i (switch (distribution G p) (p i) s).
Proof. intros Hi. unfold payoff. now rewrite deviate_switch. Qed.

Lemma cannot_gain_best_response G p i :
  (i < agents G)%nat ->
  cannot_gain G p i <->
  best_response (alternatives G) (share G i) (utility G i) (p i) (distribution G p).
Proof.
  intros Hi. split; intros Hbest s Hs.
  - rewrite <- payoff_deviate; auto.
  - rewrite payoff_deviate by assumption. now apply Hbest.
Qed.

Lemma whole_range {m w s d} : contributes m w s d -> forall x, (x < m)%nat -> 0 <= d x <= 1.
Proof. intros Hc x. apply divides_range, Hc. Qed.

Lemma pays_somewhere {m w s d} : contributes m w s d -> exists x, (x < m)%nat /\ 0 < s x.
Proof. intros [Hw [_ Hsum] _ _]. apply sum_pos_exists. lra. Qed.

(** * Moves *)

(** Take [e] from x, and add the amounts [t]. *)
Definition spread (x : nat) (e : R) (t d : Amounts) : Amounts := switch d (all_on x e) t.

(** Take [e] from x, and add it to y. *)
Definition move (x y : nat) (e : R) : Amounts -> Amounts := spread x e (all_on y e).

Lemma move_from x y e d : x <> y -> move x y e d x = d x - e.
Proof. intros Hne. unfold move, spread, switch. rewrite all_on_same, all_on_other; auto. ring. Qed.

Lemma move_to x y e d : x <> y -> move x y e d y = d y + e.
Proof. intros Hne. unfold move, spread, switch. rewrite all_on_same, all_on_other; auto. ring. Qed.

Lemma move_other x y e d z : z <> x -> z <> y -> move x y e d z = d z.
Proof. intros Hx Hy. unfold move, spread, switch. rewrite !all_on_other; auto. ring. Qed.

Lemma spread_divides m w s x e t :
  divides m w s -> (x < m)%nat -> e <= s x -> divides m e t -> divides m w (spread x e t s).
Proof.
  intros [Hs Hw] Hx He [Ht Hsum]. unfold spread, switch. split.
  - intros z Hz. specialize (Hs z Hz). specialize (Ht z Hz).
    unfold all_on. destruct (Nat.eq_dec z x) as [->|_]; lra.
  - rewrite sum_plus, sum_minus, sum_all_on by assumption. lra.
Qed.

Lemma best_response_move {m w u s d} x y e :
  contributes m w s d -> best_response m w u s d ->
  (x < m)%nat -> (y < m)%nat -> 0 <= e <= s x -> u (move x y e d) <= u d.
Proof.
  intros Hc Hbest Hx Hy [Hnonneg He]. replace (move x y e d) with (switch d s (move x y e s)).
  - apply Hbest, spread_divides; auto using divides_all_on. apply Hc.
  - extensionality z. unfold move, spread, switch. ring.
Qed.

(** In a sum with a term for each alternative, a move changes two terms. *)
Lemma sum_move m (f : nat -> R -> R) x y e d :
  (x < m)%nat -> (y < m)%nat -> x <> y ->
  sum m (fun z => f z (move x y e d z)) =
  sum m (fun z => f z (d z)) - (f x (d x) - f x (d x - e)) + (f y (d y + e) - f y (d y)).
Proof.
  intros Hx Hy Hne. set (taken := fun z => f z (d z - all_on x e z)).
  rewrite (sum_change m taken _ y Hy), (sum_change m (fun z => f z (d z)) taken x Hx); unfold taken.
  - rewrite move_to, all_on_same, all_on_other, Rminus_0_r by auto. ring.
  - intros z _ Hzx. now rewrite all_on_other, Rminus_0_r.
  - intros z _ Hzy. unfold move, spread, switch. now rewrite (all_on_other y), Rplus_0_r.
Qed.

(** A move keeps the amount of y within the budget. *)
Lemma move_within_budget {m w s d} x y e :
  contributes m w s d -> (x < m)%nat -> (y < m)%nat -> x <> y -> 0 <= e <= s x -> d y + e <= 1.
Proof.
  intros Hc Hx Hy Hne He. rewrite <- (move_to x y e d Hne). apply (divides_range m); [|assumption].
  pose proof (own_le_whole Hc x Hx).
  apply spread_divides; [apply Hc|assumption|lra|apply divides_all_on; tauto].
Qed.

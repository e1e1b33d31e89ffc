(** Theorem 6.2. Let each agent sum a strictly concave g of her own over what she approves. Then,
    for any shares, the equilibria are those of the Leontief game in which an approval is the
    value 1. *)

From Coq Require Import Lra.
From Aliquot Require Import definitions theory.conditions theory.characterisation theory.games.

Definition approvals (v : Amounts) : Amounts := fun x => if Rlt_dec 0 (v x) then 1 else 0.

(** The agents, alternatives and shares of [G], with those Leontief utilities. *)
Definition leontief_twin (v : nat -> Amounts) (G : Game) : Game :=
  {| agents := agents G; alternatives := alternatives G; share := share G;
     utility := fun i => leontief (alternatives G) (approvals (v i)) |}.

Lemma approvals_pos v x : 0 < approvals v x <-> 0 < v x.
Proof. unfold approvals. destruct (Rlt_dec 0 (v x)); lra. Qed.

Lemma approvals_ratio v x a : 0 < v x -> a / approvals v x = a.
Proof. unfold approvals. destruct (Rlt_dec 0 (v x)); lra. Qed.

Lemma approvals_valuation m v : valuation m v -> valuation m (approvals v).
Proof.
  intros [_ (x & Hx & Hvx)]. split.
  - intros y _. unfold approvals. destruct (Rlt_dec 0 (v y)); lra.
  - exists x. now rewrite approvals_pos.
Qed.

Lemma leontief_twin_game_of model v G :
  game_of model v G -> game_of Leontief (fun i => approvals (v i)) (leontief_twin v G).
Proof.
  intros [HG Hu]. apply (standard_game_of Leontief); [apply HG..|].
  intros i Hi. now apply approvals_valuation, Hu.
Qed.

Lemma critical_approvals m v d x : critical m (approvals v) d x <-> least_funded m v d x.
Proof.
  unfold critical, least_funded. setoid_rewrite approvals_pos.
  split; intros [Hvx Hleast]; (split; [assumption|]); intros y Hy Hvy.
  - rewrite <- (approvals_ratio v x (d x)), <- (approvals_ratio v y (d y)); auto.
  - rewrite !approvals_ratio; auto.
Qed.

Theorem theorem_6_2 v G p :
  game_of Concave v G -> equilibrium G p <-> equilibrium (leontief_twin v G) p.
Proof.
  intros HG. pose proof (leontief_twin_game_of _ v G HG) as Htwin.
  split; intros Hequilibrium; pose proof (proj1 Hequilibrium) as Hp.
  - rewrite (equilibrium_iff _ _ _ p HG Hp) in Hequilibrium.
    apply (equilibrium_iff _ _ _ p Htwin Hp). intros i Hi x Hx Hpaid.
    now apply critical_approvals, Hequilibrium.
  - rewrite (equilibrium_iff _ _ _ p Htwin Hp) in Hequilibrium.
    apply (equilibrium_iff _ _ _ p HG Hp). intros i Hi x Hx Hpaid.
    now apply critical_approvals, Hequilibrium.
Qed.

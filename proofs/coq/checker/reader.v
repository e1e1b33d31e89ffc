(** From a JSON value to the claim that it makes.

    A file can be malformed in one place and over a limit in another. Fields are read in the order
    of aliquot-check, so that both programs meet the same fault first. *)

From Coq Require Import QArith String.
From Aliquot Require Import definitions checker.claims checker.results checker.text.
From Aliquot Require Import checker.numerals checker.json checker.fractions checker.vectors.
From Aliquot Require Import checker.fields.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope exact_scope.

Definition alternatives_limit : Z := 1000000.
Definition agents_limit : Z := 100000000.

Definition or_else {A} (default : A) (found : option A) : A :=
  match found with Some a => a | None => default end.

(** * Games *)

Definition models : list (string * Model) :=
  [("linear", Linear); ("leontief", Leontief); ("cobb-douglas", CobbDouglas);
   ("concave", Concave); ("convex", Convex); ("l1", L1)].

(** After a fault we look again as aliquot-check does: at all keys, then at the numbers by key. *)
Definition read_amounts (numbering : Numbering) (j : Json) : result Vector :=
  let* members := read_members j in
  match read_sparse "alternative" numbering members with
  | Ok amounts => Ok amounts
  | Refused _ _ _ =>
      let* _ := traverse (fun _ member => locate "alternative" numbering (fst member)) members in
      let* sorted := by_name "key" members in
      read_sparse "alternative" numbering (Names.elements sorted)
  end.

Definition read_entry (numbering : Numbering) (j : Json) : result Entry :=
  let* members := read_object ["values"; "count"; "weight"; "name"] j in
  let* _ := optional "name" read_text members in
  let* v := field "values" (read_amounts numbering) members in
  let* n := optional "count" read_positive_integer members in
  let* w := optional "weight" read_number members in
  require 0 <? or_else 1 w else malformed "a weight must be positive" in
  require nonnegative v else malformed "a value cannot be negative" in
  require negb (is_empty (support v)) else malformed "an agent needs a positive value" in
  Ok {| count := or_else 1%positive n; weight := or_else 1 w; values := v |}.

Definition read_game (j : Json) : result (Description * Numbering) :=
  let* members := read_object ["format"; "version"; "model"; "alternatives"; "agents";
                               "description"; "budget"; "currency"; "names"; "costs"] j in
  let* _ := check_format "aliquot-game" members in
  let* its_model := field "model" (read_choice "model" models) members in
  let* its_names :=
    field "alternatives" (read_limited "alternatives" alternatives_limit read_text) members in
  let* numbering := within (Key "alternatives") (number_names "alternative" its_names) in
  let* its_entries :=
    field "agents" (read_limited "agents" agents_limit (read_entry numbering)) members in
  require negb (is_empty its_entries) else malformed "a game needs an agent" in
  Ok ({| model := its_model; names := its_names; entries := its_entries |}, numbering).

Definition read_profile (D : Description) (numbering : Numbering) (j : Json) :=
  let* elements := read_elements j in
  require Nat.eqb (size elements) (size (entries D))
    else malformed "expected one strategy for each entry of agents" in
  read_each (read_amounts numbering) elements.

Definition read_position (D : Description) (j : Json) : result nat :=
  let* q := read_number j in
  let k := (Qnum q / Zpos (Qden q))%Z in
  require (q =? inject_Z k) && (0 <=? k)%Z && (k <? Z.of_nat (size (entries D)))%Z
    else malformed "expected the position of an entry of agents" in
  Ok (Z.to_nat k).

Definition read_listed (numbering : Numbering) (j : Json) : result (list nat) :=
  let* listed := read_array read_text j in
  let* _ := number_names "alternative" listed in
  traverse (fun k name => within (Index k) (locate "alternative" numbering name)) listed.

(** * Linear programs *)

Definition senses : list (string * Sense) := [("min", Minimise); ("max", Maximise)].

Definition read_interval (members : Members) : result Interval :=
  let* _ := optional "name" read_text members in
  let* l := optional "lower" read_number members in
  let* u := optional "upper" read_number members in
  Ok {| lower := l; upper := u |}.

Definition read_variable (j : Json) : result (Q * Interval) :=
  let* members := read_object ["name"; "cost"; "lower"; "upper"] j in
  let* cost := field "cost" read_number members in
  let* interval := read_interval members in
  Ok (cost, interval).

Definition read_constraint (numbering : Numbering) (j : Json) : result Constraint :=
  let* members := read_object ["name"; "terms"; "lower"; "upper"] j in
  let read_terms j := bind (read_members j) (read_sparse "variable" numbering) in
  let* row := field "terms" read_terms members in
  let* interval := read_interval members in
  Ok {| terms := row; range := interval |}.

Definition read_program (j : Json) : result Program :=
  let* members := read_object ["name"; "sense"; "offset"; "variables"; "constraints"] j in
  let* _ := optional "name" read_text members in
  let* its_sense := field "sense" (read_choice "sense" senses) members in
  let* its_offset := field "offset" read_number members in
  let* variables := field "variables" (read_array read_variable) members in
  let* its_costs := vector_of (map' fst variables) in
  let* numbering := number_names "variable" (map' show_nat (below (size variables))) in
  let* rows := field "constraints" (read_array (read_constraint numbering)) members in
  Ok {| sense := its_sense; offset := its_offset; costs := its_costs;
        bounds := map' snd variables; constraints := rows |}.

(** * Claims *)

Definition allow_keys (own : list string) : Members -> result Members :=
  allow_only ("format" :: "version" :: "claim" :: own).

Definition read_equilibrium (members : Members) : result Claim :=
  let* _ := allow_keys ["game"; "distribution"; "profile"] members in
  let* (D, numbering) := field "game" read_game members in
  let* d := field "distribution" (read_amounts numbering) members in
  let* strategies := field "profile" (read_profile D numbering) members in
  Ok (Equilibrium D d strategies).

Definition read_not_equilibrium (members : Members) : result Claim :=
  let* _ := allow_keys ["game"; "profile"; "agent"; "better_strategy"] members in
  let* (D, numbering) := field "game" read_game members in
  let* strategies := field "profile" (read_profile D numbering) members in
  let* better := field "better_strategy" (read_amounts numbering) members in
  let* k := field "agent" (read_position D) members in
  Ok (NotEquilibrium D strategies k better).

Definition read_not_decomposable (members : Members) : result Claim :=
  let* _ := allow_keys ["game"; "distribution"; "unaffordable"] members in
  let* (D, numbering) := field "game" read_game members in
  let* d := field "distribution" (read_amounts numbering) members in
  let* unaffordable := field "unaffordable" (read_listed numbering) members in
  Ok (NotDecomposable D d unaffordable).

Definition read_lp_optimal (members : Members) : result Claim :=
  let* _ := allow_keys ["program"; "objective"; "primal"; "dual"] members in
  let* P := field "program" read_program members in
  let* value := field "objective" read_number members in
  let* primal := field "primal" (read_dense (size (bounds P))) members in
  let* dual := field "dual" (read_dense (size (constraints P))) members in
  Ok (LpOptimal P value primal dual).

Definition read_lp_infeasible (members : Members) : result Claim :=
  let* _ := allow_keys ["program"; "dual"] members in
  let* P := field "program" read_program members in
  let* dual := field "dual" (read_dense (size (constraints P))) members in
  Ok (LpInfeasible P dual).

Definition read_lp_unbounded (members : Members) : result Claim :=
  let* _ := allow_keys ["program"; "primal"; "ray"] members in
  let* P := field "program" read_program members in
  let* primal := field "primal" (read_dense (size (bounds P))) members in
  let* ray := field "ray" (read_dense (size (bounds P))) members in
  Ok (LpUnbounded P primal ray).

Definition left_to_aliquot_check (name : string) : string * (Members -> result Claim) :=
  let cause := "this checker does not know the claim " ++ quote name ++ "; aliquot-check does" in
  (name, fun _ => Refused UnknownClaim [] cause).

Definition claims : list (string * (Members -> result Claim)) :=
  [("equilibrium", read_equilibrium);
   ("not-equilibrium", read_not_equilibrium);
   ("not-decomposable", read_not_decomposable);
   ("lp-optimal", read_lp_optimal);
   ("lp-infeasible", read_lp_infeasible);
   ("lp-unbounded", read_lp_unbounded);
   left_to_aliquot_check "all-equilibria";
   left_to_aliquot_check "utilities";
   left_to_aliquot_check "level-set-member";
   left_to_aliquot_check "level-set-cut";
   left_to_aliquot_check "level-set-empty";
   left_to_aliquot_check "level-set-optimum"].

Definition read_certificate (j : Json) : result Claim :=
  let* members := read_members j in
  let* _ := check_format "aliquot-certificate" members in
  let* read := field "claim" (read_choice "claim" claims) members in
  read members.

(** From a JSON value to the claim that it makes.

    A file can be malformed in one place and over a limit in another. Fields are read in the order
    of aliquot-check, so that both programs meet the same fault first. *)

From Coq Require Import QArith String.
From Aliquot Require Import extensions checker.claims checker.results checker.text.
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

(** A model is a taste, except for ces, which still needs an elasticity. *)
Inductive NamedModel := Settled (t : Taste) | Elastic.

Definition models : list (string * NamedModel) :=
  [("linear", Settled (Basic Linear)); ("leontief", Settled (Basic Leontief));
   ("cobb-douglas", Settled (Basic CobbDouglas)); ("concave", Settled (Basic Concave));
   ("convex", Settled (Basic Convex)); ("l1", Settled (Basic L1));
   ("ces", Elastic); ("l2", Settled L2)].

Definition read_model (in_version_2 : bool) (j : Json) : result NamedModel :=
  let* model := read_choice "model" models j in
  require match model with Settled (Basic _) => true | _ => in_version_2 end
    else malformed "this model needs version 2" in
  Ok model.

(** A number that is whole, however it is written. *)
Definition read_whole (low high : Z) (expected : string) (j : Json) : result nat :=
  let* q := read_number j in
  let k := (Qnum q / Zpos (Qden q))%Z in
  require (q =? inject_Z k) && (low <=? k)%Z && (k <=? high)%Z
    else malformed ("expected " ++ expected) in
  Ok (Z.to_nat k).

Definition read_elasticity : Json -> result nat :=
  read_whole 2 1000 "a whole number from 2 to 1000".

Definition read_at_least (least : Q) (cause : string) (j : Json) : result Q :=
  let* q := read_number j in require least <=? q else malformed cause in Ok q.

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

(** What the top of a game says of its entries. *)
Record Setting := {
  in_version_2 : bool; has_caps : bool; usual_model : NamedModel; usual_elasticity : option nat
}.

Definition read_taste (setting : Setting) (members : Members) : result Taste :=
  let* model := optional "model" (read_model true) members in
  let* elasticity := optional "elasticity" read_elasticity members in
  match or_else (usual_model setting) model, model, elasticity, usual_elasticity setting with
  | Settled _, Some _, Some _, _ => malformed "only the ces model takes an elasticity"
  | Settled t, _, _, _ => Ok t
  | Elastic, _, Some k, _ | Elastic, _, None, Some k => Ok (Ces k)
  | Elastic, _, None, None => malformed "the ces model needs an elasticity"
  end.

Definition refuses_caps (t : Taste) : bool :=
  match t with Basic Convex | L2 => true | _ => false end.

(** The rules raise each value to the elasticity. A digit counts as four bits. *)
Definition has_short_powers (t : Taste) (v : Vector) : bool :=
  match t with
  | Ces k =>
      let bits := (4 * digits_limit / Z.of_nat k)%Z in
      let is_short q := (Z.shiftr (Z.max (Qnum q) (Zpos (Qden q))) bits =? 0)%Z in
      forallb (fun x => is_short (reduced (get v x))) (positions v)
  | _ => true
  end.

Definition read_entry (setting : Setting) (numbering : Numbering) (j : Json) : result Entry :=
  let newer_keys := if in_version_2 setting then ["model"; "elasticity"] else [] in
  let* members := read_object ("values" :: "count" :: "weight" :: "name" :: newer_keys) j in
  let* _ := optional "name" read_text members in
  let* v := field "values" (read_amounts numbering) members in
  let* n := optional "count" read_positive_integer members in
  let* w := optional "weight" read_number members in
  require 0 <? or_else 1 w else malformed "a weight must be positive" in
  require nonnegative v else malformed "a value cannot be negative" in
  let* t := read_taste setting members in
  require negb (has_caps setting && refuses_caps t) else malformed "her model takes no caps" in
  require has_short_powers t v else past_limit "digits" digits_limit in
  require negb (is_empty (support v)) else malformed "an agent needs a positive value" in
  Ok {| count := or_else 1%positive n; weight := or_else 1 w; taste := t; values := v |}.

Definition read_caps : Numbering -> Json -> result (Table.t Q) :=
  read_table (read_at_least 0 "a cap cannot be negative").

Definition read_game (j : Json) : result (Description * Numbering) :=
  let* members :=
    read_object ["format"; "version"; "model"; "alternatives"; "agents"; "caps"; "elasticity";
                 "description"; "budget"; "currency"; "names"; "costs"] j in
  let* is_second := read_format "aliquot-game" members in
  let* model := field "model" (read_model is_second) members in
  let* its_names :=
    field "alternatives" (read_limited "alternatives" alternatives_limit read_text) members in
  let* numbering := within (Key "alternatives") (number_names "alternative" its_names) in
  let* stated_caps := optional_in_version_2 "caps" (read_caps numbering) members in
  let* elasticity := optional_in_version_2 "elasticity" read_elasticity members in
  let caps := or_else (Table.empty Q) stated_caps in
  let setting := {| in_version_2 := is_second; has_caps := negb (Table.is_empty caps);
                    usual_model := model; usual_elasticity := elasticity |} in
  let* its_entries :=
    field "agents" (read_limited "agents" agents_limit (read_entry setting numbering)) members in
  require negb (is_empty its_entries) else malformed "a game needs an agent" in
  Ok ({| names := its_names; listed_caps := caps; entries := its_entries |}, numbering).

Definition read_per_entry {A} (noun : string) (read : Json -> result A) D (j : Json) :=
  let* elements := read_elements j in
  require Nat.eqb (size elements) (size (entries D))
    else malformed ("expected one " ++ noun ++ " for each entry of agents") in
  read_each read elements.

Definition read_profile (D : Description) (numbering : Numbering) : Json -> result (list Vector) :=
  read_per_entry "strategy" (read_amounts numbering) D.

Definition read_slopes (D : Description) (numbering : Numbering) : Json -> result (list Vector) :=
  read_per_entry "object" (read_amounts numbering) D.

Definition read_position (D : Description) : Json -> result nat :=
  read_whole 0 (Z.of_nat (size (entries D)) - 1) "the position of an entry of agents".

Definition read_price (j : Json) : result (option Q) :=
  if match j with Text text => String.eqb text "infinite" | _ => false end then Ok None
  else let* q := read_number j in Ok (Some q).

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
  let* _ := allow_keys ["game"; "distribution"; "profile"; "prices"; "factor"] members in
  let* (D, numbering) := field "game" read_game members in
  let* d := field "distribution" (read_amounts numbering) members in
  let* strategies := field "profile" (read_profile D numbering) members in
  let* prices := optional_in_version_2 "prices" (read_table read_price numbering) members in
  let* factor :=
    optional_in_version_2 "factor" (read_at_least 1 "a factor cannot be below 1") members in
  Ok (Equilibrium D d strategies prices factor).

Definition read_not_equilibrium (members : Members) : result Claim :=
  let* _ := allow_keys ["game"; "profile"; "agent"; "better_strategy"] members in
  let* (D, numbering) := field "game" read_game members in
  let* strategies := field "profile" (read_profile D numbering) members in
  let* better := field "better_strategy" (read_amounts numbering) members in
  let* k := field "agent" (read_position D) members in
  Ok (NotEquilibrium D strategies k better).

Definition read_not_decomposable (members : Members) : result Claim :=
  let* _ := allow_keys ["game"; "distribution"; "unaffordable"; "with_unspent"] members in
  let* (D, numbering) := field "game" read_game members in
  let* d := field "distribution" (read_amounts numbering) members in
  let* unaffordable := field "unaffordable" (read_listed numbering) members in
  let* with_unspent := optional_in_version_2 "with_unspent" read_boolean members in
  Ok (NotDecomposable D d unaffordable (or_else false with_unspent)).

Definition read_anarchy (D : Description) (numbering : Numbering) (members : Members) :=
  let* worst := optional "worst_profile" (read_profile D numbering) members in
  match worst with
  | Some strategies =>
      let* price := field "price_of_anarchy" read_number members in Ok (Some (strategies, price))
  | None =>
      optional "price_of_anarchy" (fun _ => malformed "this key needs a worst_profile") members
  end.

Definition read_audit (members : Members) : result Claim :=
  let* _ := allow_keys ["game"; "distribution"; "profile"; "welfare"; "dominated_by"; "weights";
                        "slopes"; "optimum"; "greatest_welfare"; "optimum_slopes"; "worst_profile";
                        "price_of_anarchy"] members in
  let* (D, numbering) := field "game" read_game members in
  let* d := field "distribution" (read_amounts numbering) members in
  let* strategies := optional "profile" (read_profile D numbering) members in
  let* its_welfare := field "welfare" read_number members in
  let* better := optional "dominated_by" (read_amounts numbering) members in
  let* listed_weights := field "weights" (read_per_entry "number" read_number D) members in
  let* its_weights := vector_of listed_weights in
  let* its_slopes := field "slopes" (read_slopes D numbering) members in
  let* best := field "optimum" (read_amounts numbering) members in
  let* greatest := field "greatest_welfare" read_number members in
  let* best_slopes := field "optimum_slopes" (read_slopes D numbering) members in
  let* anarchy := read_anarchy D numbering members in
  Ok (Audit D {| audited := d; audited_profile := strategies; audited_welfare := its_welfare;
                 dominated_by := better; weights := its_weights; slopes := its_slopes;
                 optimum := best; greatest_welfare := greatest; optimum_slopes := best_slopes;
                 worst_and_price := anarchy |}).

Definition read_cycle (members : Members) : result Claim :=
  let* _ := allow_keys ["game"; "profiles"] members in
  let* (D, numbering) := field "game" read_game members in
  let* profiles := field "profiles" (read_array (read_profile D numbering)) members in
  require negb (is_empty profiles) else malformed "a cycle needs a profile" in
  Ok (Cycle D profiles).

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
   ("audit", read_audit);
   ("cycle", read_cycle);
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
  let* _ := read_format "aliquot-certificate" members in
  let* read := field "claim" (read_choice "claim" claims) members in
  read members.

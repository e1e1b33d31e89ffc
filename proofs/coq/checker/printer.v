(** A claim as a certificate, so that a user can see what the reader made of a file.

    The output is ASCII. It leaves out what the claim does not depend on, such as agents' names. *)

From Coq Require Import QArith Strings.Byte String.
From Aliquot Require Import extensions checker.claims checker.results checker.text.
From Aliquot Require Import checker.fractions checker.vectors.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.

(** * JSON *)

Definition print_unit (unit : Z) : string :=
  "\u" ++ hexadecimal (byte_of (unit / 0x100)) ++ hexadecimal (byte_of (unit mod 0x100)).

Definition print_point (point : Z) : string :=
  if point <? 0x10000 then print_unit point
  else print_unit (0xD800 + (point - 0x10000) / 0x400) ++ print_unit (0xDC00 + point mod 0x400).

(** The state is the character so far, how many bytes it still needs, and the output backwards. *)
Definition print_byte (state : Z * nat * list string) (b : byte) : Z * nat * list string :=
  let '(point, more, done) := state in
  let complete text := (0, O, text :: done) in
  match more with
  | 1%nat => complete (print_point (point * 0x40 + code b - 0x80))
  | S fewer => (point * 0x40 + code b - 0x80, fewer, done)
  | O =>
      if in_range xf0 xff b then (code b - 0xF0, 3%nat, done)
      else if in_range xe0 xef b then (code b - 0xE0, 2%nat, done)
      else if in_range xc0 xdf b then (code b - 0xC0, 1%nat, done)
      else if in_range " " "~" b && negb (Byte.eqb b """" || Byte.eqb b "\")
      then complete (string_of_list_byte [b])
      else complete (print_unit (code b))
  end.

Definition in_quotes (text : string) : string := """" ++ text ++ """".

Definition print_text (text : string) : string :=
  let '(_, _, done) := fold_left print_byte (list_byte_of_string text) (0, O, []) in
  in_quotes (String.concat "" (rev' done)).

Definition show_fraction (q : Q) : string :=
  show_integer (Qnum q) ++ if Zpos (Qden q) =? 1 then "" else "/" ++ show_integer (Zpos (Qden q)).

Definition print_number (q : Q) : string := in_quotes (show_fraction q).

Definition print_array {A} (print : A -> string) (l : list A) : string :=
  "[" ++ String.concat ("," ++ string_of_list_byte [x0a]) (map' print l) ++ "]".

Definition print_object (members : list (string * string)) : string :=
  let print_member '(key, text) := print_text key ++ ": " ++ text in
  "{" ++ String.concat ", " (map' print_member members) ++ "}".

Definition print_file (format : string) (is_second : bool) (members : list (string * string)) :=
  let version := if is_second then "2" else "1" in
  print_object (("format", in_quotes format) :: ("version", version) :: members).

Definition print_optional {A} (key : string) (print : A -> string) (found : option A) :=
  match found with Some a => [(key, print a)] | None => [] end.

Definition print_table {A} (print : A -> string) (name : nat -> string) (table : Table.t A) :=
  print_object (map' (fun '(x, a) => (name x, print a)) (Table.elements table)).

Definition print_sparse : (nat -> string) -> Vector -> string := print_table print_number.

Definition print_dense (n : nat) (a : Vector) : string :=
  print_array (fun x => print_number (get a x)) (below n).

(** * Games *)

Definition model_name (t : Taste) : string :=
  match t with
  | Basic Linear => "linear" | Basic Leontief => "leontief" | Basic CobbDouglas => "cobb-douglas"
  | Basic Concave => "concave" | Basic Convex => "convex" | Basic L1 => "l1"
  | Ces _ => "ces" | L2 => "l2"
  end.

Definition print_taste (t : Taste) : list (string * string) :=
  ("model", in_quotes (model_name t)) ::
  match t with Ces k => [("elasticity", show_nat k)] | _ => [] end.

(** The first entry's taste is printed as the game's. *)
Definition usual_taste (D : Description) : Taste := taste (entry D 0).

Definition is_usual (D : Description) (e : Entry) : bool :=
  match usual_taste D, taste e with
  | Ces k, Ces l => Nat.eqb k l
  | usual, hers => String.eqb (model_name usual) (model_name hers)
  end.

Definition is_mixed (D : Description) : bool := negb (forallb (is_usual D) (entries D)).

Definition needs_version_2 (D : Description) : bool :=
  match usual_taste D with Basic _ => capped D || is_mixed D | _ => true end.

Definition names_by_position (D : Description) : nat -> string :=
  let table := fold_left (fun table '(x, name) => Table.add x name table)
                         (zip (below (size (names D))) (names D)) (Table.empty string) in
  fun x => match Table.find x table with Some name => name | None => "" end.

Definition print_game (name : nat -> string) (D : Description) : string :=
  let print_entry e := print_object
    (("count", show_integer (Zpos (count e))) :: ("weight", print_number (weight e)) ::
     ("values", print_sparse name (values e)) ::
     if is_usual D e then [] else print_taste (taste e)) in
  print_file "aliquot-game" (needs_version_2 D)
    (print_taste (usual_taste D) ++
     (if capped D then [("caps", print_sparse name (listed_caps D))] else []) ++
     [("alternatives", print_array print_text (names D));
      ("agents", print_array print_entry (entries D))]).

Definition print_price (price : option Q) : string :=
  match price with Some q => print_number q | None => in_quotes "infinite" end.

(** * Linear programs *)

Definition with_interval (first : string * string) (J : Interval) : string :=
  let side key := print_optional key print_number in
  print_object (first :: side "lower" (lower J) ++ side "upper" (upper J)).

Definition print_program (P : Program) : string :=
  let print_variable '(j, J) := with_interval ("cost", print_number (get (costs P) j)) J in
  let print_constraint c := with_interval ("terms", print_sparse show_nat (terms c)) (range c) in
  print_object
    [("sense", in_quotes match sense P with Minimise => "min" | Maximise => "max" end);
     ("offset", print_number (offset P));
     ("variables", print_array print_variable (zip (below (size (bounds P))) (bounds P)));
     ("constraints", print_array print_constraint (constraints P))].

(** * Claims *)

(** [newer] has the keys that version 1 lacks. *)
Definition about_game kind name (D : Description) (members newer : list (string * string)) :=
  print_file "aliquot-certificate" (needs_version_2 D || negb (is_empty newer))
    (("claim", in_quotes kind) :: ("game", print_game name D) :: members ++ newer).

Definition about_program kind (P : Program) (members : list (string * string)) :=
  print_file "aliquot-certificate" false
    (("claim", in_quotes kind) :: ("program", print_program P) :: members).

Definition print_findings (name : nat -> string) (D : Description) (F : Findings) :=
  let amounts := print_sparse name in
  ([("distribution", amounts (audited F))] ++
   print_optional "profile" (print_array amounts) (audited_profile F) ++
   [("welfare", print_number (audited_welfare F))] ++
   print_optional "dominated_by" amounts (dominated_by F) ++
   [("weights", print_dense (size (entries D)) (weights F));
    ("slopes", print_array amounts (slopes F));
    ("optimum", amounts (optimum F));
    ("greatest_welfare", print_number (greatest_welfare F));
    ("optimum_slopes", print_array amounts (optimum_slopes F))] ++
   print_optional "worst_profile" (print_array amounts) (option_map fst (worst_and_price F)) ++
   print_optional "price_of_anarchy" print_number (option_map snd (worst_and_price F)))%list.

Definition print_claim (claim : Claim) : string :=
  match claim with
  | Equilibrium D d strategies prices factor =>
      let name := names_by_position D in
      about_game "equilibrium" name D
        [("distribution", print_sparse name d);
         ("profile", print_array (print_sparse name) strategies)]
        (print_optional "prices" (print_table print_price name) prices ++
         print_optional "factor" print_number factor)
  | NotEquilibrium D strategies k better =>
      let name := names_by_position D in
      about_game "not-equilibrium" name D
        [("profile", print_array (print_sparse name) strategies);
         ("agent", show_nat k); ("better_strategy", print_sparse name better)] []
  | NotDecomposable D d unaffordable with_unspent =>
      let name := names_by_position D in
      about_game "not-decomposable" name D
        [("distribution", print_sparse name d);
         ("unaffordable", print_array (fun x => print_text (name x)) unaffordable)]
        (if with_unspent then [("with_unspent", "true")] else [])
  | Audit D F =>
      let name := names_by_position D in about_game "audit" name D (print_findings name D F) []
  | Cycle D profiles =>
      let name := names_by_position D in
      about_game "cycle" name D
        [("profiles", print_array (print_array (print_sparse name)) profiles)] []
  | LpOptimal P value primal dual =>
      about_program "lp-optimal" P
        [("objective", print_number value); ("primal", print_dense (size (bounds P)) primal);
         ("dual", print_dense (size (constraints P)) dual)]
  | LpInfeasible P dual =>
      about_program "lp-infeasible" P [("dual", print_dense (size (constraints P)) dual)]
  | LpUnbounded P primal ray =>
      about_program "lp-unbounded" P
        [("primal", print_dense (size (bounds P)) primal);
         ("ray", print_dense (size (bounds P)) ray)]
  end.

(** Reading the parts of a JSON value. What is not as expected is malformed, at its path. *)

From Coq Require Import FMapFacts QArith String.
From Aliquot Require Import definitions checker.claims checker.results checker.text.
From Aliquot Require Import checker.numerals checker.json checker.vectors.
Import ListNotations.
Local Open Scope string_scope.

(** * Values *)

Definition read_text (j : Json) : result string :=
  match j with Text content => Ok content | _ => malformed "expected a string" end.

Definition read_boolean (j : Json) : result bool :=
  match j with Boolean truth => Ok truth | _ => malformed "expected true or false" end.

Definition read_number (j : Json) : result Q :=
  match j with
  | Text text | Number text => parse_number text
  | _ => malformed "expected a number"
  end.

Definition integer_limit : Z := Z.shiftl 1 63.

Definition read_positive_integer (j : Json) : result positive :=
  let digits := match j with Number text => list_byte_of_string text | _ => [] end in
  let value := decimal digits in
  require only_digits digits && (0 <? value)%Z && (value <? integer_limit)%Z
    else malformed "expected a JSON integer from 1 to 2^63-1" in
  Ok (Z.to_pos value).

Definition read_choice {A} (noun : string) (choices : list (string * A)) (j : Json) : result A :=
  let* name := read_text j in
  match find (fun choice => String.eqb (fst choice) name) choices with
  | Some choice => Ok (snd choice)
  | None => malformed ("unknown " ++ noun ++ " " ++ quote name)
  end.

(** * Arrays *)

Definition read_elements (j : Json) : result (list Json) :=
  match j with Array elements => Ok elements | _ => malformed "expected an array" end.

Definition read_each {A} (read : Json -> result A) : list Json -> result (list A) :=
  traverse (fun k j => within (Index k) (read j)).

Definition read_array {A} (read : Json -> result A) (j : Json) : result (list A) :=
  let* elements := read_elements j in read_each read elements.

Definition read_limited {A} (name : string) (limit : Z) (read : Json -> result A) (j : Json) :=
  let* elements := read_elements j in
  require (Z.of_nat (size elements) <=? limit)%Z else past_limit name limit in
  read_each read elements.

(** * Objects *)

Definition Members := list (string * Json).

Definition read_members (j : Json) : result Members :=
  match j with Object members => Ok members | _ => malformed "expected an object" end.

Definition allow_only (keys : list string) (members : Members) : result Members :=
  match find (fun member => negb (existsb (String.eqb (fst member)) keys)) members with
  | Some member => malformed ("unknown key " ++ quote (fst member))
  | None => Ok members
  end.

Definition read_object (keys : list string) (j : Json) : result Members :=
  let* members := read_members j in allow_only keys members.

Definition optional {A} (key : string) (read : Json -> result A) (members : Members) :=
  match find (fun member => String.eqb (fst member) key) members with
  | Some member => let* a := within (Key key) (read (snd member)) in Ok (Some a)
  | None => Ok None
  end.

Definition field {A} (key : string) (read : Json -> result A) (members : Members) : result A :=
  let* found := optional key read members in
  match found with Some a => Ok a | None => malformed ("missing key " ++ quote key) end.

(** Whether the object has version 2, and not 1. *)
Definition read_version : Members -> result bool :=
  field "version" (fun j =>
    let* version := read_positive_integer j in
    require (Zpos version <=? 2)%Z else malformed "only versions 1 and 2 are known" in
    Ok (Zpos version =? 2)%Z).

Definition read_format (format : string) (members : Members) : result bool :=
  let* _ := field "format" (read_choice "format" [(format, tt)]) members in read_version members.

Definition optional_in_version_2 {A} (key : string) (read : Json -> result A) (members : Members) :=
  optional key (fun j =>
    let* is_second := read_version members in
    require is_second else malformed "this key needs version 2" in read j) members.

(** * Vectors *)

(** The position of each name in a list. *)
Definition Numbering := Names.t nat.

Definition number_names (noun : string) (names : list string) : result Numbering :=
  by_name noun (zip names (below (size names))).

Definition locate (noun : string) (numbering : Numbering) (name : string) : result nat :=
  match Names.find name numbering with
  | Some x => Ok x
  | None => malformed ("unknown " ++ noun ++ " " ++ quote name)
  end.

Definition read_sparse (noun : string) (numbering : Numbering) (members : Members) :=
  loop (fun _ '(name, j) a =>
          let* x := locate noun numbering name in
          let* q := within (Key name) (read_number j) in
          Ok (set x q a))
       members zeros.

(** For caps and prices, where aliquot-check reads a member's value before its key. *)
Definition read_table {A} (read : Json -> result A) (numbering : Numbering) (j : Json) :=
  let* members := read_members j in
  loop (fun _ '(name, j) table =>
          let* a := within (Key name) (read j) in
          let* x := locate "alternative" numbering name in
          Ok (Table.add x a table))
       members (Table.empty A).

Definition vector_of (numbers : list Q) : result Vector :=
  loop (fun x q a => Ok (set x q a)) numbers zeros.

Definition read_dense (n : nat) (j : Json) : result Vector :=
  let* numbers := read_array read_number j in
  require Nat.eqb (size numbers) n else malformed ("the length must be " ++ show_nat n) in
  vector_of numbers.

(** * Guarantees *)

Lemma optional_ensures {A} key (read : Json -> result A) members (P : A -> Prop) :
  (forall j, ensures (read j) P) ->
  ensures (optional key read members) (fun found => forall a, found = Some a -> P a).
Proof.
  intros Hread. unfold optional. destruct (find _ _) as [member|]; [|easy].
  step Hread as a Ha. now intros b [= <-].
Qed.

Lemma field_ensures {A} key (read : Json -> result A) members P :
  (forall j, ensures (read j) P) -> ensures (field key read members) P.
Proof. intros Hread. step optional_ensures as [a|] Hfound; cbn; auto. Qed.

Lemma read_each_ensures {A} (read : Json -> result A) elements P :
  (forall j, ensures (read j) P) ->
  ensures (read_each read elements) (fun l => length l = length elements /\ Forall P l).
Proof. intros Hread. apply traverse_ensures. auto using ensures_within. Qed.

Definition numbers_below (n : nat) (numbering : Numbering) : Prop :=
  forall name x, Names.MapsTo name x numbering -> (x < n)%nat.

Module NamesFacts := FMapFacts.WFacts_fun OrderedTypeEx.String_as_OT Names.

Lemma number_names_ensures noun names :
  ensures (number_names noun names) (numbers_below (length names)).
Proof.
  apply (loop_invariant _ (fun _ => numbers_below (length names))).
  - now intros name x Hempty%NamesFacts.empty_mapsto_iff.
  - rewrite zip_combine, below_seq, size_length.
    intros k [name x] table [_ Hx]%nth_error_In%in_combine_r%in_seq Htable. passed as _.
    intros other y [[_ <-]|[_ Hy]]%NamesFacts.add_mapsto_iff; eauto.
Qed.

Lemma read_sparse_ensures n noun numbering members :
  numbers_below n numbering -> ensures (read_sparse noun numbering members) (fits n).
Proof.
  intros Hbelow. apply (loop_invariant _ (fun _ => fits n)); [apply fits_zeros|].
  intros k [name j] a _ Ha. unfold locate. destruct (Names.find _ _) as [x|] eqn:Hx; [|easy].
  cbn [bind]. skip as q. apply fits_set; eauto using Names.find_2.
Qed.

Lemma vector_of_ensures numbers : ensures (vector_of numbers) (fits (length numbers)).
Proof.
  apply (loop_invariant _ fits); [apply fits_zeros|]. intros x q a _ Ha.
  apply fits_set; [auto | intros y Hy%Ha; auto].
Qed.

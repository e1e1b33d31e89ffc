(** Bytes and strings, and how messages show them.

    A [string] becomes an OCaml string, on which a [match] would copy the tail. So strings are only
    compared, joined, and turned into lists of bytes. *)

From Coq Require Import Ascii DecimalString FMapAVL OrderedTypeEx QArith Strings.Byte String List.
From Aliquot Require Import checker.results.
Import ListNotations.
Local Open Scope string_scope.

Definition in_range (low high b : byte) : bool :=
  Ascii.leb (ascii_of_byte low) (ascii_of_byte b) &&
  Ascii.leb (ascii_of_byte b) (ascii_of_byte high).

Definition code (b : byte) : Z := Z.of_N (Byte.to_N b).
Definition byte_of (z : Z) : byte := match Byte.of_N (Z.to_N z) with Some b => b | None => x00 end.

Definition string_of_reversed (l : list byte) : string := string_of_list_byte (rev' l).

(** * Messages *)

Definition show_integer (z : Z) : string := NilZero.string_of_int (Z.to_int z).
Definition show_nat (n : nat) : string := show_integer (Z.of_nat n).

Definition hexadecimal (b : byte) : string :=
  let digit z := byte_of (if z <? 10 then code "0" + z else code "a" + z - 10)%Z in
  string_of_list_byte [digit (code b / 16)%Z; digit (code b mod 16)%Z].

Definition escape (each : byte -> string) (text : string) : string :=
  String.concat "" (map' each (list_byte_of_string text)).

(** Only printable ASCII reaches the terminal. *)
Definition printable : string -> string :=
  escape (fun b => if in_range " " "~" b then string_of_list_byte [b] else "\x" ++ hexadecimal b).

Definition abridge (text : string) : string :=
  let bytes := list_byte_of_string text in
  let kept := Z.to_nat 200 in
  match skipn kept bytes with
  | [] => text
  | _ => string_of_list_byte (firstn kept bytes) ++ "..."
  end.

Definition quote (text : string) : string := """" ++ abridge text ++ """".

(** * Tables with strings as keys *)

Module Names := FMapAVL.Make String_as_OT.

Definition by_name {A} (noun : string) (pairs : list (string * A)) : result (Names.t A) :=
  loop (fun _ '(name, a) table =>
          require negb (Names.mem name table)
            else malformed ("duplicate " ++ noun ++ " " ++ quote name) in
          Ok (Names.add name a table))
       pairs (Names.empty A).

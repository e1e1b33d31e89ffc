(** The checker as OCaml. This file is trusted: each directive says that a function of OCaml or of
    Zarith computes the same as one of Coq. All numbers are of unbounded size, so none overflows. *)

From Coq Require Import ZArith ExtrOcamlBasic ExtrOcamlNativeString ExtrOcamlZBigInt.
From Coq Require Import ExtrOcamlNatBigInt.
From Aliquot Require Import checker.text checker.json checker.checker.

Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".
Extract Constant Z.of_nat => "(fun n -> n)".
Extract Constant String.compare =>
  "(fun a b -> let c = Stdlib.String.compare a b in
               if c = 0 then Eq else if c < 0 then Lt else Gt)".
Extract Constant show_integer => "Big_int_Z.string_of_big_int".

Extraction "verified.ml" start feed verdict echo printable.

(** The syntax and the value of numbers, as docs/certificates.md gives them. *)

From Coq Require Import QArith Zpow_alt Strings.Byte String List.
From Aliquot Require Import checker.results checker.text.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition digits_limit : Z := 1000000.
Definition exponent_limit : Z := 100000.

Definition past_limit {A} (name : string) (limit : Z) : result A :=
  over_limit ("over the limit of " ++ show_integer limit ++ " for " ++ name).

(** * Digits *)

Definition is_digit : byte -> bool := in_range "0" "9".

Definition digit (b : byte) : Z :=
  match b with
  | "1" => 1%Z | "2" => 2%Z | "3" => 3%Z | "4" => 4%Z | "5" => 5%Z
  | "6" => 6%Z | "7" => 7%Z | "8" => 8%Z | "9" => 9%Z | _ => 0%Z
  end%byte.

(** To take one digit at a time is quadratic. So we keep a stack of blocks of digits, each with its
    value and ten to its length, and join blocks of equal length, as a binary counter carries. *)
Fixpoint push (value scale : Z) (stack : list (Z * Z)) : list (Z * Z) :=
  match stack with
  | (higher, its_scale) :: rest =>
      if its_scale <=? scale then push (higher * scale + value) (its_scale * scale) rest
      else (value, scale) :: stack
  | [] => [(value, scale)]
  end.

Fixpoint joined (stack : list (Z * Z)) : Z :=
  match stack with [] => 0 | (value, scale) :: rest => joined rest * scale + value end.

Definition ten : Z := 10.
Definition decimal (digits : list byte) : Z :=
  joined (fold_left (fun stack b => push (digit b) ten stack) digits []).

Lemma joined_push stack : forall value scale,
  joined (push value scale stack) = joined stack * scale + value.
Proof.
  induction stack as [|[higher its_scale] rest IH]; intros value scale; cbn [push]; [easy|].
  destruct (its_scale <=? scale); [|easy]. rewrite IH. cbn [joined]. ring.
Qed.

(** So a reader need not trust [push]. *)
Remark decimal_is_positional digits :
  decimal digits = fold_left (fun value b => value * 10 + digit b) digits 0.
Proof.
  unfold decimal. induction digits as [|b digits IH] using rev_ind; [easy|].
  rewrite !fold_left_app. cbn [fold_left]. now rewrite joined_push, IH.
Qed.

(** * Syntax *)

(** The number is (mantissa / denominator) * 10^(exponent - decimals), or its negative. *)
Record Numeral := {
  negative : bool;
  mantissa : list byte;              (* the digits on both sides of the point *)
  decimals : Z;                      (* how many of them follow the point *)
  denominator : option (list byte);
  exponent : Z
}.

Definition length_of (digits : list byte) : Z := Z.of_nat (size digits).

(** Each of these returns what it finds at the front of [text], and the rest. *)

Definition take_sign (text : list byte) : bool * list byte :=
  match text with
  | "-"%byte :: rest => (true, rest)
  | "+"%byte :: rest => (false, rest)
  | _ => (false, text)
  end.

Fixpoint take_digits_onto (taken text : list byte) : list byte * list byte :=
  match text with
  | b :: rest => if is_digit b then take_digits_onto (b :: taken) rest else (rev' taken, text)
  | [] => (rev' taken, [])
  end.
Definition take_digits := take_digits_onto [].

Definition take (wanted : byte) (text : list byte) : option (list byte) :=
  match text with b :: rest => if Byte.eqb b wanted then Some rest else None | [] => None end.

(** One digit or more, and nothing else. *)
Definition only_digits (text : list byte) : bool := negb (is_empty text) && forallb is_digit text.

Definition parse_exponent (text : list byte) : option Z :=
  match text with
  | [] => Some 0
  | letter :: signed =>
      let (minus, digits) := take_sign signed in
      require (Byte.eqb letter "e" || Byte.eqb letter "E") && only_digits digits else None in
      Some (if minus then - decimal digits else decimal digits)
  end.

Definition parse_numeral (text : list byte) : option Numeral :=
  let (minus, unsigned) := take_sign text in
  let (whole, rest) := take_digits unsigned in
  match take "/" rest with
  | Some divisor =>
      require negb (is_empty whole) && only_digits divisor else None in
      Some (Build_Numeral minus whole 0 (Some divisor) 0)
  | None =>
      let (fraction, tail) :=
        match take "." rest with Some after => take_digits after | None => ([], rest) end in
      let digits := rev_append (rev' whole) fraction in
      require negb (is_empty digits) else None in
      option_map (Build_Numeral minus digits (length_of fraction) None) (parse_exponent tail)
  end.

(** * Value *)

Definition check_limits (n : Numeral) : result unit :=
  let longest :=
    Z.max (length_of (mantissa n)) match denominator n with Some d => length_of d | None => 0 end in
  require longest <=? digits_limit else past_limit "digits" digits_limit in
  require Z.abs (exponent n) <=? exponent_limit else past_limit "exponent" exponent_limit in
  Ok tt.

(** z * 10^e. [Zpower_alt] is the power by repeated squaring. *)
Definition shifted (z e : Z) : Q :=
  if 0 <=? e then inject_Z (z * Zpower_alt ten e) else z # Z.to_pos (Zpower_alt ten (- e)).

Definition parse_number (text : string) : result Q :=
  match parse_numeral (list_byte_of_string text) with
  | None => malformed (quote text ++ " is not a number")
  | Some n =>
      let* _ := check_limits n in
      let numerator := if negative n then - decimal (mantissa n) else decimal (mantissa n) in
      match option_map decimal (denominator n) with
      | None => Ok (shifted numerator (exponent n - decimals n))
      | Some (Zpos divisor) => Ok (numerator # divisor)
      | Some _ => malformed "the denominator is zero"
      end
  end.

(** * Numbers without quotation marks

    aliquot-check refuses one that an 80-bit float rounds to infinity, wherever it stands. That
    happens from [float_overflow] on, which has [float_digits] digits. *)

Definition float_overflow : Z := Z.shiftl 1 16384 - Z.shiftl 1 16319.
Definition float_digits : Z := 4933.

(** The first tests keep the power of ten in proportion to the text. *)
Definition overflows (n : Numeral) : bool :=
  let e := exponent n - decimals n in
  (float_digits <=? length_of (mantissa n) + e) && (0 <? decimal (mantissa n)) &&
  ((float_digits <=? e) || Qle_bool (inject_Z float_overflow) (shifted (decimal (mantissa n)) e)).

Definition check_bare_number (text : list byte) : result unit :=
  match parse_numeral text with
  | Some n =>
      if overflows n then
        let* _ := check_limits n in
        malformed "too large for a bare JSON number; put it in quotation marks"
      else Ok tt
  | None => malformed "an unfinished number"
  end.

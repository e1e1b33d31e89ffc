(** JSON (RFC 8259) in UTF-8, read one byte at a time by an automaton with a stack.

    So the file is never held in memory, and no input makes the parser recurse. *)

From Coq Require Import ZArith Strings.Byte String List.
From Aliquot Require Import checker.results checker.text checker.numerals.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.
Local Open Scope bool_scope.

Inductive Json :=
| Null
| Boolean (truth : bool)
| Number (text : string)
| Text (content : string)                      (* with its escapes decoded *)
| Array (elements : list Json)
| Object (members : list (string * Json)).     (* in the order of the file; no key is repeated *)

Definition nesting_limit : Z := 64.

(** * Strings *)

(** Where we are in a string. *)
Inductive InString :=
| Plain
| Continuation (low high : byte) (more : nat)  (* of a UTF-8 character; then [more] others *)
| Backslash
| Hex (first : option Z) (value : Z) (more : nat)  (* in \uXXXX; [first] half of a surrogate pair *)
| PairBackslash (first : Z)
| PairU (first : Z).

(** Table 3-7 of the Unicode standard, which leaves out overlong forms and surrogates. *)
Definition after_leading (b : byte) : result InString :=
  if in_range " " x7f b then Ok Plain
  else if in_range x00 x1f b then malformed "a control code in a string"
  else if in_range xc2 xdf b then Ok (Continuation x80 xbf 0)
  else if Byte.eqb b xe0 then Ok (Continuation xa0 xbf 1)
  else if Byte.eqb b xed then Ok (Continuation x80 x9f 1)
  else if in_range xe1 xef b then Ok (Continuation x80 xbf 1)
  else if Byte.eqb b xf0 then Ok (Continuation x90 xbf 2)
  else if in_range xf1 xf3 b then Ok (Continuation x80 xbf 2)
  else if Byte.eqb b xf4 then Ok (Continuation x80 x8f 2)
  else malformed "invalid UTF-8".

Definition utf8 (point : Z) : list byte :=
  let six_bits unit := 0x80 + (point / unit) mod 0x40 in
  map byte_of
    (if point <? 0x80 then [point]
     else if point <? 0x800 then [0xC0 + point / 0x40; six_bits 1]
     else if point <? 0x10000 then [0xE0 + point / 0x1000; six_bits 0x40; six_bits 1]
     else [0xF0 + point / 0x40000; six_bits 0x1000; six_bits 0x40; six_bits 1]).

Definition escaped (b : byte) : result byte :=
  match b with
  | """" | "\" | "/" => Ok b
  | "b" => Ok x08 | "t" => Ok x09 | "n" => Ok x0a | "f" => Ok x0c | "r" => Ok x0d
  | _ => malformed "an unknown escape"%string
  end%byte.

Definition hex_digit (b : byte) : result Z :=
  if is_digit b then Ok (digit b)
  else if in_range "a" "f" b then Ok (code b - code "a" + 10)
  else if in_range "A" "F" b then Ok (code b - code "A" + 10)
  else malformed "\u needs four hexadecimal digits".

Definition unpaired {A} : result A := malformed "half of a surrogate pair".

(** [content] is backwards, here and below. *)
Definition after_hex (first : option Z) (unit : Z) (content : list byte) :=
  let is_first := (0xD800 <=? unit) && (unit <? 0xDC00) in
  let is_second := (0xDC00 <=? unit) && (unit <? 0xE000) in
  match first with
  | Some half =>
      require is_second else unpaired in
      Ok (Plain, rev_append (utf8 (0x10000 + (half - 0xD800) * 0x400 + (unit - 0xDC00))) content)
  | None =>
      require negb is_second else unpaired in
      Ok (if is_first then (PairBackslash unit, content)
          else (Plain, rev_append (utf8 unit) content))
  end.

(** Reads any byte of a string but the closing quotation mark. *)
Definition string_step (place : InString) (content : list byte) (b : byte)
    : result (InString * list byte) :=
  match place with
  | Plain =>
      if Byte.eqb b "\" then Ok (Backslash, content)
      else let* next := after_leading b in Ok (next, b :: content)
  | Continuation low high more =>
      require in_range low high b else malformed "invalid UTF-8" in
      Ok (match more with O => Plain | S k => Continuation x80 xbf k end, b :: content)
  | Backslash =>
      if Byte.eqb b "u" then Ok (Hex None 0 3, content)
      else let* meant := escaped b in Ok (Plain, meant :: content)
  | Hex first value more =>
      let* last := hex_digit b in
      match more with
      | O => after_hex first (16 * value + last) content
      | S k => Ok (Hex first (16 * value + last) k, content)
      end
  | PairBackslash first => require Byte.eqb b "\" else unpaired in Ok (PairU first, content)
  | PairU first => require Byte.eqb b "u" else unpaired in Ok (Hex (Some first) 0 3, content)
  end.

(** * Numbers *)

(** What was last read of a number. *)
Inductive InNumber := Minus | Zero | Whole | Point | Fraction | LetterE | Sign | Exponent.

(** [None] if b cannot continue the number. *)
Definition number_step (place : InNumber) (b : byte) : option InNumber :=
  if is_digit b then
    match place with
    | Minus => Some (if Byte.eqb b "0" then Zero else Whole)
    | Zero => None
    | Whole => Some Whole
    | Point | Fraction => Some Fraction
    | LetterE | Sign | Exponent => Some Exponent
    end
  else
    match place with
    | Zero | Whole => match b with "." => Some Point | "e" | "E" => Some LetterE | _ => None end
    | Fraction => match b with "e" | "E" => Some LetterE | _ => None end
    | LetterE => match b with "+" | "-" => Some Sign | _ => None end
    | _ => None
    end%byte.

Definition end_number (place : InNumber) (content : list byte) : result Json :=
  match place with
  | Zero | Whole | Fraction | Exponent =>
      let text := rev' content in
      let* _ := check_bare_number text in Ok (Number (string_of_list_byte text))
  | Minus | Point | LetterE | Sign => malformed "an unfinished number"
  end.

(** * Structure *)

(** An array or object that is open, with what it has so far, backwards. *)
Inductive Frame :=
| InArray (elements : list Json)
| InObject (members : list (string * Json)) (key : string).

Inductive Mode :=
| Start                                         (* where a byte order mark may stand *)
| Spelling (rest : list byte) (value : option Json)  (* a literal, or the byte order mark *)
| BeforeValue
| BeforeFirstElement
| BeforeKey (members : list (string * Json))
| BeforeColon
| AfterValue (value : Json)
| ReadingString (key_of : option (list (string * Json))) (place : InString) (content : list byte)
| ReadingNumber (place : InNumber) (content : list byte).

Definition Parser : Type := Mode * list Frame.

Definition is_space (b : byte) : bool :=
  match b with x20 | x09 | x0a | x0d => true | _ => false end.

Definition unexpected {A} (b : byte) (expected : string) : result A :=
  malformed ("expected " ++ expected ++ ", not " ++ quote (string_of_list_byte [b])).

Definition open (mode : Mode) (stack inner : list Frame) : result Parser :=
  require Z.of_nat (size stack) <? nesting_limit else past_limit "nesting" nesting_limit in
  Ok (mode, inner).

Definition begin_value (stack : list Frame) (b : byte) : result Parser :=
  let literal rest value := Ok (Spelling (list_byte_of_string rest) (Some value), stack) in
  if Byte.eqb b """" then Ok (ReadingString None Plain [], stack)
  else if Byte.eqb b "{" then open (BeforeKey []) stack stack
  else if Byte.eqb b "[" then open BeforeFirstElement stack (InArray [] :: stack)
  else if Byte.eqb b "t" then literal "rue" (Boolean true)
  else if Byte.eqb b "f" then literal "alse" (Boolean false)
  else if Byte.eqb b "n" then literal "ull" Null
  else if Byte.eqb b "-" then Ok (ReadingNumber Minus [b], stack)
  else match number_step Minus b with
       | Some place => Ok (ReadingNumber place [b], stack)
       | None => unexpected b "a value"
       end.

Definition after_value (value : Json) (stack : list Frame) (b : byte) : result Parser :=
  if is_space b then Ok (AfterValue value, stack) else
  match stack with
  | [] => unexpected b "the end of the file"
  | InArray elements :: outer =>
      if Byte.eqb b "," then Ok (BeforeValue, InArray (value :: elements) :: outer)
      else require Byte.eqb b "]" else unexpected b "a comma or ]" in
      Ok (AfterValue (Array (rev' (value :: elements))), outer)
  | InObject earlier key :: outer =>
      let members := (key, value) :: earlier in
      if Byte.eqb b "," then Ok (BeforeKey members, outer)
      else require Byte.eqb b "}" else unexpected b "a comma or }" in
      let* _ := by_name "key" members in
      Ok (AfterValue (Object (rev' members)), outer)
  end.

Definition before_value (stack : list Frame) (b : byte) : result Parser :=
  if is_space b then Ok (BeforeValue, stack) else begin_value stack b.

Definition end_string (key_of : option (list (string * Json))) (text : string) stack : Parser :=
  match key_of with
  | Some members => (BeforeColon, InObject members text :: stack)
  | None => (AfterValue (Text text), stack)
  end.

Definition advance (parser : Parser) (b : byte) : result Parser :=
  let (mode, stack) := parser in
  match mode with
  | Start => if Byte.eqb b xef then Ok (Spelling [xbb; xbf] None, stack) else before_value stack b
  | Spelling (wanted :: rest) value =>
      require Byte.eqb b wanted else unexpected b (quote (string_of_list_byte [wanted])) in
      Ok (Spelling rest value, stack)
  | Spelling [] (Some value) | AfterValue value => after_value value stack b
  | Spelling [] None | BeforeValue => before_value stack b
  | BeforeFirstElement =>
      if is_space b then Ok parser
      else if Byte.eqb b "]" then Ok (AfterValue (Array []), tl stack)
      else begin_value stack b
  | BeforeKey members =>
      if is_space b then Ok parser
      else if Byte.eqb b """" then Ok (ReadingString (Some members) Plain [], stack)
      else require Byte.eqb b "}" && is_empty members else unexpected b "a key" in
      Ok (AfterValue (Object []), stack)
  | BeforeColon =>
      if is_space b then Ok parser
      else require Byte.eqb b ":" else unexpected b "a colon" in Ok (BeforeValue, stack)
  | ReadingString key_of place content =>
      match place, Byte.eqb b """" with
      | Plain, true => Ok (end_string key_of (string_of_reversed content) stack)
      | _, _ =>
          let* (next, longer) := string_step place content b in
          Ok (ReadingString key_of next longer, stack)
      end
  | ReadingNumber place content =>
      match number_step place b with
      | Some next => Ok (ReadingNumber next (b :: content), stack)
      | None => let* value := end_number place content in after_value value stack b
      end
  end.

(** * Files *)

(** The line and column are those of the next byte, or of the one that was refused. *)
Record Reading := { line : Z; column : Z; so_far : result Parser }.

Definition start : Reading := {| line := 1; column := 1; so_far := Ok (Start, []) |}.

(** As in aliquot-check, a zero byte makes a file malformed even after a limit was passed. *)
Definition feed (r : Reading) (b : byte) : Reading :=
  let stay outcome := {| line := line r; column := column r; so_far := outcome |} in
  match so_far r, Byte.eqb b x00 with
  | Refused Malformed _ _, _ => r
  | _, true => stay (malformed "a zero byte; expected JSON in UTF-8")
  | Refused _ _ _, false => r
  | Ok parser, false =>
      match advance parser b with
      | Ok _ as next =>
          if Byte.eqb b x0a then {| line := line r + 1; column := 1; so_far := next |}
          else {| line := line r; column := column r + 1; so_far := next |}
      | refusal => stay refusal
      end
  end.

(** A space ends a number or a literal, and changes nothing else that is complete. *)
Definition finish (r : Reading) : result Json :=
  let place := "line " ++ show_integer (line r) ++ ", column " ++ show_integer (column r) ++ ": " in
  match bind (so_far r) (fun parser => advance parser " ") with
  | Ok (AfterValue value, []) => Ok value
  | Ok _ => malformed (place ++ "the file ends too early")
  | Refused kind path cause => Refused kind path (place ++ cause)
  end.

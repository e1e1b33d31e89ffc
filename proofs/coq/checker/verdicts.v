(** What the program says, and with which exit status. *)

From Coq Require Import QArith String.
From Aliquot Require Import definitions checker.claims checker.results checker.text.
From Aliquot Require Import checker.fractions checker.printer.
Local Open Scope string_scope.

Record Answer := { status : Z; message : string }.

Definition the_game (D : Description) : string :=
  let people := fold_left (fun n e => n + Zpos (count e))%Z (entries D) 0%Z in
  "the certificate's " ++ (if capped D then "capped " else "") ++
  (if is_mixed D then "mixed" else model_name (usual_taste D)) ++
  " game (agents: " ++ show_integer people ++
  ", alternatives: " ++ show_nat (size (names D)) ++ ")".

Definition the_program (P : Program) : string :=
  "the certificate's linear program (variables: " ++ show_nat (size (bounds P)) ++
  ", constraints: " ++ show_nat (size (constraints P)) ++ ")".

Definition short (q : Q) : string := abridge (show_fraction q).

Definition in_words (claim : Claim) : string :=
  match claim with
  | Equilibrium D _ _ prices factor =>
      "the profile adds up to the distribution and is a Nash equilibrium of " ++ the_game D ++
      (if prices then "; the distribution is the only one that has prices" else "") ++
      match factor with
      | Some f => "; with all shares multiplied by " ++ short f ++
                  ", the real budget is spent or all that is valued is full"
      | None => ""
      end
  | NotEquilibrium D _ k _ =>
      "an agent of agents[" ++ show_nat k ++ "] has a better strategy, " ++
      "so the profile is not a Nash equilibrium of " ++ the_game D
  | NotDecomposable D _ _ _ => "the distribution is that of no Nash equilibrium of " ++ the_game D
  | Audit D F =>
      "the distribution has the welfare " ++ short (audited_welfare F) ++ " in " ++ the_game D ++
      (if audited_profile F then "; it is that of a Nash equilibrium" else "") ++
      (if dominated_by F then "; an efficient one dominates it" else "; it is efficient") ++
      "; the greatest welfare is " ++ short (greatest_welfare F) ++
      match worst_and_price F with
      | Some (_, price) => "; the price of anarchy is " ++ short price
      | None => ""
      end
  | Cycle D profiles =>
      "rounds of best responses go in a cycle through " ++ show_nat (size profiles) ++
      " profiles, none of which is a Nash equilibrium of " ++ the_game D
  | LpOptimal P value _ _ =>
      let best := match sense P with Minimise => "minimum" | Maximise => "maximum" end in
      short value ++ " is the " ++ best ++ " of " ++ the_program P
  | LpInfeasible P _ => "no point is feasible in " ++ the_program P
  | LpUnbounded P _ _ => "the objective improves without bound in " ++ the_program P
  end.

Definition show_step (step : Step) : string :=
  match step with Key key => "." ++ abridge key | Index k => "[" ++ show_nat k ++ "]" end.

Definition explain (path : list Step) (cause : string) : string :=
  printable match path with
            | nil => cause
            | _ => "$" ++ String.concat "" (map show_step path) ++ ": " ++ cause
            end.

Definition answer (r : result string) : Answer :=
  match r with
  | Ok text => {| status := 0; message := text |}
  | Refused NotProved path cause =>
      {| status := 1; message := "Not proved: " ++ explain path cause ++ "." |}
  | Refused Malformed path cause => {| status := 2; message := explain path cause |}
  | Refused (OverLimit | UnknownClaim) path cause =>
      {| status := 3; message := explain path cause |}
  end.

(** The proved checkers as OCaml. Positions become OCaml's integers. All amounts stay Coq's own, which cannot overflow. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlNatInt.
From Shiftproof Require Import Prices Shifts.

Definition check_program := @check_cases nat numbered.

(** For tests: whether a constraint of our checker follows from the one that its reason gives. *)
Definition derives (s : shift) (why : reason * Z) (c : constraint meaning) : bool :=
  follows (program s (Build_by_cases [why] [] [])) (limits s) c.

Extraction "checker.ml" check_prices check_priced_shift check_shift meets_bounds check_program derives.

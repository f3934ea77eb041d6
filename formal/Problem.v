(** The problem, as docs/proof.md states it. This file is all that a reader has to trust:
    the theorems elsewhere speak only in its terms.

    Workers and tasks are positions from 0. Costs are whole units, and a score is a negated cost. *)
From Coq Require Export ZArith List Bool.
Export ListNotations.
Open Scope Z_scope.

(** f 0 + … + f (n − 1) *)
Fixpoint sum (n : nat) (f : nat -> Z) : Z := match n with O => 0 | S k => sum k f + f k end.
Fixpoint all (n : nat) (f : nat -> bool) : bool := match n with O => true | S k => f k && all k f end.
Definition only_if (b : bool) (z : Z) : Z := if b then z else 0.

(** Whether the first list is less at the first position where they differ. *)
Fixpoint before (a b : list Z) : Prop :=
  match a, b with
  | x :: a', y :: b' => x < y \/ (x = y /\ before a' b')
  | _, _ => False
  end.

(** * A table, a day and a plan *)

Inductive fill_rule := Most | All | Worthwhile.
Inductive priority := Must | Normal | Optional.

Record table := {
  workers : nat;
  tasks : nat;
  capacity : nat -> Z;
  places : nat -> Z;
  cell : nat -> nat -> option Z;  (** None is "cannot". *)
  repeats : bool;
  fill : fill_rule }.

Record day := {
  absent : nat -> bool;
  pinned : nat -> nat -> bool;
  barred : nat -> nat -> bool;
  priority_of : nat -> priority;
  keep : nat -> nat -> Z;  (** The counts of the plan under repair, or else 0. *)
  recent : nat -> nat -> bool;
  rotation : Z;
  spread : Z }.

(** How many places of each task each worker takes. *)
Definition plan := nat -> nat -> Z.

Section Shift.
  Variables (t : table) (d : day).

  Definition over_pairs (f : nat -> nat -> Z) : Z := sum (workers t) (fun i => sum (tasks t) (f i)).
  Definition taken (x : plan) (i : nat) : Z := sum (tasks t) (x i).
  Definition staffed (x : plan) (j : nat) : Z := sum (workers t) (fun i => x i j).
  Definition room (i : nat) : Z := if absent d i then 0 else capacity t i.

  Definition valid_pair (i j : nat) (count : Z) : Prop :=
    0 <= count /\
    (cell t i j = None \/ barred d i j = true -> count = 0) /\
    (repeats t = false -> count <= 1) /\
    (pinned d i j = true -> 1 <= count).

  Definition valid (x : plan) : Prop :=
    (forall i j, (i < workers t)%nat -> (j < tasks t)%nat -> valid_pair i j (x i j)) /\
    (forall i, (i < workers t)%nat -> taken x i <= room i) /\
    (forall j, (j < tasks t)%nat -> staffed x j <= places t j).

  Definition is_must (j : nat) : bool := match priority_of d j with Must => true | _ => false end.
  Definition is_needed (j : nat) : bool := match priority_of d j with Optional => false | _ => true end.
  Definition filled_of (counts : nat -> bool) (x : plan) : Z :=
    over_pairs (fun i j => only_if (counts j) (x i j)).
  Definition filled (x : plan) : Z := filled_of (fun _ => true) x.
  Definition kept (x : plan) : Z := over_pairs (fun i j => Z.min (x i j) (keep d i j)).

  Definition cost (i j : nat) : Z :=
    match cell t i j with Some c => c | None => 0 end + only_if (recent d i j) (rotation d).
  (** A worker's second place has the spread as its surcharge, their third twice that, and so on. *)
  Definition crowding (count : Z) : Z := count * (count - 1) / 2.
  Definition total (x : plan) : Z :=
    over_pairs (fun i j => cost i j * x i j) + sum (workers t) (fun i => spread d * crowding (taken x i)).

  (** In their order. Less is better. *)
  Definition filling (x : plan) : list Z :=
    match fill t with
    | Worthwhile => [- filled_of is_must x]
    | _ => [- filled_of is_must x; - filled_of is_needed x; - filled x]
    end.
  Definition aims (x : plan) : list Z := filling x ++ [- kept x; total x].
  Definition better (x y : plan) : Prop := before (aims x) (aims y).
  Definition best (x : plan) : Prop := valid x /\ forall y, valid y -> ~ better y x.

  (** Under [All], only such a plan counts as one. *)
  Definition complete (x : plan) : Prop :=
    forall j, (j < tasks t)%nat -> is_needed j = true -> staffed x j = places t j.
End Shift.

(** * Rules and periods, as docs/proof-by-cases.md states them

    A group of workers is a test of a worker on a task. No period is past. *)

Inductive rule :=
  | Supervised (who mentors : nat -> nat -> bool) (on : nat -> bool)
  | Apart (who : nat -> nat -> bool) (on : nat -> bool)
  | Together (who : nat -> bool) (on : nat -> bool)
  | Rotate (on : nat -> bool) (each : bool) (running in_all : nat)  (** No limit is one of all periods. *)
  | Limit (load : nat -> nat -> Z) (allowed : nat -> option Z)
  | OneArea (areas : nat) (area_of : nat -> option nat)
  | NoOverlap (busy : nat -> option (Z * Z)) (outside_hours : nat -> nat -> bool).  (** Start and length. *)

(** Loads are scaled to a full share and to steps. Without an [even] rule, all of this is 0. *)
Record evenness := { burden : nat -> nat -> Z; share : nat -> Z; heavy_enough : Z; light_enough : Z }.

Record shift := {
  table_of : table;
  periods : nat;
  places_in : nat -> nat -> Z;
  day_in : nat -> day;
  rules : list rule;
  even : evenness;
  keeps_last : bool }.

(** A plan for each period. *)
Definition roster := nat -> plan.

Notation "a ==> b" := (negb a || b) (at level 55, right associativity).
Fixpoint greatest (n : nat) (f : nat -> Z) (floor : Z) : Z :=
  match n with O => floor | S k => Z.max (greatest k f floor) (f k) end.

Section Rules.
  Variables (s : shift).
  Let W := workers (table_of s).
  Let T := tasks (table_of s).
  Let P := periods s.

  Definition table_in (p : nat) : table :=
    let t := table_of s in Build_table W T (capacity t) (places_in s p) (cell t) (repeats t) (fill t).

  Definition load_of (x : roster) (i : nat) (size : nat -> Z) : Z :=
    sum P (fun p => sum T (fun j => size j * x p i j)).
  Definition count_of (x : roster) (i : nat) (on : nat -> bool) : Z := load_of x i (fun j => only_if (on j) 1).
  Definition stint (on : nat -> bool) (each : bool) (j k : nat) : bool := on k && (each ==> (k =? j)%nat).
  Definition periods_on (x : roster) (i : nat) (on during : nat -> bool) : Z :=
    sum P (fun p => only_if (during p && (0 <? sum T (fun j => only_if (on j) (x p i j)))) 1).
  Definition window (first running p : nat) : bool := ((first <=? p) && (p <=? first + running))%nat.
  Definition is_in (area_of : nat -> option nat) (a j : nat) : bool :=
    match area_of j with Some b => (a =? b)%nat | None => false end.
  Definition under_way (busy : nat -> option (Z * Z)) (starting j : nat) : bool :=
    match busy starting, busy j with
    | Some (time, _), Some (from, length) => (time - from) mod 1440 <? length
    | _, _ => false
    end.

  Definition stations (on : nat -> bool) (f : nat -> nat -> bool) : bool :=
    all P (fun p => all T (fun j => on j ==> f p j)).

  Definition obeys (x : roster) (r : rule) : bool :=
    match r with
    | Supervised who mentors on => stations on (fun p j => all W (fun i => (who i j && (0 <? x p i j)) ==>
        (0 <? sum W (fun k => only_if (negb (k =? i)%nat && mentors k j) (x p k j)))))
    | Apart who on => stations on (fun p j => sum W (fun i => only_if (who i j && (0 <? x p i j)) 1) <=? 1)
    | Together who on => stations on (fun p j => all W (fun i => (who i && (0 <? x p i j)) ==>
        all W (fun k => (who k && negb (absent (day_in s p) k)) ==> (0 <? x p k j))))
    | Rotate on each running in_all => all W (fun i => all T (fun j =>
        (periods_on x i (stint on each j) (fun _ => true) <=? Z.of_nat in_all) &&
        all P (fun first => periods_on x i (stint on each j) (window first running) <=? Z.of_nat running)))
    | Limit load allowed =>
        all W (fun i => match allowed i with Some most => load_of x i (load i) <=? most | None => true end)
    | OneArea areas area_of =>
        all W (fun i => sum areas (fun a => only_if (0 <? count_of x i (is_in area_of a)) 1) <=? 1)
    | NoOverlap busy outside_hours => all W (fun i => (count_of x i (outside_hours i) <=? 0) &&
        all T (fun starting => count_of x i (under_way busy starting) <=? 1))
    end.

  Definition valid_roster (x : roster) : Prop :=
    (forall p, (p < P)%nat -> valid (table_in p) (day_in s p) (x p)) /\
    (forall r, In r (rules s) -> obeys x r = true).

  Definition heaviest_load (x : roster) : Z :=
    let e := even s in
    greatest W (fun i => if 0 <? share e i then - (- load_of x i (burden e i) / share e i) else 0) (heavy_enough e).
  Definition lightest_load (x : roster) : Z :=
    let e := even s in
    - greatest W (fun i => if 0 <? share e i then - (load_of x i (burden e i) / share e i) else - light_enough e)
        (- light_enough e).

  Definition roster_aims (x : roster) : list Z :=
    let filled counts := - sum P (fun p => filled_of (table_in p) (counts (day_in s p)) (x p)) in
    let keeping := [- sum P (fun p => kept (table_in p) (day_in s p) (x p))] in
    let sharing := [heaviest_load x; - lightest_load x] in
    match fill (table_of s) with
    | Worthwhile => [filled is_must]
    | _ => [filled is_must; filled is_needed; filled (fun _ _ => true)]
    end ++ (if keeps_last s then sharing ++ keeping else keeping ++ sharing) ++
    [sum P (fun p => total (table_in p) (day_in s p) (x p))].

  Definition best_roster (x : roster) : Prop :=
    valid_roster x /\ forall y, valid_roster y -> ~ before (roster_aims y) (roster_aims x).
End Rules.

(* Runs the proved checkers. Each line of input is one job, as nested lists that tie/ writes, and each
   line of output its verdict. This file only builds Coq's values, and decides nothing. *)
open Checker

type form = N of int | Word of string | L of form list

let parse line =
  let length = String.length line in
  let rec items at found =
    if at >= length || line.[at] = ')' then (List.rev found, at + 1)
    else if line.[at] = ' ' then items (at + 1) found
    else if line.[at] = '(' then
      let inner, next = items (at + 1) [] in
      items next (L inner :: found)
    else
      let stop = ref at in
      while !stop < length && not (String.contains " ()" line.[!stop]) do incr stop done;
      let text = String.sub line at (!stop - at) in
      items !stop ((match int_of_string_opt text with Some n -> N n | None -> Word text) :: found)
  in
  List.hd (fst (items 0 []))

let malformed what = failwith ("The input has a malformed " ^ what ^ ".")
let rec positive n = if n = 1 then XH else if n land 1 = 1 then XI (positive (n lsr 1)) else XO (positive (n lsr 1))
let nat = function N n when n >= 0 -> n | _ -> malformed "position"
let z = function N 0 -> Z0 | N n when n > 0 -> Zpos (positive n) | N n -> Zneg (positive (-n)) | _ -> malformed "number"
let bool form = nat form > 0
let list one = function L forms -> List.rev (List.rev_map one forms) | _ -> malformed "list"
let pair first second = function L [ a; b ] -> (first a, second b) | _ -> malformed "pair"
let option one = function L [] -> None | L [ form ] -> Some (one form) | _ -> malformed "option"

(* A function from a list of its values. *)
let listed otherwise one form =
  let values = Array.of_list (list one form) in
  fun at -> if at < Array.length values then values.(at) else otherwise

(* A function of two positions, from a list of (i j value). *)
let sparse otherwise one form =
  let values = Hashtbl.create 64 in
  let put = function L [ i; j; value ] -> Hashtbl.replace values (nat i, nat j) (one value) | _ -> malformed "entry" in
  ignore (list put form);
  fun i j -> Option.value (Hashtbl.find_opt values (i, j)) ~default:otherwise

let numbers = listed Z0 z
let flags = listed false bool
let counts = sparse Z0 z
let marked = sparse false bool

let table = function
  | L [ w; t; capacity; places; cells; repeats; Word fill ] ->
      { workers = nat w; tasks = nat t; capacity = numbers capacity; places = numbers places;
        cell = sparse None (fun cost -> Some (z cost)) cells; repeats = bool repeats;
        fill = List.assoc fill [ ("most", Most); ("all", All); ("worthwhile", Worthwhile) ] }
  | _ -> malformed "table"

let priority form = List.assoc form [ (Word "must", Must); (Word "normal", Normal); (Word "optional", Optional) ]

let day = function
  | L [ absent; pins; bars; priorities; keep; recent; rotation; spread ] ->
      { absent = flags absent; pinned = marked pins; barred = marked bars; priority_of = listed Normal priority priorities;
        keep = counts keep; recent = marked recent; rotation = z rotation; spread = z spread }
  | _ -> malformed "day"

let prices = function
  | L [ place; workers; tasks; kind ] ->
      { place_price = z place; worker_price = numbers workers; task_price = numbers tasks;
        kind_of = (match kind with
          | L [ Word "cut"; s; t ] -> Cut (flags s, flags t)
          | L [ Word "worthwhile" ] -> Unpriced
          | L [ Word "rank"; u; v ] -> Ranked (numbers u, numbers v)
          | _ -> malformed "kind of proof") }
  | _ -> malformed "proof"

let rule = function
  | L [ Word "supervised"; who; by; on ] -> Supervised (marked who, marked by, flags on)
  | L [ Word "apart"; who; on ] -> Apart (marked who, flags on)
  | L [ Word "together"; who; on ] -> Together (flags who, flags on)
  | L [ Word "rotate"; on; each; running; total ] -> Rotate (flags on, bool each, nat running, nat total)
  | L [ Word "limit"; loads; most ] -> Limit (counts loads, listed None (option z) most)
  | L [ Word "one-area"; count; areas ] -> OneArea (nat count, listed None (option nat) areas)
  | L [ Word "no-overlap"; busy; outside ] -> NoOverlap (listed None (option (pair z z)) busy, marked outside)
  | _ -> malformed "rule"

let shift = function
  | L [ t; places; (L (first :: _ as all) as days); rules; L [ burden; share; heavy; light ]; keeps_last ] ->
      { table_of = table t; periods = List.length all; places_in = listed (fun _ -> Z0) numbers places;
        day_in = listed (day first) day days; rules = list rule rules; keeps_last = bool keeps_last;
        even = { burden = counts burden; share = numbers share; heavy_enough = z heavy; light_enough = z light } }
  | _ -> malformed "shift"

let roster = listed (fun _ _ -> Z0) counts
let use = function L [ p; i; j ] -> ((nat p, nat i), nat j) | _ -> malformed "use"

let meaning = function
  | L [ Word "Use"; a ] -> Use (use a)
  | L [ Word "Any"; l ] -> Any (list use l)
  | L [ Word "Count"; ls ] -> Count (list (list use) ls)
  | L [ Word "Kept"; a ] -> Kept (use a)
  | L [ Word "Later"; p; i; k ] -> Later (nat p, nat i, nat k)
  | L [ Word "Heaviest" ] -> Heaviest
  | L [ Word "Lightest" ] -> Lightest
  | _ -> malformed "variable"

let of_rule name positions =
  match (name, List.map nat positions) with
  | "Learners", [ p; j ] -> Learners (p, j)
  | "Learner", [ p; i; j ] -> Learner (p, i, j)
  | "Mentor", [ p; i; j ] -> Mentor (p, i, j)
  | "OneOf", [ p; j ] -> OneOf (p, j)
  | "NoneOf", [ p; j ] -> NoneOf (p, j)
  | "Follows", [ p; i; k; j ] -> Follows (p, i, k, j)
  | "Running", [ i; j; first ] -> Running (i, j, first)
  | "InAll", [ i; j ] -> InAll (i, j)
  | "Load", [ i ] -> Load i
  | "Areas", [ i ] -> Areas i
  | "Hours", [ i ] -> Hours i
  | "Starting", [ i; j ] -> Starting (i, j)
  | _ -> malformed "reason"

let reason = function
  | L [ Word "Capacity"; p; i ] -> Capacity (nat p, nat i)
  | L [ Word "Places"; p; j ] -> Places (nat p, nat j)
  | L [ Word "AnyAbove"; l; a ] -> AnyAbove (list use l, use a)
  | L [ Word "AnyBelow"; l ] -> AnyBelow (list use l)
  | L [ Word "CountIs"; ls; sign ] -> CountIs (list (list use) ls, z sign)
  | L [ Word "KeptBelow"; a ] -> KeptBelow (use a)
  | L [ Word "Crowded"; p; i ] -> Crowded (nat p, nat i)
  | L [ Word "Heavy"; i ] -> Heavy (nat i)
  | L [ Word "Light"; i ] -> Light (nat i)
  | L [ Word "Teams"; p; j; size; firsts ] -> Teams (nat p, nat j, z size, list (pair nat nat) firsts)
  | L (Word "OfRule" :: position :: Word name :: positions) -> OfRule (nat position, of_rule name positions)
  | _ -> malformed "reason"

let priced = list (pair nat z)

let rec tree variable = function
  | L [ prices; with_bundles ] -> Leaf (priced prices, bool with_bundles)
  | L [ v; at; low; high ] -> Split (variable v, z at, tree variable low, tree variable high)
  | _ -> malformed "case"

let bundle variable = function
  | L [ items; helpers; limit; heaviest; lightest; times; per; grounds ] ->
      let item = function
        | L [ v; load; from; till; area ] ->
            { variable = variable v; load = z load; from = z from; till = z till; area = option variable area }
        | _ -> malformed "item" in
      { items = list item items; helpers = list variable helpers; limit = z limit; heaviest = variable heaviest;
        lightest = variable lightest; times = z times; per = z per; grounds = list priced grounds }
  | _ -> malformed "bundle"

let verdict = function
  | L [ Word "prices"; t; d; x; p ] -> if check_prices (table t) (day d) (counts x) (prices p) then "best" else "refused"
  | L [ Word "priced-shift"; s; x; p ] -> if check_priced_shift (shift s) (roster x) (prices p) then "best" else "refused"
  | L [ Word "shift"; s; x; reasons; bundles; aims ] ->
      let aim = function L [ step; bound; cases ] -> ((z step, z bound), tree meaning cases) | _ -> malformed "aim" in
      let s, x = (shift s, roster x) in
      let proof = { reasons = list (pair reason z) reasons; bundles_of = list (bundle meaning) bundles; bounded = list aim aims } in
      if not (check_shift s x proof) then "refused" else if meets_bounds s x proof then "best" else "bounded"
  | L [ Word "program"; constraints; bundles; box; aims ] ->
      let terms = list (pair nat z) in
      let claim = function
        | L [ sum; step; bound; cases ] -> { sum_of = terms sum; step_of = z step; bound_of = z bound; cases_of = tree nat cases }
        | _ -> malformed "aim" in
      let limits = listed (Z0, Z0) (pair z z) box in
      if check_program (list (pair terms z) constraints) (list (bundle nat) bundles) limits (list claim aims)
      then "bounded" else "refused"
  | L [ Word "derives"; s; constraints ] ->
      let s, given = (shift s, list (pair (pair reason z) (pair (list (pair meaning z)) z)) constraints) in
      if List.for_all (fun (why, one) -> derives s why one) given then "derived" else "refused"
  | _ -> malformed "job"

let () = try while true do print_endline (verdict (parse (input_line stdin))) done with End_of_file -> ()

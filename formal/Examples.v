(** The checkers accept something of each kind, so no theorem is empty, and they refuse a worse plan. *)
From Shiftproof Require Import Prices Shifts Classical.

Definition by_position {A} (otherwise : A) (l : list A) (k : nat) : A := nth k l otherwise.
Definition numbers := by_position 0.
Definition matrix (rows : list (list Z)) : plan := fun i => numbers (by_position [] rows i).
Definition table_with (rows : list (list (option Z))) (room needs : list Z) (f : fill_rule) : table :=
  Build_table (length room) (length needs) (numbers room) (numbers needs)
    (fun i => by_position None (by_position [] rows i)) false f.

(** The example of docs/proof.md, in tenths. *)
Definition dock_and_till := table_with [[Some 15; Some 40]; [Some 20]] [1; 1] [1; 1] Most.
Definition its_prices := Build_prices 45 (numbers [5; 0]) (numbers [25; 0]) (Cut (fun _ => true) (fun _ => false)).

Example a_best_plan : best dock_and_till plain_day (matrix [[0; 1]; [1; 0]]).
Proof. now apply (check_prices_sound _ _ _ its_prices). Qed.

Example a_worse_plan_is_refused : check_prices dock_and_till plain_day (matrix [[1; 0]]) its_prices = false.
Proof. reflexivity. Qed.

Example only_what_gains :
  best (table_with [[Some (-3); Some 2]] [2] [1; 1] Worthwhile) plain_day (matrix [[1; 0]]).
Proof. now apply (check_prices_sound _ _ _ (Build_prices 0 (fun _ => 0) (fun _ => 0) Unpriced)). Qed.

Definition one_for_two := table_with [[Some 1; Some 9]] [1] [1; 1] All.

Example no_plan : forall y, valid one_for_two plain_day y -> ~ complete one_for_two plain_day y.
Proof.
  apply (no_plan_sound _ _ (matrix [[1; 0]])
    (Build_prices 1 (fun _ => 0) (fun _ => 0) (Cut (fun _ => true) (fun _ => false)))); try reflexivity.
  intros Full. discriminate (Full 1%nat (le_n 2) eq_refl).
Qed.

(** The dear task must be filled. *)
Example priority_comes_first :
  let d := Build_day (fun _ => false) (fun _ _ => false) (fun _ _ => false) (by_position Normal [Normal; Must])
    (fun _ _ => 0) (fun _ _ => false) 0 0 in
  best one_for_two d (matrix [[0; 1]]).
Proof. now apply (check_prices_sound _ _ _ (Build_prices 0 (numbers [-9]) (fun _ => 0) (Ranked (numbers [3]) (fun _ => 0)))). Qed.

Definition shift_with (t : table) (rs : list rule) : shift :=
  Build_shift t 1 (fun _ => places t) (fun _ => plain_day) rs (Build_evenness (fun _ _ => 0) (fun _ => 0) 0 0) false.

Definition leaf (prices : list (Z * Z)) (with_bundles : bool) : tree meaning :=
  Leaf (map (fun '(position, price) => (Z.to_nat position, price)) prices) with_bundles.
(** For an aim that is 0 in every plan. Its own constraint is at [position]. *)
Definition idle (position : Z) := (1, 0, leaf [(position, 1)] false).

(** Three people of whom each two are kept apart, with a split on the first. *)
Example kept_apart :
  let without k := Apart (fun i _ => negb (i =? k)%nat) (fun _ => true) in
  best_roster (shift_with (table_with [[Some 3]; [Some 4]; [Some 5]] [1; 1; 1] [2] Most) (map without [0; 1; 2]%nat))
    (fun _ => matrix [[1]]).
Proof.
  pose (fullest_is_one := fun position => (1, -1, Split (Use (0, 0, 0)%nat) 0
    (leaf [(0, 1); (position, 1)] false) (leaf [(1, 1); (2, 1); (position, 1)] false))).
  now apply (check_shift_best _ _ (Build_by_cases (map (fun r => (OfRule r (OneOf 0 0), 1)) [0; 1; 2]%nat) []
    [idle 3; fullest_is_one 4; fullest_is_one 5; idle 6; idle 7; idle 8; (1, 3, leaf [(5, 3); (9, 1)] false)])).
Qed.

(** Rooms of 2 and 3 within a limit of 4: only the bundle shows that the gain is 3, where fractions gain 4. *)
Example within_a_limit :
  best_roster (shift_with (table_with [[Some (-2); Some (-3)]] [2] [1; 1] Worthwhile) [Limit (fun _ => numbers [2; 3]) (fun _ => Some 4)])
    (fun _ => matrix [[0; 1]]).
Proof.
  pose (room_of := fun j size => Build_item (Use (0, 0, j)%nat) size (-1) (-1) None).
  now apply (check_shift_best _ _ (Build_by_cases [(OfRule 0 (Load 0), 1)]
    [Build_bundle [room_of 0%nat 2; room_of 1%nat 3] [] 4 Heaviest Lightest 0 0 [[]; [(0%nat, 1)]]]
    [idle 1; idle 2; idle 3; idle 4; (1, -3, leaf [(5, 1)] true)])).
Qed.

(** Two workers want the one task, so their prices can fall. *)
Example prices_can_fall : exists u v,
  feasible 2 1 (fun _ _ => Some 5) u v /\ price_sum 2 1 u v < price_sum 2 1 (fun _ => 5) (fun _ => 0).
Proof.
  do 2 eexists. apply (price_change 2 1 _ _ _ (fun _ => true) (fun _ => true) 5); try easy.
  repeat split; try easy. now intros i j w _ [= <-].
Qed.

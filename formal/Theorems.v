(** The main theorems. `npm run prove` requires that each depends on no axiom and nothing admitted. *)
From Shiftproof Require Import Prices Shifts Classical Examples.

Print Assumptions check_prices_sound.
Print Assumptions no_plan_sound.
Print Assumptions each_level_is_fullest.
Print Assumptions refutes_sound.
Print Assumptions least_weight_sound.
Print Assumptions check_cases_sound.
Print Assumptions constraint_for_meets.
Print Assumptions check_shift_sound.
Print Assumptions check_shift_best.
Print Assumptions check_priced_shift_sound.
Print Assumptions weak_duality.
Print Assumptions matching_weak_duality.
Print Assumptions tight_matching_is_best.
Print Assumptions price_change.
Print Assumptions sides_are_alike.
Print Assumptions a_best_plan.
Print Assumptions only_what_gains.
Print Assumptions no_plan.
Print Assumptions priority_comes_first.
Print Assumptions kept_apart.
Print Assumptions within_a_limit.
Print Assumptions prices_can_fall.

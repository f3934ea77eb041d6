(** The checker of a shift with rules or periods, and that it is sound. *)
From Shiftproof Require Export Constraints.
From Shiftproof Require Import Prices.

Section Shifts.
  Variable s : shift.
  Local Notation W := (workers (table_of s)).
  Local Notation T := (tasks (table_of s)).
  Local Notation P := (periods s).

  Definition is_valid_roster (x : roster) : bool :=
    all P (fun p => is_valid (table_in s p) (day_in s p) (x p)) && forallb (obeys s x) (rules s).

  Lemma is_valid_roster_sound x : is_valid_roster x = true -> valid_roster s x.
  Proof.
    unfold is_valid_roster. intros H. apply andb_true_iff in H as [A B]. tests.
    split; [auto using is_valid_sound|now apply forallb_forall].
  Qed.

  Definition over_uses (f : nat -> nat -> nat -> meaning * Z) : terms meaning :=
    each P (fun p => each W (fun i => each T (fun j => [f p i j]))).
  Definition filling_sum (counts : day -> nat -> bool) : terms meaning :=
    scale (-1) (over_uses (fun p i j => (Use (p, i, j), only_if (counts (day_in s p) j) 1))).
  Definition keeping_sum : terms meaning :=
    scale (-1) (over_uses (fun p i j =>
      if fullest s p i j <=? keep (day_in s p) i j then (Use (p, i, j), 1)
      else if keep (day_in s p) i j =? 0 then (Use (p, i, j), 0) else (Kept (p, i, j), 1))).
  Definition total_sum : terms meaning :=
    over_uses (fun p i j => (Use (p, i, j), cost (table_in s p) (day_in s p) i j)) ++
    each P (fun p => each W (fun i => if spread (day_in s p) =? 0 then [] else
      each (reach s p i) (fun k => [(Later p i k, spread (day_in s p) * Z.of_nat k)]))).

  Definition aim_sums : list (terms meaning) :=
    let sharing := [[(Heaviest, 1)]; [(Lightest, -1)]] in
    match fill (table_of s) with
    | Worthwhile => [filling_sum is_must]
    | _ => [filling_sum is_must; filling_sum is_needed; filling_sum (fun _ _ => true)]
    end ++ (if keeps_last s then sharing ++ [keeping_sum] else [keeping_sum] ++ sharing) ++ [total_sum].

  (** Each reason comes with a number to divide its constraint by, and each aim with that, a bound and its cases. *)
  Record by_cases := {
    reasons : list (reason * Z);
    bundles_of : list (bundle meaning);
    bounded : list (Z * Z * tree meaning) }.
  Definition bounds (proof : by_cases) : list Z := map (fun '(_, bound, _) => bound) (bounded proof).

  Definition program (proof : by_cases) : list (constraint meaning) :=
    map (fun '(why, step) => let (ts, most) := constraint_for s why in divided step (sorted ts, most)) (reasons proof).
  Definition claims_for (sums : list (terms meaning)) (given : list (Z * Z * tree meaning)) : list (claim meaning) :=
    map (fun '(ts, (step, bound, cases)) => Build_claim ts step bound cases) (combine sums given).

  Definition check_shift (x : roster) (proof : by_cases) : bool :=
    is_well_formed s && is_valid_roster x &&
    check_cases (program proof) (bundles_of proof) (limits s) (claims_for aim_sums (bounded proof)).

  Definition meets_bounds (x : roster) (proof : by_cases) : bool :=
    if list_eq_dec Z.eq_dec (roster_aims s x) (bounds proof) then true else false.

  Lemma dot_over_uses f z g :
    (forall p i j, (p < P)%nat -> (i < W)%nat -> (j < T)%nat -> snd (f p i j) * z (fst (f p i j)) = g p i j) ->
    dot (over_uses f) z = sum P (fun p => over_pairs (table_in s p) (g p)).
  Proof.
    intros H. unfold over_uses. do 3 (rewrite dot_each; apply sum_ext; intros ? ?).
    rewrite <- H by auto. destruct (f k k0 k1). simpl. lia.
  Qed.

  Lemma later_places step n m : 0 <= n <= Z.of_nat m ->
    sum m (fun k => step * Z.of_nat k * only_if (Z.of_nat k <? n) 1 + 0) = step * crowding n.
  Proof.
    intros N. pose proof (crowding_double n).
    assert (E : forall m, let top := Z.min (Z.of_nat m) n in
      2 * sum m (fun k => step * Z.of_nat k * only_if (Z.of_nat k <? n) 1 + 0) = step * (top * (top - 1))).
    { induction m0 as [|k IH]; cbv zeta in *; cbn [sum]; [replace (Z.min _ n) with 0 by lia; lia|].
      rewrite Z.mul_add_distr_l, IH. destruct (Z.ltb_spec (Z.of_nat k) n); cbn [only_if]; [rewrite !Z.min_l by lia|rewrite !Z.min_r by lia]; lia. }
    specialize (E m). cbv zeta in E. rewrite Z.min_r in E by lia. nia.
  Qed.

  Lemma aim_sums_are_aims y : valid_roster s y -> map (fun ts => dot ts (value s y)) aim_sums = roster_aims s y.
  Proof.
    intros Y.
    assert (Filling : forall counts, dot (filling_sum counts) (value s y) =
      - sum P (fun p => filled_of (table_in s p) (counts (day_in s p)) (y p))).
    { intros. unfold filling_sum. rewrite dot_scale, (dot_over_uses _ _ (fun p i j => only_if (counts (day_in s p) j) (y p i j))); [reflexivity|].
      intros. cbn [fst snd value]. rewrite of_use_inside by auto. destruct (counts _ j); cbn [only_if]; lia. }
    assert (Keeping : dot keeping_sum (value s y) = - sum P (fun p => kept (table_in s p) (day_in s p) (y p))).
    { unfold keeping_sum. rewrite dot_scale, (dot_over_uses _ _ (fun p i j => Z.min (y p i j) (keep (day_in s p) i j))); [reflexivity|].
      intros p i j A B C. pose proof (count_between s y Y p i j A B C).
      destruct (Z.leb_spec (fullest s p i j) (keep (day_in s p) i j)); [|destruct (Z.eqb_spec (keep (day_in s p) i j) 0)];
        cbn [fst snd value]; unfold keep_of; rewrite !of_use_inside by auto; lia. }
    assert (Total : dot total_sum (value s y) = sum P (fun p => total (table_in s p) (day_in s p) (y p))).
    { unfold total_sum, total. rewrite dot_app, sum_add. f_equal.
      - apply dot_over_uses. intros. cbn [fst snd value]. now rewrite of_use_inside.
      - do 2 (rewrite dot_each; apply sum_ext; intros ? ?).
        destruct (Z.eqb_spec (spread (day_in s k)) 0) as [->|]; [reflexivity|].
        rewrite dot_each. apply later_places. now apply taken_within_reach. }
    unfold aim_sums, roster_aims. cbv zeta.
    destruct (fill (table_of s)), (keeps_last s); cbn [app map]; rewrite ?Filling, Keeping, Total; cbn [dot value];
      now rewrite !Z.add_0_r, Z.mul_1_l.
  Qed.

  (** If the checker accepts, the roster is valid, and no valid roster is better than the bounds. *)
  Theorem check_shift_sound x proof : check_shift x proof = true ->
    valid_roster s x /\ forall y, valid_roster s y -> ~ before (roster_aims s y) (bounds proof).
  Proof.
    unfold check_shift. intros H. apply andb_true_iff in H as [H C]. apply andb_true_iff in H as [F X].
    split; [now apply is_valid_roster_sound|]. intros y Y B. pose proof (value_within s y Y F) as Within.
    refine (check_cases_sound (value s y) (program proof) _ _ Within _ _ C _).
    - apply Forall_map, Forall_forall. intros [why step] _. pose proof (constraint_for_meets s y Y why) as M.
      destruct (constraint_for s why). apply divided_meets; [apply Within|]. unfold meets in *. cbn [fst snd] in *. now rewrite dot_sorted.
    - rewrite <- aim_sums_are_aims in B by auto. unfold bounds in B. clear C. revert B. generalize (bounded proof).
      induction aim_sums as [|ts rest IH]; intros [|[[step bound] cases] later]; simpl; auto.
      intros [|[]]; [now left|right; split; [easy|now apply IH]].
  Qed.

  Corollary check_shift_best x proof : check_shift x proof = true -> meets_bounds x proof = true -> best_roster s x.
  Proof.
    unfold meets_bounds, best_roster. intros H. destruct (list_eq_dec _ _ _) as [->|]; [|discriminate].
    intros _. now apply check_shift_sound.
  Qed.

  (** A plan of one period that is best without the rules, and meets them, is best with them. *)
  Definition check_priced_shift (x : roster) (p : prices) : bool :=
    (P =? 1)%nat && is_valid_roster x && check_prices (table_in s 0) (day_in s 0) (x 0%nat) p.

  Theorem check_priced_shift_sound x p : check_priced_shift x p = true ->
    valid_roster s x /\ forall y, valid_roster s y -> ~ better (table_in s 0) (day_in s 0) (y 0%nat) (x 0%nat).
  Proof.
    unfold check_priced_shift. intros H. tests. split; [now apply is_valid_roster_sound|].
    intros y [Y _]. eapply check_prices_sound; eauto. apply Y. lia.
  Qed.
End Shifts.

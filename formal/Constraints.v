(** The constraints of a shift's program. A proof names each by its reason, the checker writes it out
    for itself, and every valid roster meets it. A reason that does not apply gives 0 ≤ 0. *)
From Shiftproof Require Export Variables.

Inductive of_rule :=
  | Learners (p j : nat)  (** A mentor takes a place. *)
  | Learner (p i j : nat)
  | Mentor (p i j : nat)  (** One of both groups needs another. *)
  | OneOf (p j : nat)
  | NoneOf (p j : nat)
  | Follows (p i k j : nat)
  | Running (i j first : nat)
  | InAll (i j : nat)
  | Load (i : nat)
  | Areas (i : nat)
  | Hours (i : nat)
  | Starting (i j : nat).

Inductive reason :=
  | Capacity (p i : nat)
  | Places (p j : nat)
  | AnyAbove (l : list use) (a : use)
  | AnyBelow (l : list use)
  | CountIs (ls : list (list use)) (sign : Z)
  | KeptBelow (a : use)
  | Crowded (p i : nat)
  | Heavy (i : nat)
  | Light (i : nat)
  | Teams (p j : nat) (size : Z) (firsts : list (nat * nat))  (** Each is a rule and its first member. *)
  | OfRule (position : nat) (form : of_rule).

Definition provided (test : bool) (c : unit -> constraint meaning) : constraint meaning :=
  if test then c tt else ([], 0).

Lemma provided_meets z test c : (test = true -> meets z (c tt)) -> meets z (provided test c).
Proof. destruct test; simpl; auto. unfold meets. simpl. lia. Qed.

Section Constraints.
  Variable s : shift.
  Local Notation W := (workers (table_of s)).
  Local Notation T := (tasks (table_of s)).
  Local Notation P := (periods s).
  Local Notation room_in p i := (room (table_in s p) (day_in s p) i).

  Definition company (who : nat -> bool) (p k : nat) : bool := who k && negb (absent (day_in s p) k).
  Definition stints (i : nat) (on during : nat -> bool) : terms meaning :=
    each P (fun p => if during p then indicator s (in_period s p i on) (room_in p i) else []).

  Definition rule_constraint (r : rule) (form : of_rule) : constraint meaning :=
    let station p j on := ((p <? P) && (j <? T))%nat && on j in
    match r, form with
    | Supervised who mentors on, Learners p j => provided (station p j on) (fun _ =>
        ((Any (at_station s p j (fun k => mentors k j)), 1 - places_in s p j) ::
         uses (at_station s p j (fun i => who i j && negb (mentors i j))), 0))
    | Supervised who mentors on, Learner p i j => provided (station p j on && (i <? W)%nat && who i j) (fun _ =>
        ((Any (at_station s p j (fun k => mentors k j)), -1) :: is_on s (p, i, j), 0))
    | Supervised who mentors on, Mentor p i j => provided (station p j on && (i <? W)%nat && who i j) (fun _ =>
        (is_on s (p, i, j) ++ scale (-1) (uses (at_station s p j (fun k => negb (k =? i)%nat && mentors k j))), 0))
    | Apart who on, OneOf p j => provided (station p j on) (fun _ =>
        (each W (fun i => if who i j then is_on s (p, i, j) else []), 1))
    | Together who on, NoneOf p j =>
      provided (station p j on && ((places_in s p j <? sum W (fun k => only_if (company who p k) 1)) ||
                                  negb (all W (fun k => company who p k ==> (0 <? fullest s p k j)))))
        (fun _ => (uses (at_station s p j who), 0))
    | Together who on, Follows p i k j =>
      provided (station p j on && (i <? W)%nat && (k <? W)%nat && who i && company who p k) (fun _ =>
        (is_on s (p, i, j) ++ scale (-1) (is_on s (p, k, j)), 0))
    | Rotate on one running _, Running i j first => provided ((i <? W) && (j <? T) && (first <? P))%nat (fun _ =>
        (stints i (stint on one j) (window first running), Z.of_nat running))
    | Rotate on one _ in_all, InAll i j => provided ((i <? W) && (j <? T))%nat (fun _ =>
        (stints i (stint on one j) (fun _ => true), Z.of_nat in_all))
    | Limit size allowed, Load i =>
      match allowed i with Some top => provided (i <? W)%nat (fun _ => (loaded s i (size i), top)) | None => ([], 0) end
    | OneArea areas area_of, Areas i => provided (i <? W)%nat (fun _ =>
        (each areas (fun a => [(Any (in_shift s i (is_in area_of a)), 1)]), 1))
    | NoOverlap _ outside, Hours i => provided (i <? W)%nat (fun _ => (uses (in_shift s i (outside i)), 0))
    | NoOverlap busy _, Starting i j => provided ((i <? W) && (j <? T))%nat (fun _ =>
        (uses (in_shift s i (under_way busy j)), 1))
    | _, _ => ([], 0)
    end.

  (** Who is kept together with [first] on a task by the rule at a position. Nobody, if it is another rule. *)
  Definition team (p j : nat) (one : nat * nat) (k : nat) : bool :=
    match nth_error (rules s) (fst one) with
    | Some (Together who on) => on j && who (snd one) && company who p k
    | _ => false
    end.

  (** How many variables [Later] a worker needs. *)
  Definition reach (p i : nat) : nat := Z.to_nat (Z.min (room_in p i) (sum T (fullest s p i))).

  Definition constraint_for (why : reason) : constraint meaning :=
    let e := even s in
    match why with
    | Capacity p i => provided ((p <? P) && (i <? W))%nat (fun _ => (uses (in_period s p i (fun _ => true)), room_in p i))
    | Places p j => provided ((p <? P) && (j <? T))%nat (fun _ => (uses (at_station s p j (fun _ => true)), places_in s p j))
    | AnyAbove l a => provided (if in_dec same_use a l then true else false) (fun _ =>
        ([(Use a, 1); (Any l, - of_use s (fullest s) a)], 0))
    | AnyBelow l => ((Any l, 1) :: scale (-1) (uses l), 0)
    | CountIs ls sign => ((Count ls, - sign) :: map (fun l => (Any l, sign)) ls, 0)
    | KeptBelow a => ([(Use a, -1); (Kept a, 1)], 0)
    | Crowded p i => provided ((p <? P) && (i <? W))%nat (fun _ =>
        (uses (in_period s p i (fun _ => true)) ++ each (reach p i - 1) (fun k => [(Later p i (S k), -1)]), 1))
    | Heavy i => provided ((i <? W)%nat && (0 <? share e i)) (fun _ => ((Heaviest, - share e i) :: loaded s i (burden e i), 0))
    | Light i => provided ((i <? W)%nat && (0 <? share e i)) (fun _ =>
        ((Lightest, share e i) :: scale (-1) (loaded s i (burden e i)), 0))
    | Teams p j size firsts =>
      provided (((p <? P) && (j <? T))%nat && all W (fun k => add_up (fun one => only_if (team p j one k) 1) firsts <=? 1) &&
                forallb (fun one => (snd one <? W)%nat && (fullest s p (snd one) j <=? 1) &&
                                    (size <=? sum W (fun k => only_if (team p j one k) 1))) firsts)
        (fun _ => (map (fun one => (Use (p, snd one, j), size)) firsts, places_in s p j))
    | OfRule position form => match nth_error (rules s) position with Some r => rule_constraint r form | None => ([], 0) end
    end.

  Variable x : roster.
  Hypothesis X : valid_roster s x.
  Local Notation z := (value s x).
  Local Notation between := (count_between s x X).

  Lemma some_at_most_all p j who : (p < P)%nat -> (j < T)%nat ->
    0 <= sum W (fun i => only_if (who i) (x p i j)) <= sum W (fun i => x p i j) /\
    sum W (fun i => x p i j) <= places_in s p j.
  Proof.
    intros A C. split; [split; [apply sum_nonneg|apply sum_le]; intros i B; pose proof (between p i j A B C);
      destruct (who i); simpl; lia|].
    destruct X as [V _]. now apply (V p A).
  Qed.

  Lemma part_of_room p i on : (p < P)%nat -> (i < W)%nat -> sum T (fun j => only_if (on j) (x p i j)) <= room_in p i.
  Proof.
    intros A B. transitivity (sum T (x p i)); [|destruct X as [V _]; now apply (V p A)].
    apply sum_le. intros j C. pose proof (between p i j A B C). destruct (on j); simpl; lia.
  Qed.

  Lemma at_stations (on : nat -> bool) f p j : stations s on f = true ->
    (p < P)%nat -> (j < T)%nat -> on j = true -> f p j = true.
  Proof. unfold stations. intros H A C On. tests. specialize (H p A). tests. specialize (H j C). now rewrite On in H. Qed.

  Ltac from_station O p j := cbn [obeys] in O; apply (fun on f => at_stations on f p j) in O; auto; cbv beta in O.

  Lemma has_mentor who mentors on p i j : obeys s x (Supervised who mentors on) = true ->
    (p < P)%nat -> (i < W)%nat -> (j < T)%nat -> on j = true -> who i j = true -> 0 < x p i j ->
    0 < sum W (fun k => only_if (negb (k =? i)%nat && mentors k j) (x p k j)) <=
    sum W (fun k => only_if (mentors k j) (x p k j)).
  Proof.
    intros O A B C On Who Used. split.
    - from_station O p j. tests. specialize (O i B). apply Z.ltb_lt in Used.
      rewrite Who, Used in O. now apply Z.ltb_lt.
    - apply sum_le. intros k K. pose proof (between p k j A K C). destruct (k =? i)%nat, (mentors k j); simpl; lia.
  Qed.

  Lemma has_company who on p i j k : obeys s x (Together who on) = true ->
    (p < P)%nat -> (i < W)%nat -> (j < T)%nat -> (k < W)%nat -> on j = true -> who i = true -> 0 < x p i j ->
    company who p k = true -> 0 < x p k j.
  Proof.
    intros O A B C K On Who Used With. from_station O p j. tests. specialize (O i B).
    apply Z.ltb_lt in Used. rewrite Who, Used in O. cbn [andb negb orb] in O. tests. specialize (O k K).
    unfold company in With. rewrite With in O. now apply Z.ltb_lt.
  Qed.

  Lemma dot_stints i on during : (i < W)%nat -> dot (stints i on during) z = periods_on s x i on during.
  Proof.
    intros B. unfold stints. rewrite dot_each. apply sum_ext. intros p A. destruct (during p); [|reflexivity].
    rewrite (dot_indicator s x X); unfold any_of; rewrite (period_total s x X) by auto; auto using part_of_room.
  Qed.

  Ltac open_up :=
    try apply provided_meets; intros; tests; unfold meets; cbn [fst snd dot value];
    rewrite ?dot_app, ?dot_scale, ?(dot_is_on s x X), ?dot_uses, ?dot_loaded, ?dot_stints by auto; unfold any_of;
    rewrite ?(station_total s x X), ?(period_total s x X), ?(shift_total s x X) by auto.

  Lemma rule_constraint_meets r form : obeys s x r = true -> meets z (rule_constraint r form).
  Proof.
    intros O.
    destruct r as [who mentors on|who on|who on|on one running in_all|size allowed|areas area_of|busy outside],
      form as [p j|p i j|p i j|p j|p j|p i k j|i j first|i j|i|i|i|i j];
      try (unfold meets; simpl; lia); cbn [rule_constraint].
    - open_up. destruct (Z.ltb_spec 0 (sum W (fun k => only_if (mentors k j) (x p k j)))); cbn [only_if].
      + enough (sum W (fun i => only_if (who i j && negb (mentors i j)) (x p i j)) +
                sum W (fun k => only_if (mentors k j) (x p k j)) <= places_in s p j) by lia.
        rewrite <- sum_add. transitivity (sum W (fun i => x p i j)); [|now apply (some_at_most_all p j on)].
        apply sum_le. intros i B. pose proof (between p i j). destruct (who i j), (mentors i j); simpl; intuition lia.
      + rewrite sum_zero; [lia|]. intros i B. pose proof (between p i j). pose proof (has_mentor _ _ _ p i j O).
        destruct (who i j), (mentors i j); simpl; auto. destruct (Z.lt_ge_cases 0 (x p i j)); intuition lia.
    - open_up. pose proof (has_mentor _ _ _ p i j O).
      destruct (Z.ltb_spec 0 (x p i j)), (Z.ltb_spec 0 (sum W (fun k => only_if (mentors k j) (x p k j))));
        cbn [only_if]; intuition lia.
    - open_up. pose proof (has_mentor _ _ _ p i j O).
      pose proof (some_at_most_all p j (fun k => negb (k =? i)%nat && mentors k j)).
      destruct (Z.ltb_spec 0 (x p i j)); cbn [only_if]; intuition lia.
    - open_up. from_station O p j. tests. rewrite dot_each. etransitivity; [|exact O].
      apply sum_le. intros i B. destruct (who i j); [rewrite (dot_is_on s x X) by auto|]; simpl; lia.
    - apply provided_meets. intros Test. apply andb_true_iff in Test as [Test Hopeless]. revert Test. open_up.
      rewrite sum_zero; [lia|]. intros i B. destruct (who i) eqn:Who; auto. simpl.
      destruct (Z.lt_ge_cases 0 (x p i j)) as [Used|]; [exfalso|pose proof (between p i j); intuition lia].
      assert (With : forall k, (k < W)%nat -> company who p k = true -> 0 < x p k j)
        by (intros; now apply (has_company who on p i j)).
      apply orb_true_iff in Hopeless as [Many|Unable].
      + tests. destruct (some_at_most_all p j (company who p)) as [[_ L] M]; auto.
        enough (sum W (fun k => only_if (company who p k) 1) <= sum W (fun k => only_if (company who p k) (x p k j))) by lia.
        apply sum_le. intros k K. specialize (With k K). destruct (company who p k); simpl; intuition lia.
      + apply negb_true_iff, not_true_iff_false in Unable. apply Unable, all_spec. intros k K. specialize (With k K).
        destruct (company who p k); auto. apply Z.ltb_lt. pose proof (between p k j). intuition lia.
    - open_up. pose proof (has_company _ _ p i j k O).
      destruct (Z.ltb_spec 0 (x p i j)), (Z.ltb_spec 0 (x p k j)); cbn [only_if]; intuition lia.
    - open_up. cbn [obeys] in O. tests. specialize (O i ltac:(auto)). tests. specialize (O j ltac:(auto)). tests.
      apply Z.leb_le. auto.
    - open_up. cbn [obeys] in O. tests. specialize (O i ltac:(auto)). tests. specialize (O j ltac:(auto)). now tests.
    - cbn [obeys] in O. tests. specialize (O i). destruct (allowed i); [open_up; apply Z.leb_le; auto|unfold meets; simpl; lia].
    - open_up. cbn [obeys] in O. tests. specialize (O i ltac:(auto)). tests. rewrite dot_each. etransitivity; [|exact O].
      apply sum_le. intros a _. cbn [dot value]. unfold any_of. rewrite (shift_total s x X) by auto. lia.
    - open_up. cbn [obeys] in O. tests. specialize (O i ltac:(auto)). now tests.
    - open_up. cbn [obeys] in O. tests. specialize (O i ltac:(auto)). tests. apply Z.leb_le. auto.
  Qed.

  Lemma taken_within_reach p i : (p < P)%nat -> (i < W)%nat -> 0 <= sum T (x p i) <= Z.of_nat (reach p i).
  Proof.
    intros A B. pose proof (part_of_room p i (fun _ => true) A B) as R. change (sum T (x p i) <= room_in p i) in R.
    assert (0 <= sum T (x p i)) by (apply sum_nonneg; intros j C; pose proof (between p i j A B C); lia).
    assert (sum T (x p i) <= sum T (fullest s p i)) by (apply sum_le; intros j C; now apply between).
    unfold reach. lia.
  Qed.

  Lemma teams_fit p j size firsts : (p < P)%nat -> (j < T)%nat ->
    (forall k, (k < W)%nat -> add_up (fun one => only_if (team p j one k) 1) firsts <= 1) ->
    (forall one, In one firsts -> (snd one < W)%nat /\ fullest s p (snd one) j <= 1 /\
       size <= sum W (fun k => only_if (team p j one k) 1)) ->
    dot (map (fun one => (Use (p, snd one, j), size)) firsts) z <= places_in s p j.
  Proof.
    intros A C Once Each. transitivity (sum W (fun k => add_up (fun one => only_if (team p j one k) 1) firsts * x p k j)).
    - clear Once. induction firsts as [|one rest IH]; cbn [map dot add_up fold_right value]; [rewrite sum_zero; auto; lia|].
      specialize (IH (fun o I => Each o (or_intror I))). destruct (Each one (or_introl eq_refl)) as (B & Single & Size).
      erewrite sum_ext by (intros; apply Z.mul_add_distr_r). rewrite sum_add. apply Z.add_le_mono; [|exact IH].
      rewrite of_use_inside by auto. pose proof (between p (snd one) j A B C).
      assert (Bit : x p (snd one) j = 0 \/ x p (snd one) j = 1) by lia. destruct Bit as [E|E]; rewrite E.
      + rewrite Z.mul_0_r. apply sum_nonneg. intros k K. pose proof (between p k j A K C). destruct (team p j one k); cbn [only_if]; lia.
      + rewrite Z.mul_1_r. etransitivity; [exact Size|]. apply sum_le. intros k K.
        destruct (team p j one k) eqn:In; cbn [only_if]; [|lia]. unfold team in In.
        destruct (nth_error (rules s) (fst one)) as [[| |who on| | | |]|] eqn:N; try discriminate.
        apply nth_error_In, X in N. tests. enough (0 < x p k j) by lia. apply (has_company who on p (snd one)); auto. lia.
    - transitivity (sum W (fun k => x p k j)); [|now apply (some_at_most_all p j (fun _ => true))].
      apply sum_le. intros k K. pose proof (between p k j A K C). specialize (Once k K). nia.
  Qed.

  Theorem constraint_for_meets why : meets z (constraint_for why).
  Proof.
    destruct why as [p i|p j|l a|l|ls sign|a|p i|i|i|p j size firsts|position form]; cbn [constraint_for].
    - open_up. now apply part_of_room.
    - open_up. now apply (some_at_most_all p j (fun _ => true)).
    - apply provided_meets. destruct (in_dec same_use a l) as [I|]; [|discriminate]. open_up.
      pose proof (use_between s x X a). apply in_split in I as (l1 & l2 & ->). rewrite add_up_app.
      pose proof (uses_between s x X l1). pose proof (uses_between s x X l2).
      change (add_up ?f (a :: l2)) with (f a + add_up f l2).
      match goal with |- context [0 <? ?n] => destruct (Z.ltb_spec 0 n) end; cbn [only_if]; lia.
    - open_up. pose proof (uses_between s x X l). destruct (Z.ltb_spec 0 (add_up (of_use s x) l)); cbn [only_if]; lia.
    - unfold meets. cbn [fst snd dot value]. induction ls; cbn [map dot value add_up fold_right] in *; unfold add_up in *; lia.
    - open_up. lia.
    - open_up. rewrite dot_each. cbn [dot value only_if]. change (sum T (fun j => x p i j)) with (sum T (x p i)).
      destruct (taken_within_reach p i) as [Low High]; auto. set (n := sum T (x p i)) in *.
      assert (E : forall m, sum m (fun k => -1 * only_if (Z.of_nat (S k) <? n) 1 + 0) = - Z.min (Z.of_nat m) (Z.max (n - 1) 0)).
      { induction m; cbn [sum]; [|rewrite IHm; destruct (Z.ltb_spec (Z.of_nat (S m)) n); cbn [only_if]]; lia. }
      rewrite E. lia.
    - open_up. unfold heaviest_load. cbv zeta.
      match goal with |- context [greatest _ ?f ?m] => destruct (greatest_spec W f m) as (_ & Each & _) end.
      specialize (Each i ltac:(auto)). cbv beta in Each. rewrite (proj2 (Z.ltb_lt _ _)) in Each by auto.
      pose proof (Z.mul_div_le (- load_of s x i (burden (even s) i)) (share (even s) i)). nia.
    - open_up. unfold lightest_load. cbv zeta.
      match goal with |- context [greatest _ ?f ?m] => destruct (greatest_spec W f m) as (_ & Each & _) end.
      specialize (Each i ltac:(auto)). cbv beta in Each. rewrite (proj2 (Z.ltb_lt _ _)) in Each by auto.
      pose proof (Z.mul_div_le (load_of s x i (burden (even s) i)) (share (even s) i)). nia.
    - apply provided_meets. intros Test. apply andb_true_iff in Test as [Test Each]. tests. rewrite forallb_forall in Each.
      apply teams_fit; auto; [intros; apply Z.leb_le; auto|]. intros one I. specialize (Each one I). now tests.
    - destruct (nth_error (rules s) position) eqn:N; [|unfold meets; simpl; lia].
      apply rule_constraint_meets, X. eapply nth_error_In; eauto.
  Qed.
End Constraints.

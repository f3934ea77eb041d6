(** The checker of a proof by prices, and that it is sound. *)
From Shiftproof Require Export Rank.

Inductive kind :=
  | Cut (of_workers of_tasks : nat -> bool)
  | Unpriced  (** For [Worthwhile], which does not claim to fill the most. *)
  | Ranked (of_workers of_tasks : nat -> Z).

Record prices := { place_price : Z; worker_price : nat -> Z; task_price : nat -> Z; kind_of : kind }.

Section Check.
  Variables (t : table) (d : day) (x : plan) (p : prices).
  Let u := worker_price p.
  Let v := task_price p.

  Definition is_plain : bool :=
    all (tasks t) (fun j => negb (is_must d j) && is_needed d j) &&
    all_pairs t (fun i j => keep d i j =? 0) && (spread d =? 0).

  Definition bounds_total : bool :=
    all (workers t) (fun i => 0 <=? u i) && all (tasks t) (fun j => 0 <=? v j) &&
    (total t d x =? place_price p * filled t x + bound t d (fun i j => cost t d i j - place_price p) u v).

  Definition bounds_rank (U V : nat -> Z) : bool :=
    let unit := over_pairs t (keep d) + 1 in
    (0 <=? spread d) && all_pairs t (fun i j => 0 <=? keep d i j) &&
    all (tasks t) (fun j => negb (gains (V j) (v j))) &&
    (rank t d unit x =? rank_bound t d unit u v U V) && (total t d x =? total_bound t d unit u v U V).

  Definition is_worthwhile : bool := match fill t with Worthwhile => true | _ => false end.

  Definition check_prices : bool :=
    is_valid t d x &&
    match kind_of p with
    | Cut S0 T => negb is_worthwhile && is_plain && (filled t x =? cut_room t d S0 T) && bounds_total
    | Unpriced => is_worthwhile && is_plain && (place_price p =? 0) && bounds_total
    | Ranked U V => (place_price p =? 0) && bounds_rank U V
    end.

  Lemma plain_aims y : is_plain = true -> valid t d y ->
    filled_of t (is_must d) y = 0 /\ filled_of t (is_needed d) y = filled t y /\ kept t d y = 0 /\
    total t d y = over_pairs t (fun i j => cost t d i j * y i j).
  Proof.
    unfold is_plain. intros H Y. apply andb_true_iff in H as [H S]. apply andb_true_iff in H as [P K]. tests.
    repeat split.
    - apply pairs_zero. intros i j [_ J]. specialize (P j J). tests. now rewrite H.
    - apply pairs_ext. intros i j [_ J]. specialize (P j J). tests. now rewrite H0.
    - apply pairs_zero. intros i j I. pose proof (all_pairs_spec _ _ K i j I). simpl in H. tests.
      pose proof (valid_between t d y i j Y I). lia.
    - unfold total. rewrite S, sum_zero; auto. lia.
  Qed.

  Lemma bounds_total_sound y : is_plain = true -> bounds_total = true -> valid t d y ->
    total t d x - place_price p * filled t x <= total t d y - place_price p * filled t y.
  Proof.
    unfold bounds_total. intros P H Y. tests. destruct (plain_aims y P Y) as (_ & _ & _ & ->).
    assert (N : not_negative t u v) by (split; intros; apply Z.leb_le; auto).
    pose proof (weak_duality t d (fun i j => cost t d i j - place_price p) u v y N Y) as W. cbv beta in W.
    rewrite (pairs_ext t _ (fun i j => cost t d i j * y i j - place_price p * y i j)), pairs_sub, pairs_scale in W
      by (intros; lia).
    change (filled t y) with (over_pairs t y). change (over_pairs t (fun i j => y i j)) with (over_pairs t y) in W. lia.
  Qed.

  Lemma rank_of_counts unit y :
    rank t d unit y = unit * fold_right Z.add 0 (filling t d y) - kept t d y.
  Proof.
    unfold rank, filling, filled, filled_of, level. f_equal.
    destruct (fill t); cbn [fold_right]; rewrite ?Z.add_0_r, <- ?Z.opp_add_distr, <- ?pairs_add, Z.mul_opp_r, <- Z.mul_opp_l, <- pairs_scale;
      apply pairs_ext; intros; destruct (is_must d j), (is_needed d j); cbn [only_if]; lia.
  Qed.

  Lemma bounds_rank_sound U V y : bounds_rank U V = true -> valid t d x -> valid t d y ->
    Forall2 Z.le (filling t d x) (filling t d y) /\
    (filling t d x = filling t d y -> lex (- kept t d x) (total t d x) (- kept t d y) (total t d y)).
  Proof.
    unfold bounds_rank. set (unit := over_pairs t (keep d) + 1). cbv zeta. intros H X Y.
    apply andb_true_iff in H as [H Total]. apply andb_true_iff in H as [H Tight].
    apply andb_true_iff in H as [H Signs]. apply andb_true_iff in H as [Spread Keep]. tests.
    assert (P : forall j, (j < tasks t)%nat -> lex 0 0 (V j) (v j)).
    { intros j J. specialize (Signs j J). unfold lex. destruct (gains_spec (V j) (v j)); [discriminate|lia]. }
    assert (K : forall i j, inside t i j -> 0 <= keep d i j)
      by (intros i j I; now apply Z.leb_le, (all_pairs_spec _ _ Keep)).
    split.
    - assert (Level : forall band counts, 0 <= band -> (forall j, counts j = (band <? level t d j)) ->
        - filled_of t counts x <= - filled_of t counts y).
      { intros band counts B E. apply Z.opp_le_mono. rewrite !Z.opp_involutive. unfold filled_of.
        rewrite (pairs_ext t _ (fun i j => only_if (band <? level t d j) (y i j))) by (intros; now rewrite E).
        rewrite (pairs_ext t (fun i j => only_if (counts j) _) (fun i j => only_if (band <? level t d j) (x i j))) by (intros; now rewrite E).
        apply (each_level_is_fullest t d unit u v U V); auto. unfold unit. lia. }
      unfold filling, level, filled, is_must, is_needed in *.
      destruct (fill t); repeat constructor;
        [apply (Level 2)|apply (Level 1)|apply (Level 0)|apply (Level 2)|apply (Level 1)|apply (Level 0)|apply (Level 0)];
        try lia; intros j; now destruct (priority_of d j).
    - intros Same. pose proof (rank_duality t d unit u v U V Spread P y Y) as L.
      rewrite <- Tight, <- Total, !rank_of_counts, Same in L. unfold lex in *. lia.
  Qed.

  (** No valid plan has more of any count of places, and with equal counts none keeps more or costs less. *)
  Lemma check_prices_bounds y : check_prices = true -> valid t d y ->
    Forall2 Z.le (filling t d x) (filling t d y) /\
    (filling t d x = filling t d y -> lex (- kept t d x) (total t d x) (- kept t d y) (total t d y)).
  Proof.
    unfold check_prices. intros H Y. apply andb_true_iff in H as [X H]. apply is_valid_sound in X.
    destruct (kind_of p) as [S0 T| |U V]; apply andb_true_iff in H as [H B]; [| |now apply (bounds_rank_sound U V)];
      apply andb_true_iff in H as [H E]; apply andb_true_iff in H as [F P]; tests;
      pose proof (bounds_total_sound y P B Y) as Cheap;
      destruct (plain_aims x P X) as (Mx & Nx & -> & _), (plain_aims y P Y) as (My & Ny & -> & _);
      unfold filling, is_worthwhile, lex in *; rewrite Mx, My, ?Nx, ?Ny.
    - pose proof (cut_bounds_filled t d S0 T y Y).
      destruct (fill t); try discriminate; (split; [repeat constructor; lia|]);
        intros Same; assert (Q : filled t x = filled t y) by (injection Same; lia); rewrite Q in Cheap; lia.
    - destruct (fill t); try discriminate. split; [repeat constructor|]; lia.
  Qed.

  (** If the checker accepts, the plan is valid, and no valid plan is better. *)
  Theorem check_prices_sound : check_prices = true -> best t d x.
  Proof.
    intros H. split; [unfold check_prices in H; apply andb_true_iff in H as [X _]; now apply is_valid_sound|].
    intros y Y. destruct (check_prices_bounds y H Y) as [Counts Rest]. unfold better, aims.
    induction Counts as [|a b xs ys L _ IH]; simpl.
    - specialize (Rest eq_refl). unfold lex in Rest. lia.
    - intros [|[-> B]]; [lia|]. apply IH; auto. intros ->. auto.
  Qed.

  (** What the status "infeasible" claims: if the accepted plan leaves a needed place empty, so do all. *)
  Theorem no_plan_sound :
    check_prices = true -> fill t = All -> ~ complete t d x -> forall y, valid t d y -> ~ complete t d y.
  Proof.
    intros H F Short y Y Full. apply Short. destruct (check_prices_bounds y H Y) as [Counts _].
    destruct (check_prices_sound H) as [(_ & _ & X) _]. unfold filling in Counts. rewrite F in Counts.
    inversion_clear Counts as [|? ? ? ? _ Later]. inversion_clear Later as [|? ? ? ? Needed _].
    assert (ByTask : forall z, filled_of t (is_needed d) z = sum (tasks t) (fun j => only_if (is_needed d j) (staffed t z j))).
    { intros z. unfold filled_of, over_pairs. rewrite sum_swap. apply sum_ext. intros j _.
      destruct (is_needed d j); [reflexivity|now apply sum_zero]. }
    rewrite !ByTask in Needed. intros j J N.
    assert (E : only_if (is_needed d j) (staffed t x j) = only_if (is_needed d j) (staffed t y j)).
    { apply (sum_tight (tasks t) (fun j => only_if (is_needed d j) (staffed t x j))
        (fun j => only_if (is_needed d j) (staffed t y j))); auto; [|lia].
      intros k K. specialize (Full k K). specialize (X k K). destruct (is_needed d k); simpl; [rewrite Full|]; auto; lia. }
    rewrite N in E. simpl in E. rewrite E. auto.
  Qed.
End Check.

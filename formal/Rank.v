(** Rank prices: the proof for priorities, a repair and a spread. *)
From Shiftproof Require Export Duality.

Lemma crowding_double n : 2 * crowding n = n * (n - 1).
Proof.
  unfold crowding. symmetry. apply Z.div_exact; [lia|].
  destruct (Z.Even_or_Odd n) as [[k ->]|[k ->]].
  - replace (2 * k * (2 * k - 1)) with (k * (2 * k - 1) * 2) by lia. apply Z.mod_mul. lia.
  - replace ((2 * k + 1) * (2 * k + 1 - 1)) with (k * (2 * k + 1) * 2) by lia. apply Z.mod_mul. lia.
Qed.

(** ** The count that makes each term least *)

Definition gains (rank cost : Z) : bool := (rank <? 0) || ((rank =? 0) && (cost <? 0)).
Definition pair_count (rank cost low high old : Z) : Z :=
  if gains rank cost then high else if gains (rank - 1) cost then Z.max (Z.min old high) low else low.

Lemma gains_spec r c : BoolSpec (r < 0 \/ (r = 0 /\ c < 0)) (~ (r < 0 \/ (r = 0 /\ c < 0))) (gains r c).
Proof.
  unfold gains. destruct (Z.ltb_spec r 0), (Z.eqb_spec r 0), (Z.ltb_spec c 0); constructor; lia.
Qed.

Lemma pair_count_least r c low high old n :
  low <= n <= high ->
  let k := pair_count r c low high old in lex (r * k - Z.min k old) (c * k) (r * n - Z.min n old) (c * n).
Proof.
  intros N. unfold pair_count, lex. destruct (gains_spec r c) as [[G|[-> G]]|G].
  - destruct (Z.eq_dec n high) as [->|]; [lia|]. assert (r * high < r * n) by nia. lia.
  - assert (c * high <= c * n) by nia. lia.
  - destruct (gains_spec (r - 1) c) as [[F|[F C]]|F]; cbv zeta.
    + assert (r = 0) by lia. subst r. set (k := Z.max (Z.min old high) low).
      destruct (Z.le_gt_cases k n); [assert (c * k <= c * n) by nia|]; lia.
    + assert (r = 1) by lia. subst r. set (k := Z.max (Z.min old high) low).
      destruct (Z.le_gt_cases n k); [assert (c * k <= c * n) by nia|]; lia.
    + destruct (Z.eq_dec n low) as [->|]; [lia|]. destruct (Z.eq_dec r 1) as [->|].
      * assert (c * low <= c * n) by nia. lia.
      * assert (r * low + 2 * (n - low) <= r * n) by nia. lia.
Qed.

Definition worker_count (rank price step low high : Z) : Z :=
  let worth_taking := if price <=? 0 then 0 else if step =? 0 then high else (price - 1) / step + 1 in
  let wanted := if rank =? 0 then worth_taking else if 0 <? rank then high else 0 in
  Z.max (Z.min wanted high) low.

Lemma convex_least step price k n :
  0 <= step -> (k < n -> price <= step * k) -> (n < k -> step * (k - 1) <= price) ->
  step * crowding k - price * k <= step * crowding n - price * n.
Proof.
  intros S Up Down. pose proof (crowding_double k). pose proof (crowding_double n).
  assert (E : 2 * (step * crowding n - step * crowding k) = step * (n * (n - 1) - k * (k - 1))) by nia.
  destruct (Z.lt_total k n) as [L|[->|L]]; [specialize (Up L)|lia|specialize (Down L)].
  - assert (0 <= (n - k) * (step * (n - k - 1) + 2 * (step * k - price))) by (apply Z.mul_nonneg_nonneg; nia). lia.
  - assert (0 <= (k - n) * (step * (k - n - 1) + 2 * (price - step * (k - 1)))) by (apply Z.mul_nonneg_nonneg; nia). lia.
Qed.

Lemma worker_count_least rank price step low high n :
  0 <= step -> 0 <= low <= n -> n <= high ->
  let k := worker_count rank price step low high in
  lex (- (rank * k)) (step * crowding k - price * k) (- (rank * n)) (step * crowding n - price * n).
Proof.
  intros S L H. unfold worker_count, lex. cbv zeta. destruct (Z.eqb_spec rank 0) as [->|R].
  - right. split; [lia|]. destruct (Z.leb_spec price 0); [|destruct (Z.eqb_spec step 0) as [->|]].
    + replace (Z.max (Z.min 0 high) low) with low by lia. apply convex_least; nia.
    + apply convex_least; lia.
    + pose proof (Z.div_mod (price - 1) step). pose proof (Z.mod_pos_bound (price - 1) step).
      set (q := (price - 1) / step) in *. set (k := Z.max (Z.min (q + 1) high) low).
      apply convex_least; auto; intros; [assert (q + 1 <= k) by lia|assert (k - 1 <= q) by lia]; nia.
  - destruct (Z.ltb_spec 0 rank).
    + replace (Z.max (Z.min high high) low) with high by lia. destruct (Z.eq_dec n high) as [->|]; [lia|nia].
    + replace (Z.max (Z.min 0 high) low) with low by lia. destruct (Z.eq_dec n low) as [->|]; [lia|nia].
Qed.

Section Rank.
  Variables (t : table) (d : day).
  (** [unit] outweighs all that can be kept. u and v price the total, and U and V the rank. *)
  Variables (unit : Z) (u v U V : nat -> Z).

  Definition level (j : nat) : Z :=
    match fill t with
    | Worthwhile => only_if (is_must d j) 1
    | _ => only_if (is_must d j) 1 + only_if (is_needed d j) 1 + 1
    end.
  Definition rank (x : plan) : Z := over_pairs t (fun i j => - (unit * level j) * x i j) - kept t d x.

  Definition pair_rank i j := - (unit * level j) + U i + V j.
  Definition pair_cost i j := cost t d i j + u i + v j.
  Definition chosen : plan :=
    fun i j => pair_count (pair_rank i j) (pair_cost i j) (least d i j) (most t d i j) (keep d i j).
  Definition chosen_load (i : nat) : Z :=
    worker_count (U i) (u i) (spread d) (taken t (least d) i) (room t d i).

  (** Both aims, when pairs, workers and tasks each have counts of their own. *)
  Definition priced_rank (x : plan) (load staff : nat -> Z) : Z :=
    over_pairs t (fun i j => pair_rank i j * x i j - Z.min (x i j) (keep d i j)) +
    sum (workers t) (fun i => - (U i * load i)) + sum (tasks t) (fun j => - (V j * staff j)).
  Definition priced_total (x : plan) (load staff : nat -> Z) : Z :=
    over_pairs t (fun i j => pair_cost i j * x i j) +
    sum (workers t) (fun i => spread d * crowding (load i) - u i * load i) +
    sum (tasks t) (fun j => - (v j * staff j)).

  Definition rank_bound := priced_rank chosen chosen_load (places t).
  Definition total_bound := priced_total chosen chosen_load (places t).

  Lemma sum_opp n f : sum n (fun k => - f k) = - sum n f.
  Proof. induction n; simpl; lia. Qed.

  Lemma rank_as_priced x : priced_rank x (taken t x) (staffed t x) = rank x.
  Proof.
    unfold priced_rank, rank, pair_rank, kept.
    rewrite pairs_sub, (prices_cancel t (fun _ j => - (unit * level j))), !sum_opp. lia.
  Qed.

  Lemma total_as_priced x : priced_total x (taken t x) (staffed t x) = total t d x.
  Proof. unfold priced_total, total, pair_cost. rewrite prices_cancel, sum_sub, sum_opp. lia. Qed.

  Hypothesis spread_sign : 0 <= spread d.
  Hypothesis task_prices : forall j, (j < tasks t)%nat -> lex 0 0 (V j) (v j).

  Lemma load_between x i : valid t d x -> (i < workers t)%nat ->
    0 <= taken t (least d) i <= taken t x i /\ taken t x i <= room t d i.
  Proof.
    intros X I. split; [split; [apply sum_nonneg|apply sum_le]; intros j J; now apply (valid_between t d x i j)|].
    now apply X.
  Qed.

  Theorem rank_duality x : valid t d x -> lex rank_bound total_bound (rank x) (total t d x).
  Proof.
    intros X. rewrite <- rank_as_priced, <- total_as_priced.
    assert (Add : forall a b c e a' b' c' e', lex a b c e -> lex a' b' c' e' -> lex (a + a') (b + b') (c + c') (e + e'))
      by (unfold lex; lia).
    repeat apply Add; apply sum_lex.
    - intros i I. apply sum_lex. intros j J. apply pair_count_least.
      pose proof (valid_between t d x i j X (conj I J)). lia.
    - intros i I. apply worker_count_least; auto; now apply load_between.
    - intros j J. pose proof (task_prices j J) as P. destruct X as (_ & _ & T). specialize (T j J).
      unfold lex in *. destruct (Z.eq_dec (staffed t x j) (places t j)) as [->|]; [lia|].
      destruct P as [P|[<- P]]; [left|right]; nia.
  Qed.

  (** ** From the rank to the priorities in order

      The rank only adds up the three counts of places. But clamping the rank prices to one band of
      height [unit] gives prices for one count alone, whose slack is at most what can be kept. That
      is less than one place, so a plan of least rank has the most of every count at once. *)

  Hypothesis keep_sign : forall i j, inside t i j -> 0 <= keep d i j.
  Hypothesis unit_size : over_pairs t (keep d) < unit.

  Lemma unit_positive : 0 < unit.
  Proof. assert (0 <= over_pairs t (keep d)) by (do 2 (apply sum_nonneg; intros); now apply keep_sign). lia. Qed.

  Theorem each_level_is_fullest band x y :
    0 <= band -> valid t d x -> valid t d y -> rank x = rank_bound ->
    filled_of t (fun j => band <? level j) y <= filled_of t (fun j => band <? level j) x.
  Proof.
    intros B X Y Tight. pose proof unit_positive as N.
    set (clamp := fun z => Z.max 0 (Z.min unit (z - unit * band))).
    set (counts := fun j => band <? level j).
    set (u' := fun i => clamp (U i)).
    set (v' := fun j => only_if (counts j) unit - clamp (unit * level j - V j)).
    set (c := fun (_ : nat) j => - only_if (counts j) unit).
    assert (Base : 0 <= unit * band) by nia.
    assert (Worth : forall j, only_if (counts j) unit = clamp (unit * level j)).
    { intros j. unfold counts, clamp. destruct (Z.ltb_spec band (level j)); simpl;
        [assert (unit * band + unit <= unit * level j) by nia|assert (unit * level j <= unit * band) by nia]; lia. }
    assert (Count : forall z, over_pairs t (fun i j => c i j * z i j) = - unit * filled_of t counts z).
    { intros z. unfold filled_of. rewrite <- pairs_scale. apply pairs_ext. intros. unfold c. destruct (counts j); simpl; lia. }
    pose proof (prices_cancel t c u' v' x) as Ex. pose proof (prices_cancel t c u' v' y) as Ey.
    rewrite Count in Ex, Ey. rewrite <- rank_as_priced in Tight. unfold rank_bound, priced_rank in Tight.

    assert (Pairs : over_pairs t (fun i j => (c i j + u' i + v' j) * x i j - (c i j + u' i + v' j) * y i j) <=
      over_pairs t (fun i j => (pair_rank i j * x i j - Z.min (x i j) (keep d i j)) -
        (pair_rank i j * chosen i j - Z.min (chosen i j) (keep d i j)) + keep d i j)).
    { apply pairs_le. intros i j I. pose proof (keep_sign i j I).
      pose proof (valid_between t d x i j X I). pose proof (valid_between t d y i j Y I).
      set (r := c i j + u' i + v' j). set (R := pair_rank i j).
      assert (Sign : 0 <= r <= R \/ R <= r <= 0) by (unfold r, R, c, u', v', pair_rank, clamp; lia).
      assert (At : forall n, least d i j <= n <= most t d i j -> R * chosen i j - Z.min (chosen i j) (keep d i j) <= R * n).
      { intros n Hn. pose proof (pair_count_least R (pair_cost i j) _ _ (keep d i j) n Hn) as L.
        unfold lex in L. fold R in L. change (pair_count _ _ _ _ _) with (chosen i j) in L. lia. }
      clearbody r R. destruct Sign.
      - pose proof (At (least d i j)). assert (r * (x i j - y i j) <= R * (x i j - least d i j)) by nia. lia.
      - pose proof (At (most t d i j)). assert (r * (x i j - y i j) <= R * (x i j - most t d i j)) by nia. lia. }
    assert (Workers : sum (workers t) (fun i => u' i * taken t y i - u' i * taken t x i) <=
      sum (workers t) (fun i => - (U i * taken t x i) - - (U i * chosen_load i))).
    { apply sum_le. intros i I. destruct (load_between x i X I). destruct (load_between y i Y I).
      unfold chosen_load, worker_count. cbv zeta. destruct (Z.eqb_spec (U i) 0); [|destruct (Z.ltb_spec 0 (U i))].
      - replace (u' i) with 0 by (unfold u', clamp; lia). lia.
      - assert (0 <= u' i <= U i) by (unfold u', clamp; lia).
        replace (Z.max _ _) with (room t d i) by lia. nia.
      - replace (u' i) with 0 by (unfold u', clamp; lia).
        replace (Z.max _ _) with (taken t (least d) i) by lia. nia. }
    assert (Tasks : sum (tasks t) (fun j => v' j * staffed t y j - v' j * staffed t x j) <=
      sum (tasks t) (fun j => - (V j * staffed t x j) - - (V j * places t j))).
    { apply sum_le. intros j J. pose proof (task_prices j J) as P. unfold lex in P.
      assert (0 <= v' j <= V j) by (unfold v'; rewrite Worth; unfold clamp; lia).
      assert (staffed t x j <= places t j) by now apply X. assert (staffed t y j <= places t j) by now apply Y. nia. }
    rewrite pairs_add, pairs_sub, pairs_sub in Pairs. rewrite !sum_sub in Workers, Tasks.
    change (over_pairs t (fun i j => keep d i j)) with (over_pairs t (keep d)) in Pairs.
    assert (unit * (filled_of t counts y - filled_of t counts x) < unit) by lia. nia.
  Qed.
End Rank.

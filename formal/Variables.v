(** The variables of a shift's program, by what they mean, with the value that a roster gives each. *)
From Shiftproof Require Export Cases Duality.

(** A period, a worker and a task. *)
Definition use := (nat * nat * nat)%type.

Inductive meaning :=
  | Use (a : use)
  | Any (uses : list use)  (** 1 if any is used. *)
  | Count (groups : list (list use))  (** How many have any that is used. *)
  | Kept (a : use)
  | Later (p i k : nat)  (** 1 if the worker has more than k places. *)
  | Heaviest
  | Lightest.

Definition key (m : meaning) : list nat :=
  let flat := flat_map (fun '(p, i, j) => [p; i; j]) in
  match m with
  | Use (p, i, j) => [0; p; i; j] | Any l => 1 :: flat l | Count ls => 2 :: flat (concat ls)
  | Kept (p, i, j) => [3; p; i; j] | Later p i k => [4; p; i; k] | Heaviest => [5] | Lightest => [6]
  end%nat.
Fixpoint sorts_first (a b : list nat) : bool :=
  match a, b with
  | x :: a', y :: b' => if (x =? y)%nat then sorts_first a' b' else (x <? y)%nat
  | [], _ :: _ => true
  | _, [] => false
  end.

Definition same_use (a b : use) : {a = b} + {a <> b}.
Proof. repeat (apply Nat.eq_dec || decide equality). Defined.
Definition same_meaning (a b : meaning) : {a = b} + {a <> b}.
Proof. decide equality; auto using Nat.eq_dec, same_use, list_eq_dec. Defined.
#[export] Instance meanings : Variable_type meaning :=
  { same := same_meaning; earlier := fun a b => sorts_first (key a) (key b) }.

Definition each {A} (n : nat) (f : nat -> list A) : list A := flat_map f (seq 0 n).
Definition add_up {A} (f : A -> Z) (l : list A) : Z := fold_right (fun a rest => f a + rest) 0 l.

Lemma add_up_app {A} (f : A -> Z) a b : add_up f (a ++ b) = add_up f a + add_up f b.
Proof. induction a; simpl; lia. Qed.

Lemma each_S {A} n (f : nat -> list A) : each (S n) f = each n f ++ f n.
Proof. unfold each. rewrite seq_S, flat_map_app. simpl. now rewrite app_nil_r. Qed.

Lemma add_up_each {A} (g : A -> Z) n f : add_up g (each n f) = sum n (fun k => add_up g (f k)).
Proof. induction n; [reflexivity|]. now rewrite each_S, add_up_app, IHn. Qed.

Lemma dot_each n (f : nat -> terms meaning) z : dot (each n f) z = sum n (fun k => dot (f k) z).
Proof. induction n; [reflexivity|]. now rewrite each_S, dot_app, IHn. Qed.

Lemma add_up_le {A} (f g : A -> Z) l : (forall a, In a l -> f a <= g a) -> add_up f l <= add_up g l.
Proof. induction l; simpl; intros H; [lia|]. apply Z.add_le_mono; auto. Qed.

Lemma greatest_spec n f floor :
  floor <= greatest n f floor /\ (forall k, (k < n)%nat -> f k <= greatest n f floor) /\
  forall top, floor <= top -> (forall k, (k < n)%nat -> f k <= top) -> greatest n f floor <= top.
Proof.
  induction n as [|n (A & B & C)]; simpl; repeat split; try lia.
  - intros k K. destruct (Nat.eq_dec k n) as [->|]; [|specialize (B k)]; lia.
  - intros top F H. apply Z.max_lub; auto.
Qed.

Section Variables.
  Variable s : shift.
  Local Notation W := (workers (table_of s)).
  Local Notation T := (tasks (table_of s)).
  Local Notation P := (periods s).

  Definition of_use (x : roster) : use -> Z :=
    fun '(p, i, j) => if ((p <? P) && (i <? W) && (j <? T))%nat then x p i j else 0.
  Definition fewest : roster := fun p => least (day_in s p).
  Definition fullest : roster := fun p => most (table_in s p) (day_in s p).
  Definition any_of (x : roster) (l : list use) : Z := only_if (0 <? add_up (of_use x) l) 1.
  Definition keep_of : use -> Z := of_use (fun p => keep (day_in s p)).

  Definition value (x : roster) (m : meaning) : Z :=
    match m with
    | Use a => of_use x a
    | Any l => any_of x l
    | Count ls => add_up (any_of x) ls
    | Kept a => Z.min (of_use x a) (keep_of a)
    | Later p i k => only_if (Z.of_nat k <? sum T (x p i)) 1
    | Heaviest => heaviest_load s x
    | Lightest => lightest_load s x
    end.

  Definition limits : box meaning :=
    let top := heaviest_load s fullest in
    fun m => match m with
    | Use a => (of_use fewest a, of_use fullest a)
    | Any l => (0, any_of fullest l)
    | Count ls => (0, add_up (fun _ => 1) ls)
    | Kept a => (0, keep_of a)
    | Later _ _ _ => (0, 1)
    | Heaviest => (heavy_enough (even s), top)
    | Lightest => (0, light_enough (even s))
    end.

  Definition is_well_formed : bool :=
    (0 <=? heavy_enough (even s)) && (0 <=? light_enough (even s)) &&
    all W (fun i => all T (fun j => (0 <=? burden (even s) i j) && all P (fun p => 0 <=? keep (day_in s p) i j))).

  Definition uses (l : list use) : terms meaning := map (fun a => (Use a, 1)) l.
  Definition if_usable (wanted : bool) (a : use) : list use := if wanted && (0 <? of_use fullest a) then [a] else [].
  Definition at_station (p j : nat) (who : nat -> bool) : list use := each W (fun i => if_usable (who i) (p, i, j)).
  Definition in_period (p i : nat) (on : nat -> bool) : list use := each T (fun j => if_usable (on j) (p, i, j)).
  Definition in_shift (i : nat) (on : nat -> bool) : list use := each P (fun p => in_period p i on).
  Definition loaded (i : nat) (size : nat -> Z) : terms meaning :=
    each P (fun p => each T (fun j => [(Use (p, i, j), size j)])).
  (** "Any" of docs/proof-by-cases.md. The uses add up to at most [cap]. *)
  Definition indicator (l : list use) (cap : Z) : terms meaning :=
    if (cap <=? 1) || (add_up (of_use fullest) l <=? 1) then uses l else [(Any l, 1)].
  Definition is_on (a : use) : terms meaning := indicator (if_usable true a) (of_use fullest a).

  Variable x : roster.
  Hypothesis X : valid_roster s x.
  Local Notation z := (value x).

  Lemma of_use_inside y p i j : (p < P)%nat -> (i < W)%nat -> (j < T)%nat -> of_use y (p, i, j) = y p i j.
  Proof. intros A B C. apply Nat.ltb_lt in A, B, C. simpl. now rewrite A, B, C. Qed.

  Lemma count_between p i j : (p < P)%nat -> (i < W)%nat -> (j < T)%nat ->
    0 <= fewest p i j <= x p i j /\ x p i j <= fullest p i j.
  Proof. intros A B C. apply (valid_between (table_in s p)); [now apply X|now split]. Qed.

  Lemma use_between a : 0 <= of_use fewest a <= of_use x a /\ of_use x a <= of_use fullest a.
  Proof. destruct a as [[p i] j]. simpl. destruct (_ && _) eqn:E; [tests; now apply count_between|lia]. Qed.

  Lemma uses_between l : 0 <= add_up (of_use x) l <= add_up (of_use fullest) l.
  Proof. induction l as [|a l]; simpl; [|pose proof (use_between a)]; lia. Qed.

  Lemma dot_uses l : dot (uses l) z = add_up (of_use x) l.
  Proof. induction l as [|a l IH]; [reflexivity|]. cbn [uses map dot add_up fold_right value]. fold (uses l). rewrite IH. unfold add_up. lia. Qed.

  Lemma usable_total wanted a : add_up (of_use x) (if_usable wanted a) = only_if wanted (of_use x a).
  Proof.
    pose proof (use_between a). unfold if_usable.
    destruct wanted; [destruct (Z.ltb_spec 0 (of_use fullest a))|]; cbn [andb add_up fold_right only_if]; lia.
  Qed.

  Lemma station_total p j who : (p < P)%nat -> (j < T)%nat ->
    add_up (of_use x) (at_station p j who) = sum W (fun i => only_if (who i) (x p i j)).
  Proof. intros. unfold at_station. rewrite add_up_each. apply sum_ext. intros. now rewrite usable_total, of_use_inside. Qed.

  Lemma period_total p i on : (p < P)%nat -> (i < W)%nat ->
    add_up (of_use x) (in_period p i on) = sum T (fun j => only_if (on j) (x p i j)).
  Proof. intros. unfold in_period. rewrite add_up_each. apply sum_ext. intros. now rewrite usable_total, of_use_inside. Qed.

  Lemma shift_total i on : (i < W)%nat -> add_up (of_use x) (in_shift i on) = count_of s x i on.
  Proof.
    intros. unfold in_shift. rewrite add_up_each. apply sum_ext. intros. rewrite period_total by auto.
    apply sum_ext. intros j _. destruct (on j); cbn [only_if]; lia.
  Qed.

  Lemma dot_loaded i size : (i < W)%nat -> dot (loaded i size) z = load_of s x i size.
  Proof.
    intros. unfold loaded. rewrite dot_each. apply sum_ext. intros. rewrite dot_each. apply sum_ext. intros.
    cbn [dot value]. rewrite of_use_inside by auto. lia.
  Qed.

  Lemma dot_indicator l cap : add_up (of_use x) l <= cap -> dot (indicator l cap) z = any_of x l.
  Proof.
    intros C. pose proof (uses_between l). unfold indicator. destruct (_ || _) eqn:E; [|cbn [dot value]; lia].
    rewrite dot_uses. unfold any_of. apply orb_true_iff in E.
    destruct (Z.ltb_spec 0 (add_up (of_use x) l)), E; tests; cbn [only_if]; lia.
  Qed.

  Lemma dot_is_on p i j : (p < P)%nat -> (i < W)%nat -> (j < T)%nat ->
    dot (is_on (p, i, j)) z = only_if (0 <? x p i j) 1.
  Proof.
    intros. unfold is_on. rewrite dot_indicator; unfold any_of; rewrite usable_total; cbn [only_if];
      [now rewrite of_use_inside|apply use_between].
  Qed.

  Hypothesis formed : is_well_formed = true.

  Lemma formed_pair i j : (i < W)%nat -> (j < T)%nat ->
    0 <= burden (even s) i j /\ forall p, (p < P)%nat -> 0 <= keep (day_in s p) i j.
  Proof.
    intros I J. pose proof formed as F. apply andb_true_iff in F as [_ F]. tests. specialize (F i I). tests.
    specialize (F j J). tests. split; auto. intros. apply Z.leb_le. auto.
  Qed.

  Lemma keep_sign a : 0 <= keep_of a.
  Proof. destruct a as [[p i] j]. simpl. destruct (_ && _) eqn:E; [tests; now apply formed_pair|lia]. Qed.

  Lemma load_between i : (i < W)%nat ->
    0 <= load_of s x i (burden (even s) i) <= load_of s fullest i (burden (even s) i).
  Proof.
    intros I. split; [do 2 (apply sum_nonneg; intros ? ?)|do 2 (apply sum_le; intros ? ?)];
      pose proof (count_between k i k0); pose proof (formed_pair i k0); intuition nia.
  Qed.

  Theorem value_within : within z limits.
  Proof.
    assert (0 <= heavy_enough (even s) /\ 0 <= light_enough (even s)) by (unfold is_well_formed in formed; now tests).
    assert (Bit : forall b, 0 <= only_if b 1 <= 1) by (intros []; simpl; lia).
    intros [a|l|ls|a|p i k| |]; cbn [limits value fst snd].
    - pose proof (use_between a). lia.
    - pose proof (uses_between l). unfold any_of.
      destruct (Z.ltb_spec 0 (add_up (of_use x) l)), (Z.ltb_spec 0 (add_up (of_use fullest) l)); simpl; lia.
    - induction ls as [|l ls]; cbn [add_up fold_right]; [lia|]. unfold add_up in *. unfold any_of at 1 3 5.
      pose proof (Bit (0 <? add_up (of_use x) l)). lia.
    - pose proof (use_between a). pose proof (keep_sign a). lia.
    - pose proof (Bit (Z.of_nat k <? sum T (x p i))). lia.
    - unfold heaviest_load. cbv zeta.
      match goal with |- _ /\ _ <= greatest _ ?f ?m <= greatest _ ?g _ =>
        destruct (greatest_spec W f m) as (A & _ & Least), (greatest_spec W g m) as (B & Each & _) end.
      repeat split; try lia. apply Least; auto. intros i I. etransitivity; [|apply (Each i I)]. cbv beta.
      destruct (Z.ltb_spec 0 (share (even s) i)); [|lia]. pose proof (load_between i I).
      rewrite <- Z.opp_le_mono. apply Z.div_le_mono; lia.
    - unfold lightest_load. cbv zeta.
      match goal with |- context [greatest _ ?f ?m] => destruct (greatest_spec W f m) as (A & _ & Least) end.
      match type of A with _ <= ?g => enough (g <= 0) by lia end. apply Least; [lia|]. intros i I.
      destruct (Z.ltb_spec 0 (share (even s) i)); [|lia]. pose proof (load_between i I).
      apply Z.opp_nonpos_nonneg, Z.div_pos; lia.
  Qed.
End Variables.

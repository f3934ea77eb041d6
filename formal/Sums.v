(** Finite sums, and tests of all positions below a number. *)
From Coq Require Export Lia.
From Shiftproof Require Export Problem.

Lemma sum_le n f g : (forall k, (k < n)%nat -> f k <= g k) -> sum n f <= sum n g.
Proof. induction n; simpl; intros H; [lia|]. apply Z.add_le_mono; auto. Qed.

Lemma sum_ext n f g : (forall k, (k < n)%nat -> f k = g k) -> sum n f = sum n g.
Proof. induction n; simpl; intros H; [lia|]. f_equal; auto. Qed.

Lemma sum_add n f g : sum n (fun k => f k + g k) = sum n f + sum n g.
Proof. induction n; simpl; lia. Qed.

Lemma sum_sub n f g : sum n (fun k => f k - g k) = sum n f - sum n g.
Proof. induction n; simpl; lia. Qed.

Lemma sum_scale n c f : sum n (fun k => c * f k) = c * sum n f.
Proof. induction n; simpl; lia. Qed.

Lemma sum_zero n f : (forall k, (k < n)%nat -> f k = 0) -> sum n f = 0.
Proof. induction n; simpl; intros H; [lia|]. rewrite IHn, H; auto. Qed.

Lemma sum_nonneg n f : (forall k, (k < n)%nat -> 0 <= f k) -> 0 <= sum n f.
Proof. intros H. rewrite <- (sum_zero n (fun _ => 0)) at 1; auto using sum_le. Qed.

Lemma sum_swap n m (f : nat -> nat -> Z) :
  sum n (fun i => sum m (f i)) = sum m (fun j => sum n (fun i => f i j)).
Proof. induction n; simpl; [now rewrite sum_zero|]. now rewrite sum_add, IHn. Qed.

Lemma term_le_sum n f k : (forall k, (k < n)%nat -> 0 <= f k) -> (k < n)%nat -> f k <= sum n f.
Proof.
  induction n; simpl; intros H K; [lia|].
  assert (0 <= f n) by auto. assert (0 <= sum n f) by auto using sum_nonneg.
  destruct (Nat.eq_dec k n) as [->|]; [lia|]. assert (f k <= sum n f) by (apply IHn; auto; lia). lia.
Qed.

Lemma sum_tight n f g :
  (forall k, (k < n)%nat -> f k <= g k) -> sum n g <= sum n f -> forall k, (k < n)%nat -> f k = g k.
Proof.
  intros H S k K. pose proof (H k K).
  assert (T : g k - f k <= sum n (fun k => g k - f k)).
  { apply (term_le_sum n (fun k => g k - f k)); auto. intros l L. specialize (H l L). lia. }
  rewrite sum_sub in T. lia.
Qed.

(** (a, b) is at most (c, e), by the first part and then the second. *)
Definition lex (a b c e : Z) : Prop := a < c \/ (a = c /\ b <= e).

Lemma sum_lex n a b c e :
  (forall k, (k < n)%nat -> lex (a k) (b k) (c k) (e k)) -> lex (sum n a) (sum n b) (sum n c) (sum n e).
Proof.
  unfold lex. induction n; simpl; intros H; [lia|].
  pose proof (H n (Nat.lt_succ_diag_r n)). pose proof (IHn (fun k K => H k (Nat.lt_lt_succ_r _ _ K))). lia.
Qed.

Lemma all_spec n f : all n f = true <-> forall k, (k < n)%nat -> f k = true.
Proof.
  induction n; simpl; [split; auto; lia|]. rewrite andb_true_iff, IHn. split; [|auto].
  intros [A B] k K. destruct (Nat.eq_dec k n) as [->|]; auto. apply B. lia.
Qed.

(** Splits every hypothesis that a conjunction of tests is true. *)
Ltac tests :=
  repeat match goal with
  | H : _ && _ = true |- _ => apply andb_true_iff in H; destruct H
  | H : all _ _ = true |- _ => rewrite all_spec in H
  | H : (_ <=? _) = true |- _ => apply Z.leb_le in H
  | H : (_ <? _) = true |- _ => apply Z.ltb_lt in H
  | H : (_ =? _) = true |- _ => apply Z.eqb_eq in H
  | H : (_ =? _)%nat = true |- _ => apply Nat.eqb_eq in H
  | H : (_ <? _)%nat = true |- _ => apply Nat.ltb_lt in H
  | H : (_ <=? _)%nat = true |- _ => apply Nat.leb_le in H
  | H : negb _ = true |- _ => apply negb_true_iff in H
  end.

Section Pairs.
  Variable t : table.
  Definition inside (i j : nat) : Prop := (i < workers t)%nat /\ (j < tasks t)%nat.
  Definition all_pairs (f : nat -> nat -> bool) : bool := all (workers t) (fun i => all (tasks t) (f i)).

  Lemma all_pairs_spec f : all_pairs f = true -> forall i j, inside i j -> f i j = true.
  Proof. unfold all_pairs. intros H i j [I J]. tests. specialize (H i I). tests. auto. Qed.

  Lemma pairs_le f g : (forall i j, inside i j -> f i j <= g i j) -> over_pairs t f <= over_pairs t g.
  Proof. intros H. apply sum_le. intros. apply sum_le. intros. now apply H. Qed.

  Lemma pairs_ext f g : (forall i j, inside i j -> f i j = g i j) -> over_pairs t f = over_pairs t g.
  Proof. intros H. apply sum_ext. intros. apply sum_ext. intros. now apply H. Qed.

  Lemma pairs_zero f : (forall i j, inside i j -> f i j = 0) -> over_pairs t f = 0.
  Proof. intros H. apply sum_zero. intros. apply sum_zero. intros. now apply H. Qed.

  Lemma pairs_add f g : over_pairs t (fun i j => f i j + g i j) = over_pairs t f + over_pairs t g.
  Proof. unfold over_pairs. rewrite <- sum_add. apply sum_ext. intros. apply sum_add. Qed.

  Lemma pairs_sub f g : over_pairs t (fun i j => f i j - g i j) = over_pairs t f - over_pairs t g.
  Proof. unfold over_pairs. rewrite <- sum_sub. apply sum_ext. intros. apply sum_sub. Qed.

  Lemma pairs_scale c f : over_pairs t (fun i j => c * f i j) = c * over_pairs t f.
  Proof. unfold over_pairs. rewrite <- sum_scale. apply sum_ext. intros. apply sum_scale. Qed.

  (** The heart of every bound: what the prices add to the pairs, the workers and tasks take away. *)
  Lemma prices_cancel (c : nat -> nat -> Z) (u v : nat -> Z) (x : plan) :
    over_pairs t (fun i j => (c i j + u i + v j) * x i j) =
    over_pairs t (fun i j => c i j * x i j) +
    sum (workers t) (fun i => u i * taken t x i) + sum (tasks t) (fun j => v j * staffed t x j).
  Proof.
    rewrite (pairs_ext _ (fun i j => c i j * x i j + u i * x i j + v j * x i j)) by (intros; lia).
    rewrite !pairs_add. f_equal; [f_equal|]; unfold over_pairs; [|rewrite sum_swap];
      apply sum_ext; intros; apply sum_scale.
  Qed.
End Pairs.

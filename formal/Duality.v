(** Valid plans, and the bound that any prices put on them. *)
From Shiftproof Require Export Sums.

Section Duality.
  Variables (t : table) (d : day).

  (** p(i,j) and m(i,j) of docs/proof.md. *)
  Definition least (i j : nat) : Z := only_if (pinned d i j) 1.
  Definition most (i j : nat) : Z :=
    match cell t i j, barred d i j with
    | Some _, false => let m := Z.min (room t d i) (places t j) in if repeats t then m else Z.min m 1
    | _, _ => 0
    end.

  Definition is_valid (x : plan) : bool :=
    all_pairs t (fun i j => (least i j <=? x i j) && (x i j <=? most i j)) &&
    all (workers t) (fun i => taken t x i <=? room t d i) &&
    all (tasks t) (fun j => staffed t x j <=? places t j).

  Lemma is_valid_sound x : is_valid x = true -> valid t d x.
  Proof.
    unfold is_valid. intros H. apply andb_true_iff in H as [H T]. apply andb_true_iff in H as [P W]. tests.
    split; [|split].
    - intros i j I J. pose proof (all_pairs_spec _ _ P i j (conj I J)) as H. simpl in H. tests.
      unfold valid_pair, least, most, only_if in *.
      destruct (pinned d i j), (cell t i j), (barred d i j), (repeats t);
        repeat split; try intros [|]; intros; try discriminate; lia.
    - intros i I. now apply Z.leb_le, W.
    - intros j J. now apply Z.leb_le, T.
  Qed.

  Lemma valid_between x i j : valid t d x -> inside t i j -> 0 <= least i j <= x i j /\ x i j <= most i j.
  Proof.
    intros (P & W & T) [I J].
    assert (x i j <= taken t x i) by (apply term_le_sum; auto; intros; now apply P).
    assert (x i j <= staffed t x j) by (apply (term_le_sum _ (fun i => x i j)); auto; intros; now apply P).
    specialize (W i I). specialize (T j J). destruct (P i j I J) as (A & B & C & D).
    unfold least, most, only_if.
    destruct (pinned d i j), (cell t i j), (barred d i j), (repeats t); intuition (try discriminate; lia).
  Qed.

  (** The least that a pair can add at the priced cost [r]. *)
  Definition pair_bound (r : Z) (i j : nat) : Z := if r <? 0 then r * most i j else r * least i j.

  Definition bound (c : nat -> nat -> Z) (u v : nat -> Z) : Z :=
    over_pairs t (fun i j => pair_bound (c i j + u i + v j) i j) -
    sum (workers t) (fun i => u i * room t d i) - sum (tasks t) (fun j => v j * places t j).

  Definition not_negative (u v : nat -> Z) : Prop :=
    (forall i, (i < workers t)%nat -> 0 <= u i) /\ (forall j, (j < tasks t)%nat -> 0 <= v j).

  Theorem weak_duality c u v x :
    not_negative u v -> valid t d x -> bound c u v <= over_pairs t (fun i j => c i j * x i j).
  Proof.
    intros [U V] X. pose proof (prices_cancel t c u v x). unfold bound.
    assert (over_pairs t (fun i j => pair_bound (c i j + u i + v j) i j) <=
            over_pairs t (fun i j => (c i j + u i + v j) * x i j)).
    { apply pairs_le. intros i j I. pose proof (valid_between x i j X I).
      unfold pair_bound. destruct (Z.ltb_spec (c i j + u i + v j) 0); nia. }
    destruct X as (_ & W & T).
    assert (sum (workers t) (fun i => u i * taken t x i) <= sum (workers t) (fun i => u i * room t d i))
      by (apply sum_le; auto using Z.mul_le_mono_nonneg_l).
    assert (sum (tasks t) (fun j => v j * staffed t x j) <= sum (tasks t) (fun j => v j * places t j))
      by (apply sum_le; auto using Z.mul_le_mono_nonneg_l).
    lia.
  Qed.

  (** A cut is prices of 0 and 1, for a cost of −1 on every place. *)
  Definition cut_room (of_workers of_tasks : nat -> bool) : Z :=
    - bound (fun _ _ => -1) (fun i => only_if (of_workers i) 1) (fun j => only_if (of_tasks j) 1).

  Theorem cut_bounds_filled S T x : valid t d x -> filled t x <= cut_room S T.
  Proof.
    intros X. unfold cut_room.
    assert (N : not_negative (fun i => only_if (S i) 1) (fun j => only_if (T j) 1))
      by (split; intros k _; [destruct (S k)|destruct (T k)]; simpl; lia).
    pose proof (weak_duality (fun _ _ => -1) _ _ x N X) as H. cbv beta in H. rewrite pairs_scale in H.
    change (filled t x) with (over_pairs t (fun i j => x i j)). change (over_pairs t (fun i j => x i j)) with (over_pairs t x) in *. lia.
  Qed.
End Duality.

(** The textbook's statements about maximum-weight matching, as the special case of [weak_duality] in
    which every capacity and every number of places is 1. They are what "Show the steps" rests on. *)
From Shiftproof Require Import Duality.

Section Matching.
  Variables (left_size right_size : nat) (weight : nat -> nat -> option Z).

  Definition graph : table :=
    {| workers := left_size; tasks := right_size; capacity := fun _ => 1; places := fun _ => 1;
       cell := weight; repeats := false; fill := Worthwhile |}.
  Definition plain_day : day :=
    {| absent := fun _ => false; pinned := fun _ _ => false; barred := fun _ _ => false;
       priority_of := fun _ => Normal; keep := fun _ _ => 0; recent := fun _ _ => false;
       rotation := 0; spread := 0 |}.

  Definition matching (x : plan) : Prop := valid graph plain_day x.
  Definition gain (i j : nat) : Z := match weight i j with Some w => w | None => 0 end.
  Definition weight_of (x : plan) : Z := over_pairs graph (fun i j => gain i j * x i j).
  Definition feasible (u v : nat -> Z) : Prop :=
    not_negative graph u v /\ forall i j w, inside graph i j -> weight i j = Some w -> w <= u i + v j.
  Definition price_sum (u v : nat -> Z) : Z := sum left_size u + sum right_size v.

  Theorem matching_weak_duality u v x : feasible u v -> matching x -> weight_of x <= price_sum u v.
  Proof.
    intros [N F] X. pose proof (weak_duality graph plain_day (fun i j => - gain i j) u v x N X) as H.
    unfold bound in H. rewrite pairs_zero in H.
    - rewrite (pairs_ext _ _ (fun i j => -1 * (gain i j * x i j))), pairs_scale in H by (intros; lia).
      rewrite (sum_ext (workers graph) _ u), (sum_ext (tasks graph) _ v) in H by (intros; apply Z.mul_1_r).
      unfold weight_of, price_sum. cbn [workers tasks graph] in H. lia.
    - intros i j I. specialize (F i j). unfold pair_bound, most, least, gain. cbn.
      destruct (weight i j) as [w|]; [specialize (F w I eq_refl)|];
        match goal with |- context [?r <? 0] => destruct (Z.ltb_spec r 0) end; lia.
  Qed.

  Theorem tight_matching_is_best u v x :
    feasible u v -> matching x ->
    (forall i j, inside graph i j -> x i j <> 0 -> u i + v j = gain i j) ->
    (forall i, (i < left_size)%nat -> 0 < u i -> taken graph x i = 1) ->
    (forall j, (j < right_size)%nat -> 0 < v j -> staffed graph x j = 1) ->
    forall y, matching y -> weight_of y <= weight_of x.
  Proof.
    intros F X Tight Left Right y Y. pose proof (matching_weak_duality u v y F Y). destruct F as [[U V] _].
    pose proof (prices_cancel graph (fun i j => - gain i j) u v x) as E. cbv beta in E.
    rewrite pairs_zero in E by (intros i j I; specialize (Tight i j I); nia).
    rewrite (pairs_ext _ _ (fun i j => -1 * (gain i j * x i j))), pairs_scale in E by (intros; lia).
    rewrite (sum_ext (workers graph) _ u) in E by (intros i I; specialize (U i I); destruct (Z.eq_dec (u i) 0) as [->|]; [|rewrite Left by (exact I || lia)]; lia).
    rewrite (sum_ext (tasks graph) _ v) in E by (intros j J; specialize (V j J); destruct (Z.eq_dec (v j) 0) as [->|]; [|rewrite Right by (exact J || lia)]; lia).
    unfold weight_of, price_sum in *. cbn [workers tasks graph] in E. lia.
  Qed.
End Matching.

Definition size (n : nat) (members : nat -> bool) : Z := sum n (fun k => only_if (members k) 1).

(** A crowd on the left has fewer neighbours than members. Its prices fall by [change], which is at most
    each member's price and the slack of each pair that leaves the neighbours, and the neighbours' rise. *)
Theorem price_change m n weight u v (crowd neighbours : nat -> bool) change :
  feasible m n weight u v -> 0 < change -> size n neighbours < size m crowd ->
  (forall i, (i < m)%nat -> crowd i = true -> change <= u i) ->
  (forall i j w, (i < m)%nat -> (j < n)%nat -> crowd i = true -> neighbours j = false ->
     weight i j = Some w -> change <= u i + v j - w) ->
  let u' := fun i => u i - change * only_if (crowd i) 1 in
  let v' := fun j => v j + change * only_if (neighbours j) 1 in
  feasible m n weight u' v' /\ price_sum m n u' v' < price_sum m n u v.
Proof.
  intros [[U V] F] Positive Few Own Slack u' v'. unfold u', v'. repeat split.
  - intros i I. specialize (U i I). specialize (Own i I). destruct (crowd i); simpl; intuition lia.
  - intros j J. specialize (V j J). destruct (neighbours j); simpl; lia.
  - intros i j w [I J] W. specialize (F i j w (conj I J) W). specialize (Slack i j w I J).
    destruct (crowd i), (neighbours j); simpl; intuition lia.
  - unfold price_sum, size in *. rewrite sum_sub, sum_add, !sum_scale. nia.
Qed.

(** So the same holds for a crowd on the right. *)
Theorem sides_are_alike m n weight u v :
  (feasible m n weight u v -> feasible n m (fun j i => weight i j) v u) /\ price_sum m n u v = price_sum n m v u.
Proof.
  split; [|unfold price_sum; lia]. intros [[U V] F]. repeat split; auto.
  intros j i w [J I] W. specialize (F i j w (conj I J) W). lia.
Qed.

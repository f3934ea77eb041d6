(** The checker of a proof by cases, for any program, and that it is sound: the cases cover all values, and
    each leaf's prices rule out those of its case. *)
From Shiftproof Require Export Bundles.

Section Cases.
  Context {V : Type} `{Variable_type V}.

  Inductive tree :=
    | Leaf (prices : priced) (with_bundles : bool)
    | Split (v : V) (at_most : Z) (low high : tree).

  Definition weight_in (ts : terms V) (it : item) : Z :=
    match find (fun '(v, _) => is_same v (variable it)) ts with Some (_, k) => k | None => 0 end.

  (** Each bundle takes its variables' weights out of the sum. None if some worker has no bundle at all. *)
  Fixpoint lowest_with (bundles : list (bundle V)) (ts : terms V) (b : box V) : option Z :=
    match bundles with
    | [] => Some (lowest ts b)
    | bu :: others =>
      let rest := merge ts (sorted (scale (-1) (weighed (weight_in ts) (items bu)))) in
      match least_weight (weight_in ts) b bu, lowest_with others rest b with
      | Some own, Some more => Some (own + more)
      | _, _ => None
      end
    end.

  Definition with_range (b : box V) (v : V) (range : Z * Z) : box V := fun w => if same w v then range else b w.

  Fixpoint refutes (cs : list (constraint V)) (bundles : list (bundle V)) (b : box V) (cases : tree) : bool :=
    match cases with
    | Leaf prices with_bundles =>
      match combined cs prices with
      | None => false
      | Some (ts, most) =>
        match lowest_with (if with_bundles then bundles else []) ts b with Some low => most <? low | None => true end
      end
    | Split v k low high =>
      let (least, most) := b v in
      ((k <? least) || refutes cs bundles (with_range b v (least, Z.min most k)) low) &&
      ((most <=? k) || refutes cs bundles (with_range b v (Z.max least (k + 1), most)) high)
    end.

  (** That among values that are no worse in the aims before, the sum is at least [bound_of]. *)
  Record claim := { sum_of : terms V; step_of : Z; bound_of : Z; cases_of : tree }.

  Fixpoint proves (cs : list (constraint V)) (bundles : list (bundle V)) (b : box V) (claims : list claim) : bool :=
    match claims with
    | [] => true
    | c :: later =>
      let up_to most := cs ++ [divided (step_of c) (sorted (sum_of c), most)] in
      refutes (up_to (bound_of c - 1)) bundles b (cases_of c) && proves (up_to (bound_of c)) bundles b later
    end.

  Definition check_cases (cs : list (constraint V)) (bundles : list (bundle V)) (b : box V) (claims : list claim) : bool :=
    forallb (is_grounded cs b) bundles && proves cs bundles b claims.

  Section Sound.
    Variables (z : V -> Z) (base : list (constraint V)) (whole : box V).
    Hypotheses (meets_base : Forall (meets z) base) (in_whole : within z whole).

    Lemma lowest_with_le b bundles : forallb (is_grounded base whole) bundles = true -> within z b ->
      forall ts, at_most (lowest_with bundles ts b) (dot ts z).
    Proof.
      intros G W. induction bundles as [|bu others IH]; intros ts; cbn [lowest_with forallb] in *.
      - eexists. split; auto using lowest_le.
      - apply andb_true_iff in G as [Own G]. cbv zeta.
        destruct (least_weight_sound base whole b bu (weight_in ts) z Own meets_base in_whole W) as (own & -> & A).
        match goal with |- context [lowest_with others ?rest] => destruct (IH G rest) as (more & -> & B) end.
        rewrite dot_merge, dot_sorted, dot_scale in B. eexists. split; auto. lia.
    Qed.

    Theorem refutes_sound cs bundles : forallb (is_grounded base whole) bundles = true -> Forall (meets z) cs ->
      forall cases b, refutes cs bundles b cases = true -> ~ within z b.
    Proof.
      intros G All. induction cases as [prices with_bundles|v k low Low high High]; simpl; intros b R W.
      - destruct (combined cs prices) as [[ts most]|] eqn:E; [|discriminate].
        apply (combined_meets cs z prices All) in E.
        destruct (fun G => lowest_with_le b (if with_bundles then bundles else []) G W ts) as (m & F & L);
          [now destruct with_bundles|]. rewrite F in R. tests. unfold meets in E. simpl in E. lia.
      - pose proof (W v) as Own. destruct (b v) as [least most]. simpl in Own. apply andb_true_iff in R as [A B].
        destruct (Z.le_gt_cases (z v) k);
          [apply orb_true_iff in A as [A|A]; [tests; lia|apply (Low _ A)]
          |apply orb_true_iff in B as [B|B]; [tests; lia|apply (High _ B)]];
          intros w; unfold with_range; (destruct (same w v) as [->|]; [simpl; lia|apply W]).
    Qed.

    (** No values in the box that meet the constraints are better than the bounds, one aim after another. *)
    Theorem check_cases_sound bundles claims : check_cases base bundles whole claims = true ->
      ~ before (map (fun c => dot (sum_of c) z) claims) (map bound_of claims).
    Proof.
      unfold check_cases. intros C. apply andb_true_iff in C as [G P]. revert P.
      generalize meets_base. generalize base at 1 2. induction claims as [|c later IH]; simpl; intros cs All P; auto.
      apply andb_true_iff in P as [R P].
      assert (Up : forall most, dot (sum_of c) z <= most ->
        Forall (meets z) (cs ++ [divided (step_of c) (sorted (sum_of c), most)])).
      { intros most L. apply Forall_app. split; auto. constructor; auto. apply divided_meets; [apply in_whole|].
        unfold meets. simpl. now rewrite dot_sorted. }
      intros [Less|[Equal Later]].
      - refine (refutes_sound _ bundles G (Up _ _) _ _ R in_whole). lia.
      - refine (IH _ (Up _ _) P Later). lia.
    Qed.
  End Sound.
End Cases.

Arguments tree : clear implicits.
Arguments claim : clear implicits.

#[export] Instance numbered : Variable_type nat := { same := Nat.eq_dec; earlier := Nat.ltb }.

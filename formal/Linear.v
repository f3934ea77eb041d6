(** Linear constraints on whole numbers, over any type of variables. *)
From Shiftproof Require Export Sums.

(** [earlier] only keeps sums short: no theorem depends on it. *)
Class Variable_type (V : Type) := { same : forall a b : V, {a = b} + {a <> b}; earlier : V -> V -> bool }.

Section Linear.
  Context {V : Type} `{Variable_type V}.

  Definition terms := list (V * Z).
  Fixpoint dot (ts : terms) (z : V -> Z) : Z := match ts with [] => 0 | (v, k) :: rest => k * z v + dot rest z end.

  (** The sum is at most the number. *)
  Definition constraint := (terms * Z)%type.
  Definition meets (z : V -> Z) (c : constraint) : Prop := dot (fst c) z <= snd c.

  Definition box := V -> Z * Z.
  Definition within (z : V -> Z) (b : box) : Prop := forall v, 0 <= z v /\ fst (b v) <= z v <= snd (b v).

  Lemma dot_app a b z : dot (a ++ b) z = dot a z + dot b z.
  Proof. induction a as [|[v k] a]; simpl; lia. Qed.

  Definition scale (c : Z) (ts : terms) : terms := map (fun '(v, k) => (v, c * k)) ts.
  Lemma dot_scale c ts z : dot (scale c ts) z = c * dot ts z.
  Proof. induction ts as [|[v k] ts]; simpl; lia. Qed.

  Fixpoint merge (a : terms) : terms -> terms :=
    match a with
    | [] => fun b => b
    | (v, k) :: a' =>
      fix into (b : terms) : terms :=
        match b with
        | [] => a
        | (w, l) :: b' =>
          if earlier v w then (v, k) :: merge a' b
          else if same v w then (v, k + l) :: merge a' b' else (w, l) :: into b'
        end
    end.

  Lemma dot_merge a z : forall b, dot (merge a b) z = dot a z + dot b z.
  Proof.
    induction a as [|[v k] a IH]; [reflexivity|]. induction b as [|[w l] b IHb]; [simpl; lia|].
    simpl in *. destruct (earlier v w); [|destruct (same v w) as [->|]]; simpl; rewrite ?IH, ?IHb; simpl; lia.
  Qed.

  Definition sorted (ts : terms) : terms := fold_right (fun one => merge [one]) [] ts.
  Lemma dot_sorted ts z : dot (sorted ts) z = dot ts z.
  Proof.
    induction ts as [|[v k] ts IH]; [reflexivity|]. unfold sorted in *. cbn [fold_right].
    rewrite dot_merge, IH. simpl. lia.
  Qed.

  (** Each variable at its most favourable value. *)
  Fixpoint lowest (ts : terms) (b : box) : Z :=
    match ts with
    | [] => 0
    | (v, k) :: rest => (if k =? 0 then 0 else k * (if 0 <? k then fst (b v) else snd (b v))) + lowest rest b
    end.

  Lemma lowest_le ts b z : within z b -> lowest ts b <= dot ts z.
  Proof.
    intros W. induction ts as [|[v k] ts]; simpl; [lia|]. specialize (W v).
    destruct (Z.eqb_spec k 0), (Z.ltb_spec 0 k); nia.
  Qed.

  (** Both sides divided and rounded down, which whole numbers that are not negative still meet. *)
  Definition divided (step : Z) (c : constraint) : constraint :=
    if step <=? 1 then c else (map (fun '(v, k) => (v, k / step)) (fst c), snd c / step).

  Lemma divided_meets step c z : (forall v, 0 <= z v) -> meets z c -> meets z (divided step c).
  Proof.
    unfold divided, meets. intros P M. destruct (Z.leb_spec step 1); auto. simpl.
    apply Z.div_le_lower_bound; [lia|]. etransitivity; [|exact M]. clear M.
    induction (fst c) as [|[v k] ts]; simpl; [lia|]. specialize (P v).
    assert (step * (k / step) <= k) by (apply Z.mul_div_le; lia). nia.
  Qed.

  (** A price for each of some constraints, by position. *)
  Definition priced := list (nat * Z).

  Fixpoint combined (cs : list constraint) (ps : priced) : option constraint :=
    match ps with
    | [] => Some ([], 0)
    | (position, price) :: rest =>
      match nth_error cs position, combined cs rest with
      | Some (ts, most), Some (others, limit) =>
        if price <? 0 then None else Some (merge (scale price ts) others, price * most + limit)
      | _, _ => None
      end
    end.

  Lemma combined_meets cs z ps : Forall (meets z) cs -> forall c, combined cs ps = Some c -> meets z c.
  Proof.
    intros All. induction ps as [|[position price] ps IH]; simpl; intros c E; [injection E as <-; unfold meets; simpl; lia|].
    destruct (nth_error cs position) as [[ts most]|] eqn:N; [|discriminate].
    destruct (combined cs ps) as [[others limit]|]; [|discriminate].
    destruct (Z.ltb_spec price 0); [discriminate|]. injection E as <-.
    apply nth_error_In in N. rewrite Forall_forall in All. specialize (All _ N). specialize (IH _ eq_refl).
    unfold meets in *. simpl in *. rewrite dot_merge, dot_scale. nia.
  Qed.

  (** Whether one of some known constraints implies another, within the box. *)
  Definition follows (known : list constraint) (b : box) (c : constraint) : bool :=
    let opposite := sorted (scale (-1) (fst c)) in
    existsb (fun k => snd k - snd c - 1 <? lowest (merge (fst k) opposite) b) known.

  Lemma follows_meets known b c z : Forall (meets z) known -> within z b -> follows known b c = true -> meets z c.
  Proof.
    unfold follows. intros All W F. apply existsb_exists in F as (k & I & F). tests.
    rewrite Forall_forall in All. specialize (All k I).
    pose proof (lowest_le (merge (fst k) (sorted (scale (-1) (fst c)))) b z W) as L.
    rewrite dot_merge, dot_sorted, dot_scale in L. unfold meets in *. lia.
  Qed.
End Linear.

Arguments terms : clear implicits.
Arguments constraint : clear implicits.
Arguments box : clear implicits.

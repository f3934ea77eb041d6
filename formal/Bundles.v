(** A worker's best bundle, by a dynamic program. Nothing about a bundle is taken on trust: its limits on
    the load, the times and the areas must each follow from the program's constraints. *)
From Shiftproof Require Export Linear.

(** A load, when the last item taken ends, and the least weight that gets there. *)
Definition state := (Z * Z * Z)%type.
Definition covers (states : list state) (l e w : Z) : Prop := exists w', In (l, e, w') states /\ w' <= w.

Fixpoint join (a : list state) : list state -> list state :=
  match a with
  | [] => fun b => b
  | (l, e, w) :: a' =>
    fix into (b : list state) : list state :=
      match b with
      | [] => a
      | (l', e', w') :: b' =>
        if (l =? l') && (e =? e') then (l, e, Z.min w w') :: join a' b'
        else if (l <? l') || ((l =? l') && (e <? e')) then (l, e, w) :: join a' b else (l', e', w') :: into b'
      end
  end.

Lemma covers_cons l0 e0 w0 rest l e w :
  covers ((l0, e0, w0) :: rest) l e w <-> (l0 = l /\ e0 = e /\ w0 <= w) \/ covers rest l e w.
Proof.
  unfold covers. simpl. split.
  - intros (w' & [[= -> -> ->]|I] & L); eauto.
  - intros [(-> & -> & L)|(w' & I & L)]; eauto.
Qed.

Lemma covers_nil l e w : ~ covers [] l e w.
Proof. intros (? & [] & _). Qed.

Lemma join_covers l e w a : forall b, covers a l e w \/ covers b l e w -> covers (join a b) l e w.
Proof.
  pose proof (covers_nil l e w). induction a as [|[[l0 e0] w0] a IH]; [simpl; tauto|].
  induction b as [|[[l1 e1] w1] b IHb]; [simpl; tauto|]. simpl in *.
  destruct ((l0 =? l1) && (e0 =? e1)) eqn:E; [tests; subst; specialize (IH b)|destruct (_ || _); [specialize (IH ((l1, e1, w1) :: b))|]];
    rewrite ?covers_cons in *; intuition lia.
Qed.

Definition tidy (states : list state) : list state := fold_right (fun one => join [one]) [] states.
Lemma tidy_covers states l e w : covers states l e w -> covers (tidy states) l e w.
Proof.
  induction states as [|[[l0 e0] w0] rest IH]; [auto|]. intros C. apply (join_covers l e w [(l0, e0, w0)]).
  rewrite covers_cons in *. tauto.
Qed.

Definition smaller (a b : option Z) : option Z :=
  match a, b with Some x, Some y => Some (Z.min x y) | None, _ => b | _, None => a end.
Definition at_most (a : option Z) (w : Z) : Prop := exists m, a = Some m /\ m <= w.

Lemma smallest_at_most {A} (f : A -> option Z) list one w :
  In one list -> at_most (f one) w -> at_most (fold_right (fun a => smaller (f a)) None list) w.
Proof.
  unfold at_most. intros I (m & E & L). induction list as [|a list IH]; [easy|]. simpl. destruct I as [->|I].
  - rewrite E. destruct (fold_right _ _ list); simpl; eexists; split; eauto; lia.
  - destruct (IH I) as (n & -> & K). destruct (f a); simpl; eexists; split; eauto; lia.
Qed.

Section Bundles.
  Context {V : Type} `{Variable_type V}.

  (** [area] is the helper that says that the item's area is used. A helper is an item too. *)
  Record item := { variable : V; load : Z; from : Z; till : Z; area : option V }.

  (** The load is at most [limit], and [times] the load lies between [per] times the two variables. *)
  Record bundle := {
    items : list item;  (** In the order in which they end. *)
    helpers : list V;
    limit : Z;
    heaviest : V; lightest : V; times : Z; per : Z;
    (** Sums of constraints, from one of which each limit follows. *)
    grounds : list priced }.

  Definition weighed (f : item -> Z) (its : list item) : terms V := map (fun it => (variable it, f it)) its.
  Definition is_same (a b : V) : bool := if same a b then true else false.
  Definition is_elsewhere (chosen : option V) (it : item) : bool :=
    match area it, chosen with None, _ => false | Some a, Some h => negb (is_same a h) | Some _, None => true end.
  Definition is_chosen (chosen : option V) (it : item) : bool :=
    match chosen with Some h => is_same (variable it) h | None => false end.

  Fixpoint all_ordered (f : item -> item -> bool) (its : list item) : bool :=
    match its with [] => true | a :: rest => forallb (f a) rest && all_ordered f rest end.

  Definition is_grounded (cs : list (constraint V)) (b : box V) (bu : bundle) : bool :=
    let known := flat_map (fun ps => match combined cs ps with Some c => [c] | None => [] end) (grounds bu) in
    let holds := follows known b in
    let loads := weighed load (items bu) in
    (0 <=? times bu) && (0 <=? per bu) &&
    forallb (fun it => (snd (b (variable it)) <=? 1) && (0 <=? load it) && (-1 <=? from it)) (items bu) &&
    holds (loads, limit bu) &&
    holds ((heaviest bu, - per bu) :: scale (times bu) loads, 0) &&
    holds ((lightest bu, per bu) :: scale (- times bu) loads, 0) &&
    all_ordered (fun a c => (till a <=? from c) || holds ([(variable a, 1); (variable c, 1)], 1)) (items bu) &&
    forallb (fun it => match area it with
      | None => true
      | Some a => existsb (is_same a) (helpers bu) && holds ([(variable it, 1); (a, -1)], 0) &&
                  forallb (fun h => is_same a h || holds ([(variable it, 1); (h, 1)], 1)) (helpers bu)
      end) (items bu).

  Section Program.
    Variables (weight : item -> Z) (may_take may_skip : item -> bool) (fits : Z -> bool).

    Definition step (states : list state) (it : item) : list state :=
      let w := weight it in
      let taking := flat_map (fun '(l, e, sofar) =>
        if (e <=? from it) && fits (l + load it) then [(l + load it, till it, sofar + w)] else []) in
      join (if may_skip it then states else []) (if may_take it then tidy (taking states) else []).

    Variable z : V -> Z.
    Hypothesis smaller_fits : forall a c, a <= c -> fits c = true -> fits a = true.

    Inductive in_turn : list item -> Prop :=
      | no_items : in_turn []
      | one_more a rest : (forall c, In c rest -> z (variable a) = 1 -> z (variable c) = 1 -> till a <= from c) ->
          in_turn rest -> in_turn (a :: rest).

    Lemma steps_cover its : in_turn its ->
      (forall it, In it its -> 0 <= load it /\
         (z (variable it) = 0 /\ may_skip it = true \/ z (variable it) = 1 /\ may_take it = true)) ->
      forall states l e w, covers states l e w ->
      (forall it, In it its -> z (variable it) = 1 -> e <= from it) ->
      fits (l + dot (weighed load its) z) = true ->
      exists e', covers (fold_left step its states) (l + dot (weighed load its) z) e' (w + dot (weighed weight its) z).
    Proof.
      induction 1 as [|a rest Turn _ IH]; intros Each states l e w C After Fits; simpl in *.
      - exists e. now rewrite !Z.add_0_r.
      - rewrite !Z.add_assoc in *. destruct (Each a (or_introl eq_refl)) as [_ [[Z0 Skip]|[Z1 Take]]].
        + apply (IH (fun it I => Each it (or_intror I)) _ _ e); auto.
          apply join_covers. left. now rewrite Skip, Z0, !Z.mul_0_r, !Z.add_0_r.
        + apply (IH (fun it I => Each it (or_intror I)) _ _ (till a)); auto.
          apply join_covers. right. rewrite Take. apply tidy_covers. rewrite Z1, !Z.mul_1_r in *.
          destruct C as (w' & I & L). exists (w' + weight a). split; [|lia].
          apply in_flat_map. exists (l, e, w'). split; auto.
          assert (0 <= dot (weighed load rest) z).
          { assert (Rest := fun it I => Each it (or_intror I)). clear - Rest.
            induction rest as [|c rest IH]; simpl; [lia|]. pose proof (Rest c (or_introl eq_refl)).
            specialize (IH (fun it I => Rest it (or_intror I))). nia. }
          rewrite (proj2 (Z.leb_le _ _) (After a (or_introl eq_refl) Z1)).
          rewrite (smaller_fits (l + load a) (l + load a + dot (weighed load rest) z)); simpl; auto. lia.
    Qed.
  End Program.

  (** None if no bundle fits the box. *)
  Definition least_in_area (weight : item -> Z) (b : box V) (bu : bundle) (chosen : option V) : option Z :=
    let may_take it := (1 <=? snd (b (variable it))) && negb (is_elsewhere chosen it) in
    let may_skip it := (fst (b (variable it)) <=? 0) && negb (is_chosen chosen it) in
    let high := per bu * snd (b (heaviest bu)) in
    let low := per bu * fst (b (lightest bu)) in
    let fits l := (l <=? limit bu) && (times bu * l <=? high) in
    fold_right (fun s => smaller ((fun '(l, _, w) => if low <=? times bu * l then Some w else None) s)) None
      (fold_left (step weight may_take may_skip fits) (items bu) [(0, -1, 0)]).

  Definition least_weight (weight : item -> Z) (b : box V) (bu : bundle) : option Z :=
    fold_right (fun chosen => smaller (least_in_area weight b bu chosen)) None (None :: map Some (helpers bu)).

  (** No values that meet the constraints give the worker's variables less weight than the best bundle. *)
  Theorem least_weight_sound cs whole b bu weight z :
    is_grounded cs whole bu = true -> Forall (meets z) cs -> within z whole -> within z b ->
    at_most (least_weight weight b bu) (dot (weighed weight (items bu)) z).
  Proof.
    unfold is_grounded. set (known := flat_map _ _). cbv zeta. intros G All Whole W.
    assert (Holds : forall c, follows known whole c = true -> meets z c).
    { intros c. apply follows_meets; auto. apply Forall_forall. intros k I. apply in_flat_map in I as (ps & _ & I).
      destruct (combined cs ps) eqn:E; [|easy]. destruct I as [<-|[]]. eapply combined_meets; eauto. }
    clearbody known. apply andb_true_iff in G as [G Areas]. apply andb_true_iff in G as [G Times].
    apply andb_true_iff in G as [G Light]. apply andb_true_iff in G as [G Heavy].
    apply andb_true_iff in G as [G Limit]. apply andb_true_iff in G as [G Each]. tests.
    apply Holds in Light, Heavy, Limit. unfold meets in Light, Heavy, Limit. cbn [fst snd dot] in Light, Heavy, Limit.
    rewrite dot_scale in Light, Heavy. rewrite forallb_forall in Each, Areas.
    assert (Same : forall a c, is_same a c = true -> a = c) by (intros a c; unfold is_same; now destruct (same a c)).

    assert (Choice : exists chosen, In chosen (None :: map Some (helpers bu)) /\ forall it, In it (items bu) ->
      (is_elsewhere chosen it = true -> z (variable it) <= 0) /\ (is_chosen chosen it = true -> 1 <= z (variable it))).
    { destruct (find (fun h => 1 <=? z h) (helpers bu)) as [h|] eqn:F.
      - apply find_some in F as [I On]. tests. exists (Some h). split; [right; now apply in_map|].
        intros it It. specialize (Areas it It). unfold is_elsewhere, is_chosen. split; [|intros E; now rewrite (Same _ _ E)].
        destruct (area it) as [a|]; [|easy]. intros Other. apply andb_true_iff in Areas as [_ Apart].
        rewrite forallb_forall in Apart. specialize (Apart h I). tests. rewrite Other in Apart.
        apply Holds in Apart. unfold meets in Apart. cbn [fst snd dot] in Apart. lia.
      - exists None. split; [now left|]. intros it It. specialize (Areas it It). unfold is_elsewhere. split; [|easy].
        destruct (area it) as [a|]; [|easy]. intros _. apply andb_true_iff in Areas as [Areas _].
        apply andb_true_iff in Areas as [Known Under]. apply existsb_exists in Known as (h & I & E).
        apply Same in E as <-. apply (find_none _ _ F), Z.leb_gt in I.
        apply Holds in Under. unfold meets in Under. cbn [fst snd dot] in Under. lia. }
    destruct Choice as (chosen & I & Choice). apply (smallest_at_most _ _ chosen); auto.

    unfold least_in_area. cbv zeta.
    match goal with |- context [step weight ?take ?skip ?fits] =>
      destruct (fun A B C => steps_cover weight take skip fits z A (items bu) B C [(0, -1, 0)] 0 (-1) 0) as (e & w & Found & L) end.
    - intros a c AC F. tests. apply andb_true_iff. rewrite !Z.leb_le. nia.
    - clear - Times Holds. induction (items bu) as [|a rest IH]; constructor; simpl in Times; apply andb_true_iff in Times as [T R]; auto.
      intros c I Za Zc. rewrite forallb_forall in T. specialize (T c I). apply orb_true_iff in T as [T|T]; [now tests|].
      apply Holds in T. unfold meets in T. cbn [fst snd dot] in T. lia.
    - intros it It. specialize (Each it It). tests. destruct (Choice it It) as [Off On].
      pose proof (Whole (variable it)). pose proof (W (variable it)). split; auto.
      rewrite !andb_true_iff, !Z.leb_le, !negb_true_iff.
      destruct (is_elsewhere chosen it), (is_chosen chosen it); intuition lia.
    - exists 0. split; [now left|lia].
    - intros it It _. specialize (Each it It). now tests.
    - pose proof (W (heaviest bu)). apply andb_true_iff. rewrite !Z.leb_le. nia.
    - eapply (smallest_at_most (fun '(l, _, w) => if _ <=? times bu * l then Some w else None)); [exact Found|].
      pose proof (W (lightest bu)). cbv beta iota. rewrite (proj2 (Z.leb_le _ _)) by nia. now exists w.
  Qed.
End Bundles.

Arguments bundle : clear implicits.

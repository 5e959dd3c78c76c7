(** * Why a few test rows suffice

    Let Q be a quotient of the group G. Call a matrix over G structured if it has the form

        F(g, h) = P(h - g) + S(h + g) + L(g, h),

    where L depends on the images of g and h in Q alone. If such a matrix vanishes in the rows of a few
    test elements, then it vanishes everywhere. *)

(* Each modulus of Q divides that of G. *)
Fixpoint quotient_test (G Q : group) : bool :=
  match G, Q with
  | [], [] => true
  | m :: G', q :: Q' => (Z.pos m mod Z.pos q =? 0) && quotient_test G' Q'
  | _, _ => false
  end.

(* Generators of the kernel of the map from G onto Q. *)
Fixpoint kernel_generators (G Q : group) : list vector :=
  match G, Q with
  | m :: G', q :: Q' =>
      (if Z.pos q <? Z.pos m then [push (Z.pos q) origin] else []) ++ map (push 0) (kernel_generators G' Q')
  | _, _ => []
  end.

Definition test_elements (G Q : group) : list vector := elements Q ++ kernel_generators G Q.

(** ** The test elements reach every element *)

Lemma congruent_quotient G Q g h : quotient_test G Q = true -> congruent G g h -> congruent Q g h.
Proof.
  revert Q g h. induction G as [| m G IH]; intros [| q Q] g h; try discriminate; [auto |].
  cbn [quotient_test]. rewrite andb_true_iff, Z.eqb_eq, Z.mod_divide, !congruent_cons by lia.
  intros (divides & T) (first & others). eauto using Z.divide_trans.
Qed.

Lemma generator_in_kernel G Q b : In b (kernel_generators G Q) -> congruent Q b origin.
Proof.
  revert Q b. induction G as [| m G IH]; intros [| q Q] b; try contradiction.
  cbn [kernel_generators]. rewrite in_app_iff, in_map_iff, congruent_cons. intros [Hb | (b' & <- & Hb)].
  - destruct (Z.pos q <? Z.pos m); [destruct Hb as [<- | []] | contradiction].
    split; [exists 1; reflexivity | apply congruent_refl].
  - split; [exists 0; reflexivity | apply IH, Hb].
Qed.

Lemma element_zero G i : element G 0 i = 0.
Proof. revert i. induction G as [| m G IH]; intros [| i]; try reflexivity. apply IH. Qed.

Lemma in_elements_cons q Q x g : 0 <= x < Z.pos q -> In g (elements Q) -> In (push x g) (elements (q :: Q)).
Proof.
  unfold elements. rewrite !in_map_iff. intros Hx (p & <- & Hp). exists (x * size Q + p).
  rewrite in_range in *. cbn [element size]. split; [| nia].
  rewrite <- (Z.div_unique_pos _ (size Q) x p), <- (Z.mod_unique_pos _ (size Q) x p) by lia. reflexivity.
Qed.

(* Every element is one of [elements Q] plus a sum of generators of the kernel. *)
Lemma quotient_induction G Q (P : vector -> Prop) : quotient_test G Q = true ->
  (forall g h, congruent G g h -> P g -> P h) ->
  (forall g, In g (elements Q) -> P g) ->
  (forall g b, In b (kernel_generators G Q) -> P g -> P (add g b)) ->
  forall g, P g.
Proof.
  revert Q P. induction G as [| m G IH]; intros [| q Q] P T Pcongruent Pstart Pstep; try discriminate.
  { intros g. apply (Pcongruent origin); [apply congruent_nil | apply Pstart; left; reflexivity]. }
  apply andb_true_iff, proj2 in T. cbn [kernel_generators] in Pstep.
  assert (small : forall x, 0 <= x < Z.pos q -> forall g, P (push x g)).
  { intros x Hx. apply (IH Q _ T).
    - intros g h C. apply Pcongruent, congruent_push, C.
    - intros g Hg. apply Pstart, in_elements_cons; assumption.
    - intros g b Hb Pg. apply (Pcongruent (add (push x g) (push 0 b))).
      + intros [| i]; exists 0; unfold add; cbn [push]; ring.
      + apply Pstep; [apply in_or_app; right; apply in_map, Hb | exact Pg]. }
  assert (reduced : forall x, 0 <= x -> x < Z.pos m -> forall g, P (push x g)).
  { refine (Zlt_0_ind _ _). intros x smaller Hx Hm g.
    destruct (Z.lt_ge_cases x (Z.pos q)); [apply small; lia |].
    apply (Pcongruent (add (push (x - Z.pos q) g) (push (Z.pos q) origin))).
    - intros [| i]; exists 0; unfold add, origin; cbn [push]; ring.
    - apply Pstep; [| apply smaller; lia]. rewrite (proj2 (Z.ltb_lt _ _)) by lia. left. reflexivity. }
  intros g. apply (Pcongruent (push (g O mod Z.pos m) (pop g))).
  - apply congruent_cons. split; [apply same_remainder, Z.mod_mod; lia | apply congruent_refl].
  - apply reduced; apply Z.mod_pos_bound; lia.
Qed.

(** ** Structured matrices *)

(* X g h depends only on h - e g. So each row is the row of the origin, shifted by e g. *)
Definition slides {T} (G : group) (e : Z) (X : vector -> vector -> T) : Prop :=
  forall g h g' h', congruent G (sub h (scale e g)) (sub h' (scale e g')) -> X g h = X g' h'.

(* L g h depends only on the images of g and h in Q. *)
Definition factors_through {T} (Q : group) (L : vector -> vector -> T) : Prop :=
  forall g h g' h', congruent Q g g' -> congruent Q h h' -> L g h = L g' h'.

Definition structured (G Q : group) (F : vector -> vector -> Z) : Prop :=
  exists P S L, slides G 1 P /\ slides G (-1) S /\ factors_through Q L /\
                forall g h, F g h = P g h + S g h + L g h.

Lemma slides_factors {T} G e (X : vector -> vector -> T) : slides G e X -> factors_through G X.
Proof.
  intros HX g h g' h' Cg Ch. transitivity (X g' h); apply HX.
  - intros i. destruct (Cg i) as [q E]. exists (- e * q). unfold_vectors.
    rewrite <- Z.mul_assoc, <- E. ring.
  - times_congruence 1 Ch.
Qed.

Lemma slides_transpose {T} G e (X : vector -> vector -> T) :
  is_sign e -> slides G e X -> slides G e (fun g h => X h g).
Proof. intros [-> | ->] HX g h g' h' C; apply HX; [times_congruence (-1) C | times_congruence 1 C]. Qed.

(* The matrix X Y'. Shifting the index of the sum moves row g of X to row g'. *)
Lemma slides_product G e f X Y : is_sign e -> is_sign f -> slides G e X -> slides G f Y ->
  slides G (e * f) (fun g h => group_sum G (fun k => X g k * Y h k)).
Proof.
  intros He Hf HX HY g h g' h' C.
  rewrite <- (group_sum_shift G (fun k => X g' k * Y h' k) (scale e (sub g' g))).
  - apply sum_ext. intros p _. f_equal; [apply HX; equal_vectors | apply HY].
    destruct He as [-> | ->], Hf as [-> | ->]; first [times_congruence 1 C | times_congruence (-1) C].
  - intros k k' Ck. f_equal; eapply slides_factors; eauto using congruent_refl.
Qed.

Section Structured.
  Variables G Q : group.

  Lemma structured_slides e X : is_sign e -> slides G e X -> structured G Q X.
  Proof.
    set (O := fun _ _ : vector => 0).
    intros [-> | ->] HX; [exists X, O, O | exists O, X, O]; repeat split; auto; intros; unfold O; ring.
  Qed.

  Lemma structured_factors L : factors_through Q L -> structured G Q L.
  Proof. intros HL. exists (fun _ _ => 0), (fun _ _ => 0), L. repeat split. exact HL. Qed.

  Lemma structured_combination F X c Y : (forall g h, F g h = X g h + c * Y g h) ->
    structured G Q X -> structured G Q Y -> structured G Q F.
  Proof.
    intros E (P & S & L & HP & HS & HL & EX) (P' & S' & L' & HP' & HS' & HL' & EY).
    exists (fun g h => P g h + c * P' g h), (fun g h => S g h + c * S' g h), (fun g h => L g h + c * L' g h).
    repeat split; repeat intro; [f_equal; [| f_equal]; auto .. |]. rewrite E, EX, EY. ring.
  Qed.

  Lemma structured_sum t X : 0 <= t -> (forall l, structured G Q (X l)) ->
    structured G Q (fun g h => sum t (fun l => X l g h)).
  Proof.
    intros Ht HX. pattern t. apply natlike_ind; [apply structured_factors; split | | exact Ht].
    intros l Hl IH. refine (structured_combination _ _ 1 _ _ IH (HX l)).
    intros g h. rewrite sum_last by exact Hl. ring.
  Qed.

  (* For b in the kernel, row a + b is a combination of shifts of the rows 0, a and b. *)
  Lemma structured_step F a b h : structured G Q F -> congruent Q b origin ->
    F (add a b) h + F origin (sub (add h b) a) = F a (add h b) + F b (sub h a).
  Proof.
    intros (P & S & L & HP & HS & HL & E) Hb. rewrite !E.
    rewrite (HP (add a b) h b (sub h a)), (HP origin _ a (add h b)) by equal_vectors.
    rewrite (HS (add a b) h a (add h b)), (HS origin _ b (sub h a)) by equal_vectors.
    rewrite (HL (add a b) h a (add h b)), (HL origin _ b (sub h a));
      [ring | first [times_congruence 1 Hb | times_congruence (-1) Hb] ..].
  Qed.

  Theorem test_elements_suffice F : quotient_test G Q = true -> structured G Q F ->
    (forall g, In g (test_elements G Q) -> forall h, F g h = 0) -> forall g h, F g h = 0.
  Proof.
    intros T HF Htest.
    assert (same_row : forall g g', congruent G g g' -> (forall h, F g h = 0) -> forall h, F g' h = 0).
    { destruct HF as (P & S & L & HP & HS & HL & E). intros g g' C zero_row h. rewrite <- (zero_row h), !E.
      symmetry. f_equal; [f_equal; eapply slides_factors | apply HL];
        eauto using congruent_refl, congruent_quotient. }
    assert (origin_row : forall h, F origin h = 0).
    { apply (same_row (element Q 0)); [intros i; exists 0; rewrite element_zero; reflexivity |].
      apply Htest, in_or_app, or_introl, in_map, in_range. split; [lia | apply size_positive]. }
    apply (quotient_induction G Q (fun g => forall h, F g h = 0) T same_row).
    - intros g Hg. apply Htest, in_or_app. left. exact Hg.
    - intros a b Hb zero_row h. pose proof (structured_step F a b h HF (generator_in_kernel G Q b Hb)) as E.
      rewrite origin_row, zero_row, (Htest b) in E by (apply in_or_app; right; exact Hb). lia.
  Qed.
End Structured.

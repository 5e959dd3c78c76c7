(** * Blocks over a group, in any array and with any border *)

(* A word of an array. The word -D'R is [negated (reflected (transposed (letter d)))]. *)
Inductive word : Type :=
  | letter (a : list Z)
  | negated (x : word)
  | transposed (x : word)
  | reflected (x : word).

(* Whether entry (g, h) of a word's matrix is -1. A letter has the entry a (h - g), and R has a 1 where
   g + h = rho. *)
Fixpoint word_minus (G : group) (rho : vector) (x : word) (g h : vector) : bool :=
  match x with
  | letter a => entry a (position G (sub h g)) <? 0
  | negated y => negb (word_minus G rho y g h)
  | transposed y => word_minus G rho y h g
  | reflected y => word_minus G rho y g (sub rho h)
  end.

(* An array of t x t words over a group of order n, inside a border of width w. The strips of the border
   are given over a quotient of order q: [top_rows] is w x tq, and [left_rows] is tq x w. *)
Record design : Type := {
  moduli : group;
  reflection : list Z;
  words : list (list word);
  quotient : group;
  corner_rows : list (list Z);
  top_rows : list (list Z);
  left_rows : list (list Z)
}.

Definition border_width (D : design) : Z := Z.of_nat (length (corner_rows D)).
Definition array_width (D : design) : Z := Z.of_nat (length (words D)).
Definition design_order (D : design) : Z := border_width D + array_width D * size (moduli D).

Section Design.
  Variable D : design.
  (* Rocq 9.2 has a new keyword for an abbreviation, and warns about the only one that Coq 8 knows. *)
  Local Set Warnings "-deprecated".
  Local Notation G := (moduli D).
  Local Notation Q := (quotient D).
  Local Notation rho := (coordinates (reflection D)).
  Local Notation w := (border_width D).
  Local Notation t := (array_width D).
  Local Notation n := (size G).
  Local Notation N := (design_order D).

  (* After the border, row or column [place i g] belongs to the element g of block row or column i. *)
  Definition place (i : Z) (g : vector) : Z := w + (i * n + position G g).
  Definition block_at (r : Z) : Z := (r - w) / n.
  Definition element_at (r : Z) : vector := element G ((r - w) mod n).
  Definition strip_at (r : Z) : Z := block_at r * size Q + position Q (element_at r).

  Definition word_at (i j : Z) : word := nth (Z.to_nat j) (nth (Z.to_nat i) (words D) []) (letter []).
  Definition block_minus (i j : Z) : vector -> vector -> bool := word_minus G rho (word_at i j).

  Definition design_minus (r s : Z) : bool :=
    match r <? w, s <? w with
    | true, true => of_rows (corner_rows D) r s <? 0
    | true, false => of_rows (top_rows D) r (strip_at s) <? 0
    | false, true => of_rows (left_rows D) (strip_at r) s <? 0
    | false, false => block_minus (block_at r) (block_at s) (element_at r) (element_at s)
    end.

  (* The matrix of the design. *)
  Definition design_matrix : matrix := fun r s => sign (design_minus r s).
  Local Notation H := design_matrix.
  Local Set Warnings "default".

  (** ** Places *)

  Lemma widths : 0 <= w /\ 0 <= t /\ 0 < n.
  Proof. unfold border_width, array_width. pose proof (size_positive G). lia. Qed.

  Lemma place_bound i g : 0 <= i < t -> w <= place i g < N.
  Proof. unfold place, design_order. pose proof (position_bound G g). nia. Qed.

  Lemma block_at_bound r : w <= r < N -> 0 <= block_at r < t.
  Proof. unfold design_order. intros Hr. apply quotient_bound; [apply size_positive | lia]. Qed.

  Lemma block_at_place i g : block_at (place i g) = i.
  Proof. symmetry. apply (Z.div_unique_pos _ _ _ _ (position_bound G g)). unfold place. ring. Qed.

  Lemma element_at_place i g : congruent G (element_at (place i g)) g.
  Proof.
    unfold element_at. rewrite <- (Z.mod_unique_pos _ _ i _ (position_bound G g)) by (unfold place; ring).
    apply element_position.
  Qed.

  Lemma place_at r : place (block_at r) (element_at r) = r.
  Proof.
    pose proof (size_positive G). unfold place, block_at, element_at.
    rewrite position_element, Z.mod_eq by (apply Z.mod_pos_bound || idtac; lia). ring.
  Qed.

  (** ** The test rows: those of the border, and those of the test elements in each block row *)

  Definition test_rows : list Z := range w ++ flat_map (fun i => map (place i) (test_elements G Q)) (range t).

  Lemma test_row_bound r : In r test_rows -> 0 <= r < N.
  Proof.
    unfold test_rows. rewrite in_app_iff, in_range, in_flat_map. pose proof widths.
    intros [Hr | (i & Hi & Hr)]; [unfold design_order; nia |].
    apply in_map_iff in Hr as (g & <- & _). apply in_range, (place_bound i g) in Hi. lia.
  Qed.

  Definition structured_blocks (F : matrix) : Prop :=
    forall i j, 0 <= i < t -> 0 <= j < t -> structured G Q (fun g h => F (place i g) (place j h)).

  (* The identity matrix, times c. *)
  Lemma identity_structured i j c : structured G Q (fun g h => if place i g =? place j h then c else 0).
  Proof.
    assert (same_place : forall g h,
      place i g = place j h <-> i = j /\ position G (sub h g) = position G origin).
    { intros g h. rewrite same_position. split.
      - intros E. assert (i = j) as <- by (rewrite <- (block_at_place i g), E; apply block_at_place).
        assert (C : congruent G h g) by (apply same_position; unfold place in E; lia).
        split; [reflexivity | times_congruence 1 C].
      - intros (<- & C). unfold place. do 2 f_equal. apply same_position. times_congruence (-1) C. }
    apply (structured_slides G Q 1); [left; reflexivity |]. intros g h g' h' C.
    assert (E : position G (sub h g) = position G (sub h' g')) by (apply same_position; times_congruence 1 C).
    rewrite (eq_true_iff_eq (place i g =? place j h) (place i g' =? place j h')); [reflexivity |].
    rewrite !Z.eqb_eq, !same_place, E. reflexivity.
  Qed.

  (* F = c I, if that holds in the test rows, and if the columns of the border follow from its rows. *)
  Theorem test_rows_suffice F c : quotient_test G Q = true -> structured_blocks F ->
    (forall r s, F s r = 0 -> F r s = 0) ->
    (forall r s, In r test_rows -> 0 <= s < N -> F r s = (if r =? s then c else 0)) ->
    forall r s, 0 <= r < N -> 0 <= s < N -> F r s = (if r =? s then c else 0).
  Proof.
    intros T HF Hmirror Htest r s Hr Hs. unfold test_rows in Htest. pose proof widths as Hwidths.
    destruct (Z.lt_ge_cases r w); [apply Htest; [apply in_or_app, or_introl, in_range |]; lia |].
    destruct (Z.lt_ge_cases s w).
    { rewrite (proj2 (Z.eqb_neq r s)) by lia. apply Hmirror.
      rewrite Htest, (proj2 (Z.eqb_neq s r)) by (try apply in_or_app, or_introl, in_range; lia).
      reflexivity. }
    assert (Hi : 0 <= block_at r < t) by (apply block_at_bound; lia).
    assert (Hj : 0 <= block_at s < t) by (apply block_at_bound; lia).
    rewrite <- (place_at r), <- (place_at s). apply Z.sub_move_0_r.
    generalize (element_at r) (element_at s). apply (test_elements_suffice G Q _ T).
    - refine (structured_combination G Q _ _ (-1) _ _ (HF _ _ Hi Hj)
                (identity_structured (block_at r) (block_at s) c)).
      intros g h. ring.
    - intros g Hg h. apply Z.sub_move_0_r, Htest; [| pose proof (place_bound _ h Hj); lia].
      apply in_or_app, or_intror, in_flat_map. exists (block_at r).
      split; [apply in_range, Hi | apply in_map, Hg].
  Qed.

  (** ** The blocks of H and of H H' are structured *)

  (* Each R turns the direction in which the rows of a word's matrix are shifted. *)
  Fixpoint direction (x : word) : Z :=
    match x with
    | letter _ => 1
    | negated y | transposed y => direction y
    | reflected y => - direction y
    end.

  Lemma direction_is_sign x : is_sign (direction x).
  Proof. unfold is_sign. induction x; cbn [direction]; lia. Qed.

  Lemma word_slides x : slides G (direction x) (word_minus G rho x).
  Proof.
    induction x as [a | y IH | y IH | y IH]; intros g h g' h' C; cbn [word_minus direction] in *.
    - do 2 f_equal. apply same_position. times_congruence 1 C.
    - f_equal. apply IH, C.
    - apply (slides_transpose G _ _ (direction_is_sign y) IH), C.
    - apply IH. times_congruence (-1) C.
  Qed.

  Lemma block_slides i j : slides G (direction (word_at i j)) (fun g h => sign (block_minus i j g h)).
  Proof. intros g h g' h' C. f_equal. apply word_slides, C. Qed.

  Lemma body_entry i j g h : 0 <= i < t -> 0 <= j < t ->
    H (place i g) (place j h) = sign (block_minus i j g h).
  Proof.
    intros Hi Hj. unfold design_matrix, design_minus.
    rewrite !(proj2 (Z.ltb_ge _ w)), !block_at_place by (apply place_bound; assumption).
    apply (slides_factors G _ _ (block_slides i j)); apply element_at_place.
  Qed.

  Lemma left_entry i g g' s : quotient_test G Q = true -> 0 <= i < t -> s < w -> congruent Q g g' ->
    H (place i g) s = H (place i g') s.
  Proof.
    intros T Hi Hs C. unfold design_matrix, design_minus, strip_at.
    rewrite (proj2 (Z.ltb_lt s w) Hs), !(proj2 (Z.ltb_ge _ w)), !block_at_place by (apply place_bound, Hi).
    rewrite !(proj2 (same_position Q _ _) (congruent_quotient G Q _ _ T (element_at_place i _))).
    rewrite (proj2 (same_position Q g g') C). reflexivity.
  Qed.

  Lemma sum_by_places f : sum N f = sum w f + sum t (fun l => group_sum G (fun k => f (place l k))).
  Proof.
    pose proof widths. unfold design_order, group_sum. rewrite sum_split, <- sum_blocks by nia.
    f_equal. apply sum_ext. intros s _. f_equal. rewrite <- (place_at (w + s)).
    unfold block_at, element_at. rewrite Z.add_simpl_l. reflexivity.
  Qed.

  Lemma product_structured : quotient_test G Q = true -> structured_blocks (product N H H).
  Proof.
    intros T i j Hi Hj.
    apply (structured_combination G Q _
      (fun g h => product w H H (place i g) (place j h)) 1
      (fun g h => sum t (fun l =>
         group_sum G (fun k => sign (block_minus i l g k) * sign (block_minus j l h k))))).
    - intros g h. unfold product. rewrite sum_by_places, Z.mul_1_l. f_equal.
      apply sum_ext. intros l Hl. apply sum_ext. intros p _. rewrite !body_entry by assumption. reflexivity.
    - apply structured_factors. intros g h g' h' Cg Ch. apply sum_ext. intros s Hs.
      f_equal; apply left_entry; tauto.
    - apply structured_sum; [apply widths |]. intros l.
      pose proof (direction_is_sign (word_at i l)) as Si. pose proof (direction_is_sign (word_at j l)) as Sj.
      refine (structured_slides G Q _ _ _
                (slides_product G _ _ _ _ Si Sj (block_slides i l) (block_slides j l))).
      destruct Si as [-> | ->]; unfold is_sign in *; lia.
  Qed.

  Lemma mirror_structured e : structured_blocks (fun r s => H r s + e * H s r).
  Proof.
    intros i j Hi Hj.
    apply (structured_combination G Q _
      (fun g h => sign (block_minus i j g h)) e (fun g h => sign (block_minus j i h g))).
    - intros g h. rewrite !body_entry by assumption. reflexivity.
    - apply (structured_slides G Q _ _ (direction_is_sign _) (block_slides i j)).
    - apply (structured_slides G Q _ _ (direction_is_sign (word_at j i))).
      apply (slides_transpose G _ _ (direction_is_sign _) (block_slides j i)).
  Qed.

  (** ** The rows, as Coq computes them *)

  (* Row g of a word's matrix is a shift of its first row. *)
  Definition word_rows (x : word) : vector -> list bool -> list bool :=
    let shifted := shifts G (word_minus G rho x origin) in
    fun g => shifted (scale (- direction x) g).

  (* What all rows share is worked out once, before r is given. *)
  Definition design_rows : Z -> list bool :=
    let table := map (fun i => map (fun j => word_rows (word_at i j)) (range t)) (range t) in
    let strips := if 0 <? w then map (fun s => strip_at (w + s)) (range (t * n)) else [] in
    let border_part rows i := let row := of_rows rows i in map (fun j => row j <? 0) in
    fun r =>
      if r <? w then border_part (corner_rows D) r (range w) ++ border_part (top_rows D) r strips
      else
        let g := element_at r in
        border_part (left_rows D) (strip_at r) (range w) ++
        fold_right (fun block later => block g later) [] (nth (Z.to_nat (block_at r)) table []).

  Lemma word_rows_table x g rest :
    word_rows x g rest = map (fun p => word_minus G rho x g (element G p)) (range n) ++ rest.
  Proof.
    unfold word_rows. rewrite shifts_table.
    - f_equal. apply map_ext. intros p. apply word_slides. equal_vectors.
    - intros h h' C. apply word_slides. times_congruence 1 C.
  Qed.

  Lemma design_rows_table r : 0 <= r < N -> design_rows r = map (design_minus r) (range N).
  Proof.
    intros Hr. pose proof widths. unfold design_rows, design_order, design_minus.
    rewrite table_split by nia. destruct (Z.ltb_spec r w); f_equal.
    1, 3: apply table_ext; intros s Hs; rewrite (proj2 (Z.ltb_lt s w)) by lia; reflexivity.
    - rewrite (proj2 (Z.ltb_lt 0 w)), map_map by lia. apply table_ext. intros s Hs.
      rewrite (proj2 (Z.ltb_ge _ w)) by lia. reflexivity.
    - rewrite nth_table by (apply block_at_bound; lia).
      rewrite (fold_slices _ _ _ _ _ (fun j => word_rows_table (word_at (block_at r) j) (element_at r))).
      rewrite app_nil_r, <- table_blocks by lia. apply table_ext. intros s Hs.
      rewrite (proj2 (Z.ltb_ge _ w)) by lia.
      unfold block_minus, block_at, element_at. rewrite Z.add_simpl_l. reflexivity.
  Qed.

  (** ** The theorems *)

  (* Each test row is orthogonal to every other row. *)
  Definition design_test : bool :=
    let row := design_rows in
    let orthogonal := orthogonal_test N in
    let tests := map (fun r => (r, pack (row r))) test_rows in
    quotient_test G Q &&
    forallb (fun s => let y := pack (row s) in forallb (fun '(r, x) => (r =? s) || orthogonal x y) tests)
            (range N).

  Theorem design_by_test : design_test = true -> Hadamard N H.
  Proof.
    unfold design_test. rewrite andb_true_iff. intros (T & Trows) r s Hr Hs. split; [apply sign_is_sign |].
    revert r s Hr Hs. apply (test_rows_suffice (product N H H) N T (product_structured T)).
    - intros r s. rewrite product_swap. trivial.
    - intros r s Hr Hs. destruct (Z.eqb_spec r s) as [-> | different]; [apply sign_squares; lia |].
      apply orthogonal_test_sound. rewrite <- !design_rows_table by (apply test_row_bound in Hr; lia).
      apply forallb_range with (i := s) in Trows; [| exact Hs]. rewrite forallb_forall in Trows.
      specialize (Trows _ (in_map _ _ r Hr)). apply orb_true_iff in Trows. rewrite Z.eqb_eq in Trows. tauto.
  Qed.

  (* Each test row is compared with its column. *)
  Definition design_mirror_test (e : Z) : bool :=
    (Z.abs e =? 1) && quotient_test G Q &&
    forallb (fun r => forallb (fun s => H r s + e * H s r =? (if r =? s then 1 + e else 0)) (range N))
            test_rows.

  Theorem design_mirrored_by_test e : design_mirror_test e = true -> mirrored e N H.
  Proof.
    unfold design_mirror_test. rewrite !andb_true_iff, Z.eqb_eq, forallb_forall. intros ((He & T) & Trows).
    refine (test_rows_suffice (fun r s => H r s + e * H s r) (1 + e) T (mirror_structured e) _ _).
    - intros r s. assert (e = 1 \/ e = -1) as [-> | ->]; lia.
    - intros r s Hr Hs. apply Z.eqb_eq, (forallb_range _ _ (Trows r Hr) s Hs).
  Qed.
End Design.

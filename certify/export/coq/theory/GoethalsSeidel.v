(** * The Goethals-Seidel array over Z_n *)

(* Block (i, j) of the array

       A     BR    CR    DR
      -BR    A    -D'R   C'R
      -CR    D'R   A    -B'R
      -DR   -C'R   B'R   A      *)
Definition array (rho : Z) (A B C D : matrix) (i j : Z) : matrix :=
  let R := times_R rho in
  let B' := transpose B in
  let C' := transpose C in
  let D' := transpose D in
  nth (Z.to_nat j) (nth (Z.to_nat i)
    [[ A;          R B;         R C;         R D        ];
     [ neg (R B);  A;           neg (R D');  R C'       ];
     [ neg (R C);  R D';        A;           neg (R B') ];
     [ neg (R D);  neg (R C');  R B';        A          ]] []) A.

(* The matrix of order 4n from four sequences of length n. Row i n + g is row g of block row i. *)
Definition goethals_seidel (n rho : Z) (a b c d : list Z) : matrix := fun r s =>
  array rho (circulant n a) (circulant n b) (circulant n c) (circulant n d)
    (r / n) (s / n) (r mod n) (s mod n).

(** ** The product of the array with its transpose *)

Lemma four_cases i : 0 <= i < 4 -> i = 0 \/ i = 1 \/ i = 2 \/ i = 3.
Proof. lia. Qed.

(* Replace each block of the array at known indices by the word that stands there. *)
Ltac look_up_blocks :=
  unfold array;
  change (Z.to_nat 0) with 0%nat; change (Z.to_nat 1) with 1%nat;
  change (Z.to_nat 2) with 2%nat; change (Z.to_nat 3) with 3%nat;
  cbn [nth].

(* The terms from two different block rows cancel in pairs. One block row gives
   A A' + B B' + C C' + D D'. *)
Lemma array_product n rho A B C D i j g k :
  0 < n -> is_circulant n A -> is_circulant n B -> is_circulant n C -> is_circulant n D ->
  0 <= i < 4 -> 0 <= j < 4 ->
  sum 4 (fun l => product n (array rho A B C D i l) (array rho A B C D j l) g k) =
  if i =? j
  then product n A A g k + product n B B g k + product n C C g k + product n D D g k
  else 0.
Proof.
  intros Hn HA HB HC HD Hi Hj. rewrite sum_four.
  (* C B = B C, and likewise for the other pairs. *)
  assert (commute : forall X Y, is_circulant n X -> is_circulant n Y ->
    product n Y (transpose X) g k = product n X (transpose Y) g k /\
    product n (transpose Y) X g k = product n (transpose X) Y g k).
  { intros X Y HX HY. split.
    - apply (product_commutes n X (transpose Y)); auto using transpose_is_circulant.
    - apply (product_commutes n (transpose X) Y); auto using transpose_is_circulant. }
  pose proof (commute B C HB HC) as BC.
  pose proof (commute B D HB HD) as BD.
  pose proof (commute C D HC HD) as CD.
  destruct (four_cases i Hi) as [-> | [-> | [-> | ->]]];
    destruct (four_cases j Hj) as [-> | [-> | [-> | ->]]];
    look_up_blocks; cbn [Z.eqb Pos.eqb];
    rewrite ?product_neg_l, ?product_neg_r;
    rewrite ?product_R_R, ?(product_one_R n A), ?product_commutes by auto using transpose_is_circulant;
    lia.
Qed.

(** ** The theorem *)

(* Four sequences of signs whose autocorrelations add up to the same total at each non-zero shift. *)
Definition family (n total : Z) (a b c d : list Z) : Prop :=
  0 < n /\ sign_sequence n a /\ sign_sequence n b /\ sign_sequence n c /\ sign_sequence n d /\
  forall s, 0 < s < n ->
    autocorrelation n a s + autocorrelation n b s + autocorrelation n c s + autocorrelation n d s = total.

(* Every row of block (i, j) of the array has the sum at (i, j) of this matrix. *)
Definition block_sums (n : Z) (a b c d : list Z) : matrix :=
  let x := sum n (entry a) in
  let y := sum n (entry b) in
  let z := sum n (entry c) in
  let w := sum n (entry d) in
  fun i j => array 0 (fun _ _ => x) (fun _ _ => y) (fun _ _ => z) (fun _ _ => w) i j 0 0.

Lemma block_index n r : 0 < n -> 0 <= r < 4 * n -> 0 <= r / n < 4.
Proof. apply quotient_bound. Qed.

Section Family.
  Variables (n rho total : Z) (a b c d : list Z).
  Hypothesis Hfamily : family n total a b c d.

  Let block := array rho (circulant n a) (circulant n b) (circulant n c) (circulant n d).
  Let M := goethals_seidel n rho a b c d.

  Lemma goethals_seidel_signs r s : 0 <= r < 4 * n -> 0 <= s < 4 * n -> is_sign (M r s).
  Proof.
    intros Hr Hs. destruct Hfamily as (Hn & Ha & Hb & Hc & Hd & _).
    assert (opposite : forall x, is_sign x -> is_sign (- x)) by (unfold is_sign; lia).
    unfold M, goethals_seidel.
    destruct (four_cases _ (block_index n r Hn Hr)) as [-> | [-> | [-> | ->]]];
      destruct (four_cases _ (block_index n s Hn Hs)) as [-> | [-> | [-> | ->]]];
      look_up_blocks; unfold neg, times_R, transpose, circulant; auto using Z.mod_pos_bound.
  Qed.

  (* Two different rows have the product [total] within a block row, and 0 otherwise. *)
  Lemma goethals_seidel_product r s : 0 <= r < 4 * n -> 0 <= s < 4 * n ->
    product (4 * n) M M r s = if r =? s then 4 * n else if r / n =? s / n then total else 0.
  Proof.
    intros Hr Hs. destruct Hfamily as (Hn & Ha & Hb & Hc & Hd & Htotal).
    transitivity (sum 4 (fun l => product n (block (r / n) l) (block (s / n) l) (r mod n) (s mod n))).
    { apply (sum_blocks 4 n (fun l h => block (r / n) l (r mod n) h * block (s / n) l (s mod n) h)); lia. }
    unfold block. rewrite array_product by auto using circulant_is_circulant, block_index.
    rewrite !circulant_product by exact Hn.
    destruct (Z.eqb_spec r s) as [-> | different].
    - rewrite Z.eqb_refl, Z.sub_diag, Z.mod_0_l, !autocorrelation_at_zero by (assumption || lia). ring.
    - destruct (Z.eqb_spec (r / n) (s / n)) as [same_block | _]; [| reflexivity].
      (* The rows differ by less than n, so the shift is not 0 modulo n. *)
      apply Htotal.
      pose proof (Z.div_mod r n) as Er. pose proof (Z.mod_pos_bound r n Hn) as Br.
      pose proof (Z.div_mod s n) as Es. pose proof (Z.mod_pos_bound s n Hn) as Bs.
      rewrite same_block in Er. destruct (Z.le_gt_cases (s mod n) (r mod n)) as [ahead | behind].
      + rewrite Z.mod_small; lia.
      + rewrite <- (Z.mod_add _ 1), Z.mod_small; lia.
  Qed.

  Lemma block_row_sum i j g : 0 <= i < 4 -> 0 <= j < 4 -> sum n (block i j g) = block_sums n a b c d i j.
  Proof.
    intros Hi Hj. destruct Hfamily as (Hn & _). unfold block, block_sums.
    destruct (four_cases i Hi) as [-> | [-> | [-> | ->]]];
      destruct (four_cases j Hj) as [-> | [-> | [-> | ->]]];
      look_up_blocks; unfold neg; rewrite ?sum_opp, ?Z.opp_inj_wd; apply (circulant_row_sums n rho _ g Hn).
  Qed.

  (* The product of a row that is constant on each block with a row of the array. *)
  Lemma strip_product (strip : matrix) i r : 0 <= r < 4 * n ->
    sum (4 * n) (fun s => strip i (s / n) * M r s) = product 4 strip (block_sums n a b c d) i (r / n).
  Proof.
    intros Hr. destruct Hfamily as (Hn & _).
    transitivity (sum 4 (fun l => sum n (fun h => strip i l * block (r / n) l (r mod n) h))).
    { apply (sum_blocks 4 n (fun l h => strip i l * block (r / n) l (r mod n) h)); lia. }
    apply sum_ext. intros l Hl. rewrite sum_scale, block_row_sum by auto using block_index. reflexivity.
  Qed.
End Family.

(* Autocorrelations that add up to 0 give a Hadamard matrix of order 4n. *)
Theorem goethals_seidel_Hadamard n rho a b c d :
  family n 0 a b c d -> Hadamard (4 * n) (goethals_seidel n rho a b c d).
Proof.
  intros Hfamily r s Hr Hs. split.
  - apply (goethals_seidel_signs n rho 0); assumption.
  - etransitivity; [apply (goethals_seidel_product n rho 0); assumption |].
    destruct (r / n =? s / n); reflexivity.
Qed.

(** ** Its hypothesis as a test that Coq can run *)

Definition sign_test (x : Z) : bool := Z.abs x =? 1.

Lemma sign_test_sound x : sign_test x = true -> is_sign x.
Proof. unfold sign_test, is_sign. rewrite Z.eqb_eq. lia. Qed.

Definition sequence_test (n : Z) (a : list Z) : bool := (Z.of_nat (length a) =? n) && forallb sign_test a.

Lemma sequence_test_sound n a : sequence_test n a = true -> Z.of_nat (length a) = n /\ sign_sequence n a.
Proof.
  unfold sequence_test. rewrite andb_true_iff, Z.eqb_eq, forallb_forall. intros (Hlength & Hsigns).
  split; [exact Hlength |]. intros g Hg. apply sign_test_sound, Hsigns, nth_In. lia.
Qed.

Definition family_test (n total : Z) (a b c d : list Z) : bool :=
  (0 <? n) && sequence_test n a && sequence_test n b && sequence_test n c && sequence_test n d &&
  forallb (fun s => (s =? 0) ||
                    (shifted_dot a s + shifted_dot b s + shifted_dot c s + shifted_dot d s =? total))
          (range n).

Lemma family_test_sound n total a b c d : family_test n total a b c d = true -> family n total a b c d.
Proof.
  unfold family_test. rewrite !andb_true_iff, Z.ltb_lt. intros (((((Hn & Ta) & Tb) & Tc) & Td) & Tshifts).
  apply sequence_test_sound in Ta, Tb, Tc, Td. repeat split; try tauto.
  intros s Hs. apply forallb_range with (i := s) in Tshifts; [| lia].
  rewrite orb_true_iff, !Z.eqb_eq, !(shifted_dot_is_autocorrelation n) in Tshifts by (tauto || lia). lia.
Qed.

Corollary goethals_seidel_by_test n rho a b c d :
  family_test n 0 a b c d = true -> Hadamard (4 * n) (goethals_seidel n rho a b c d).
Proof. intros T. apply goethals_seidel_Hadamard, family_test_sound, T. Qed.

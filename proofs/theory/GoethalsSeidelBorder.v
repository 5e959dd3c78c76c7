(** * The Goethals-Seidel array with a border of width 4 *)

(* The matrix [[corner, top], [left, M]] of order 4 + 4n. The three parts of the border are given as
   4 x 4 matrices: each column of the top strip and each row of the left strip is repeated n times. *)
Definition bordered (n : Z) (corner top_strip left_strip M : matrix) : matrix := fun r s =>
  if r <? 4
  then (if s <? 4 then corner r s else top_strip r ((s - 4) / n))
  else (if s <? 4 then left_strip ((r - 4) / n) s else M (r - 4) (s - 4)).

(** ** The theorem *)

(* What a border must satisfy, given the block sums. All four matrices are 4 x 4. *)
Definition border_fits (n : Z) (corner top_strip left_strip sums : matrix) : Prop :=
  forall i j, 0 <= i < 4 -> 0 <= j < 4 ->
    is_sign (corner i j) /\ is_sign (top_strip i j) /\ is_sign (left_strip i j) /\
    product 4 corner corner i j + n * product 4 top_strip top_strip i j
      = (if i =? j then 4 + 4 * n else 0) /\
    product 4 corner left_strip i j + product 4 top_strip sums i j = 0 /\
    product 4 left_strip left_strip i j = (if i =? j then 4 else 0).

(* A row of a bordered matrix has 4 entries in the border and 4n beyond it. *)
Lemma bordered_product n corner top_strip left_strip M r s : 0 < n ->
  let H := bordered n corner top_strip left_strip M in
  let near t := if t <? 4 then corner t else left_strip ((t - 4) / n) in
  let far t k := if t <? 4 then top_strip t (k / n) else M (t - 4) k in
  product (4 + 4 * n) H H r s = product 4 near near r s + product (4 * n) far far r s.
Proof.
  intros Hn H near far. unfold product, H, near, far, bordered. rewrite sum_split by lia.
  f_equal; apply sum_ext; intros k Hk.
  - rewrite (proj2 (Z.ltb_lt k 4)) by lia. destruct (r <? 4), (s <? 4); reflexivity.
  - rewrite (proj2 (Z.ltb_ge (4 + k) 4)), Z.add_simpl_l by lia. reflexivity.
Qed.

Section Border.
  Variables (n rho : Z) (a b c d : list Z) (corner top_strip left_strip : matrix).
  Hypothesis Hfamily : family n (-4) a b c d.
  Hypothesis Hborder : border_fits n corner top_strip left_strip (block_sums n a b c d).

  Let M := goethals_seidel n rho a b c d.
  Let H := bordered n corner top_strip left_strip M.
  Let N := 4 + 4 * n.

  Lemma bordered_signs r s : 0 <= r < N -> 0 <= s < N -> is_sign (H r s).
  Proof.
    unfold N, H, bordered. intros Hr Hs. destruct Hfamily as (Hn & _).
    destruct (Z.ltb_spec r 4), (Z.ltb_spec s 4).
    - apply Hborder; lia.
    - apply Hborder; [| apply block_index]; lia.
    - apply Hborder; [apply block_index |]; lia.
    - apply (goethals_seidel_signs n rho (-4)); [exact Hfamily | lia | lia].
  Qed.

  Lemma top_by_top r s : 0 <= r < 4 -> 0 <= s < 4 -> product N H H r s = if r =? s then N else 0.
  Proof.
    intros Hr Hs. destruct Hfamily as (Hn & _). destruct (Hborder r s Hr Hs) as (_ & _ & _ & E & _).
    unfold N, H. rewrite bordered_product, <- E by exact Hn. unfold product.
    rewrite (proj2 (Z.ltb_lt r 4)), (proj2 (Z.ltb_lt s 4)) by lia. f_equal.
    rewrite (sum_blocks 4 n (fun l _ => top_strip r l * top_strip s l)), <- sum_scale by lia.
    apply sum_ext. intros l _. apply sum_constant. lia.
  Qed.

  Lemma top_by_body r s : 0 <= r < 4 -> 4 <= s < N -> product N H H r s = 0.
  Proof.
    unfold N, H. intros Hr Hs. destruct Hfamily as (Hn & _).
    destruct (Hborder r ((s - 4) / n) Hr) as (_ & _ & _ & _ & E & _); [apply block_index; lia |].
    rewrite <- (strip_product n rho (-4)) in E by (exact Hfamily || lia).
    rewrite bordered_product by exact Hn. unfold product.
    rewrite (proj2 (Z.ltb_lt r 4)), (proj2 (Z.ltb_ge s 4)) by lia. exact E.
  Qed.

  (* Within a block row, the 4 from the left strip makes up for the -4 from the array. *)
  Lemma body_by_body r s : 4 <= r < N -> 4 <= s < N -> product N H H r s = if r =? s then N else 0.
  Proof.
    unfold N, H. intros Hr Hs. destruct Hfamily as (Hn & _).
    destruct (Hborder ((r - 4) / n) ((s - 4) / n)) as (_ & _ & _ & _ & _ & E);
      [apply block_index; lia .. |].
    transitivity (product 4 left_strip left_strip ((r - 4) / n) ((s - 4) / n)
                  + product (4 * n) M M (r - 4) (s - 4)).
    { rewrite bordered_product by exact Hn. unfold product.
      rewrite (proj2 (Z.ltb_ge r 4)), (proj2 (Z.ltb_ge s 4)) by lia. reflexivity. }
    unfold M. rewrite E, (goethals_seidel_product n rho (-4)) by (exact Hfamily || lia).
    destruct (Z.eqb_spec r s) as [-> | different].
    - rewrite !Z.eqb_refl. reflexivity.
    - rewrite (proj2 (Z.eqb_neq (r - 4) (s - 4))) by lia.
      destruct ((r - 4) / n =? (s - 4) / n); reflexivity.
  Qed.
End Border.

(* Autocorrelations that add up to -4, and a border that fits, give a Hadamard matrix of order 4 + 4n. *)
Theorem bordered_Hadamard n rho a b c d corner top_strip left_strip :
  family n (-4) a b c d -> border_fits n corner top_strip left_strip (block_sums n a b c d) ->
  Hadamard (4 + 4 * n) (bordered n corner top_strip left_strip (goethals_seidel n rho a b c d)).
Proof.
  intros Hfamily Hborder r s Hr Hs. split; [apply bordered_signs; assumption |].
  destruct (Z.lt_ge_cases r 4), (Z.lt_ge_cases s 4).
  - apply top_by_top; assumption || lia.
  - rewrite (proj2 (Z.eqb_neq r s)) by lia. apply top_by_body; assumption || lia.
  - rewrite (proj2 (Z.eqb_neq r s)) by lia.
    etransitivity; [apply product_swap | apply top_by_body; assumption || lia].
  - apply body_by_body; assumption || lia.
Qed.

(** ** Its hypotheses as a test that Coq can run *)

Definition border_test (n : Z) (corner top_strip left_strip sums : matrix) : bool :=
  forallb (fun i => forallb (fun j =>
    sign_test (corner i j) && sign_test (top_strip i j) && sign_test (left_strip i j) &&
    (product 4 corner corner i j + n * product 4 top_strip top_strip i j
       =? (if i =? j then 4 + 4 * n else 0)) &&
    (product 4 corner left_strip i j + product 4 top_strip sums i j =? 0) &&
    (product 4 left_strip left_strip i j =? (if i =? j then 4 else 0))) (range 4)) (range 4).

Lemma border_test_sound n corner top_strip left_strip sums :
  border_test n corner top_strip left_strip sums = true -> border_fits n corner top_strip left_strip sums.
Proof.
  intros T i j Hi Hj. pose proof (forallb_range _ _ (forallb_range _ _ T i Hi) j Hj) as Tij.
  cbv beta in Tij. rewrite !andb_true_iff, !Z.eqb_eq in Tij.
  repeat split; try apply sign_test_sound; tauto.
Qed.

Corollary bordered_by_test n rho a b c d corner top_strip left_strip :
  family_test n (-4) a b c d && border_test n corner top_strip left_strip (block_sums n a b c d) = true ->
  Hadamard (4 + 4 * n) (bordered n corner top_strip left_strip (goethals_seidel n rho a b c d)).
Proof.
  rewrite andb_true_iff. intros (Tfamily & Tborder).
  apply bordered_Hadamard; [apply family_test_sound, Tfamily | apply border_test_sound, Tborder].
Qed.

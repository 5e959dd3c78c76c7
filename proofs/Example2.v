(* A Hadamard matrix of order 764, written by certify. To see what is proved, read Part 1 and
   Part 3. To check the proof, run coqc on this file: it must succeed, and print 'Closed under
   the global context'. *)

(* Hadamard matrices from the Goethals-Seidel array, plain or with a border of width 4.

   Part 1 has every definition that the statement of an instance uses. Part 2 has the proofs, which
   Coq checks and a reader need not. Only the standard library is used. Tested with Coq 8.16.1. *)

Require Import ZArith List Lia Bool.
Import ListNotations.
Local Open Scope Z_scope.

(** * Part 1. Definitions *)

(** ** Hadamard matrices *)

(* The list 0, 1, ..., n - 1, and the sum f 0 + f 1 + ... + f (n - 1). *)
Definition range (n : Z) : list Z := map Z.of_nat (seq 0 (Z.to_nat n)).
Definition sum (n : Z) (f : Z -> Z) : Z := fold_right Z.add 0 (map f (range n)).

(* A matrix gives the entry for a row and a column, both counted from 0. *)
Definition matrix : Type := Z -> Z -> Z.

(* H is a Hadamard matrix of order N: its entries are 1 or -1, and H H' = N I. *)
Definition Hadamard (N : Z) (H : matrix) : Prop :=
  forall i j, 0 <= i < N -> 0 <= j < N ->
    (H i j = 1 \/ H i j = -1) /\
    sum N (fun k => H i k * H j k) = (if i =? j then N else 0).

(** ** The Goethals-Seidel array *)

(* A list as a sequence, and a list of rows as a matrix. *)
Definition entry (a : list Z) (g : Z) : Z := nth (Z.to_nat g) a 0.
Definition of_rows (rows : list (list Z)) : matrix := fun i => entry (nth (Z.to_nat i) rows []).

(* The circulant matrix with first row a. Its indices are read modulo n. *)
Definition circulant (n : Z) (a : list Z) : matrix := fun g h => entry a ((h - g) mod n).

(* The matrices -X, X' and X R, where R has a 1 at (g, h) if g + h = rho modulo n, and 0 elsewhere. *)
Definition neg (X : matrix) : matrix := fun g h => - X g h.
Definition transpose (X : matrix) : matrix := fun g h => X h g.
Definition times_R (rho : Z) (X : matrix) : matrix := fun g h => X g (rho - h).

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

(* The matrix [[corner, top], [left, M]] of order 4 + 4n. The three parts of the border are given as
   4 x 4 matrices: each column of the top strip and each row of the left strip is repeated n times. *)
Definition bordered (n : Z) (corner top_strip left_strip M : matrix) : matrix := fun r s =>
  if r <? 4
  then (if s <? 4 then corner r s else top_strip r ((s - 4) / n))
  else (if s <? 4 then left_strip ((r - 4) / n) s else M (r - 4) (s - 4)).

(** ** Sequences from subsets of Z_n *)

Definition member (g : Z) (block : list Z) : bool := existsb (Z.eqb g) block.

(* The sequence of a block is -1 on the block and 1 off it. *)
Definition sequence (n : Z) (block : list Z) : list Z :=
  map (fun g => if member g block then -1 else 1) (range n).

(* The orbit x U of x under the multipliers U, and the union of the orbits of several elements. *)
Definition orbit (n : Z) (U : list Z) (x : Z) : list Z := map (fun u => (x * u) mod n) U.
Definition orbits (n : Z) (U xs : list Z) : list Z := flat_map (orbit n U) xs.

(* The list x0, -x0, x1, -x1, ... *)
Definition paired (xs : list Z) : list Z := flat_map (fun x => [x; - x]) xs.

(* The union of the cosets whose indices are in J, where coset j is the orbit of entry j of xs. *)
Definition union_of_cosets (n : Z) (U xs J : list Z) : list Z := orbits n U (map (entry xs) J).

(* The cosets x U, x g U, x g^2 U, ..., until U itself comes up or the steps run out. *)
Fixpoint new_cosets (steps : nat) (n : Z) (U : list Z) (g x : Z) : list Z :=
  match steps with
  | O => []
  | S rest => if member x U then [] else orbit n U x ++ new_cosets rest n U g ((x * g) mod n)
  end.

(* The group that some units generate: start from {1}, and adjoin them one at a time. *)
Definition generated (n : Z) (generators : list Z) : list Z :=
  fold_left (fun U g => U ++ new_cosets (Z.to_nat n) n U g g) generators [1 mod n].

(** * Part 2. Proofs *)

(** ** Finite sums *)

Lemma in_range n i : In i (range n) <-> 0 <= i < n.
Proof.
  unfold range. rewrite in_map_iff. split.
  - intros (k & Hi & Hk). apply in_seq in Hk. lia.
  - intros Hi. exists (Z.to_nat i). rewrite in_seq. lia.
Qed.

Lemma sum_ext n f g : (forall i, 0 <= i < n -> f i = g i) -> sum n f = sum n g.
Proof. intros E. unfold sum. f_equal. apply map_ext_in. intros i Hi. apply E, in_range, Hi. Qed.

Lemma sum_first n f : 0 <= n -> sum (Z.succ n) f = f 0 + sum n (fun i => f (i + 1)).
Proof.
  intros Hn. unfold sum, range. rewrite Z2Nat.inj_succ by exact Hn. cbn [seq map fold_right].
  rewrite <- seq_shift, !map_map. do 2 f_equal. apply map_ext. intros i. f_equal. lia.
Qed.

Lemma sum_split m n f : 0 <= m -> 0 <= n -> sum (m + n) f = sum m f + sum n (fun i => f (m + i)).
Proof.
  intros Hm Hn. revert f. pattern m. apply natlike_ind; [reflexivity | | exact Hm].
  intros k Hk IH f. rewrite Z.add_succ_l, !sum_first, IH, Z.add_assoc by lia.
  f_equal. apply sum_ext. intros i _. f_equal. lia.
Qed.

Lemma sum_last n f : 0 <= n -> sum (Z.succ n) f = sum n f + f n.
Proof.
  intros Hn. unfold Z.succ. rewrite sum_split by lia. f_equal.
  change (f (n + 0) + 0 = f n). rewrite !Z.add_0_r. reflexivity.
Qed.

Lemma sum_four f : sum 4 f = f 0 + f 1 + f 2 + f 3.
Proof. change (f 0 + (f 1 + (f 2 + (f 3 + 0))) = f 0 + f 1 + f 2 + f 3). ring. Qed.

Lemma sum_scale n x f : sum n (fun i => x * f i) = x * sum n f.
Proof.
  unfold sum. induction (range n) as [| i rest IH]; cbn [map fold_right]; [| rewrite IH]; ring.
Qed.

Lemma sum_opp n f : sum n (fun i => - f i) = - sum n f.
Proof.
  unfold sum. induction (range n) as [| i rest IH]; cbn [map fold_right]; [| rewrite IH]; ring.
Qed.

Lemma sum_constant n x : 0 <= n -> sum n (fun _ => x) = n * x.
Proof.
  revert n. apply natlike_ind; [reflexivity |]. intros n Hn IH. rewrite sum_last, IH by exact Hn. ring.
Qed.

Lemma sum_backwards n f : 0 <= n -> sum n (fun i => f (n - 1 - i)) = sum n f.
Proof.
  revert n. apply natlike_ind; [reflexivity |]. intros n Hn IH.
  rewrite sum_first, sum_last, <- IH, Z.add_comm by exact Hn.
  f_equal; [apply sum_ext; intros i _ |]; f_equal; lia.
Qed.

(* A sum over t blocks of length n, block by block. *)
Lemma sum_blocks t n F : 0 <= t -> 0 < n ->
  sum (t * n) (fun s => F (s / n) (s mod n)) = sum t (fun j => sum n (F j)).
Proof.
  intros Ht Hn. revert t Ht. apply natlike_ind; [reflexivity |]. intros t Ht IH.
  rewrite Z.mul_succ_l, sum_split, sum_last, IH by nia. f_equal. apply sum_ext. intros h Hh.
  rewrite <- (Z.div_unique_pos (t * n + h) n t h), <- (Z.mod_unique_pos (t * n + h) n t h) by lia.
  reflexivity.
Qed.

(** ** Sums over Z_n *)

Definition periodic (n : Z) (f : Z -> Z) : Prop := forall h, f (h + n) = f h.

Lemma sum_shift n f t : 0 <= n -> periodic n f -> sum n (fun h => f (h + t)) = sum n f.
Proof.
  intros Hn Hf.
  assert (step : forall u, sum n (fun h => f (h + Z.succ u)) = sum n (fun h => f (h + u))).
  { intros u. apply (Z.add_reg_l (f (0 + u))).
    transitivity (sum (Z.succ n) (fun h => f (h + u))).
    - rewrite sum_first by exact Hn. f_equal. apply sum_ext. intros h _. f_equal. lia.
    - rewrite sum_last, (Z.add_comm n u), Hf by exact Hn. apply Z.add_comm. }
  induction t as [| t IH | t IH] using Z.peano_ind.
  - apply sum_ext. intros h _. f_equal. lia.
  - rewrite step. exact IH.
  - rewrite <- step, Z.succ_pred. exact IH.
Qed.

(* The substitution h -> t - h, from which every cancellation below follows. *)
Lemma sum_reflect n f t : 0 <= n -> periodic n f -> sum n (fun h => f (t - h)) = sum n f.
Proof.
  intros Hn Hf. rewrite <- (sum_shift n f (t + 1 - n)), <- sum_backwards by assumption.
  apply sum_ext. intros h _. f_equal. lia.
Qed.

(** ** Products of circulant matrices *)

(* The matrix X Y', for rows of length n. *)
Definition product (n : Z) (X Y : matrix) : matrix := fun g k => sum n (fun h => X g h * Y k h).

(* X g h depends only on h - g modulo n. *)
Definition is_circulant (n : Z) (X : matrix) : Prop :=
  forall q g h g' h', h - g = h' - g' + q * n -> X g h = X g' h'.

Lemma circulant_is_circulant n a : 0 < n -> is_circulant n (circulant n a).
Proof. intros Hn q g h g' h' E. unfold circulant. rewrite E, Z.mod_add by lia. reflexivity. Qed.

Lemma transpose_is_circulant n X : is_circulant n X -> is_circulant n (transpose X).
Proof. intros HX q g h g' h' E. apply (HX (- q)). lia. Qed.

Lemma product_swap n X Y g k : product n X Y g k = product n Y X k g.
Proof. apply sum_ext. intros h _. ring. Qed.

Lemma product_neg_l n X Y g k : product n (neg X) Y g k = - product n X Y g k.
Proof. unfold product, neg. rewrite <- sum_opp. apply sum_ext. intros h _. ring. Qed.

Lemma product_neg_r n X Y g k : product n X (neg Y) g k = - product n X Y g k.
Proof. unfold product, neg. rewrite <- sum_opp. apply sum_ext. intros h _. ring. Qed.

Section Circulants.
  Variables (n : Z) (X Y : matrix).
  Hypotheses (Hn : 0 < n) (HX : is_circulant n X) (HY : is_circulant n Y).

  Lemma product_reflect t g k : product n X Y g k = sum n (fun h => X g (t - h) * Y k (t - h)).
  Proof.
    symmetry. apply (sum_reflect n (fun h => X g h * Y k h)); [lia |].
    intros h. f_equal; [apply (HX 1) | apply (HY 1)]; lia.
  Qed.

  (* (X R) (Y R)' = X Y' *)
  Lemma product_R_R rho g k : product n (times_R rho X) (times_R rho Y) g k = product n X Y g k.
  Proof. symmetry. apply product_reflect. Qed.

  (* Y' X = X Y' *)
  Lemma product_commutes g k : product n (transpose Y) (transpose X) g k = product n X Y g k.
  Proof.
    rewrite (product_reflect (g + k)). apply sum_ext. intros h _. rewrite Z.mul_comm.
    f_equal; [apply (HX 0) | apply (HY 0)]; lia.
  Qed.

  (* (Y R) X' = X (Y R)' *)
  Lemma product_one_R rho g k : product n (times_R rho Y) X g k = product n X (times_R rho Y) g k.
  Proof.
    unfold product, times_R. rewrite <- (sum_shift n _ (k - g)); [| lia |].
    - apply sum_ext. intros h _. rewrite Z.mul_comm. f_equal; [apply (HX 0) | apply (HY 0)]; lia.
    - intros h. f_equal; [apply (HY (-1)) | apply (HX 1)]; lia.
  Qed.
End Circulants.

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

(** ** The two theorems *)

Definition is_sign (x : Z) : Prop := x = 1 \/ x = -1.
Definition sign_sequence (n : Z) (a : list Z) : Prop := forall g, 0 <= g < n -> is_sign (entry a g).

(* The periodic autocorrelation of a at the shift s. *)
Definition autocorrelation (n : Z) (a : list Z) (s : Z) : Z :=
  sum n (fun g => entry a g * entry a ((g + s) mod n)).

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

(* What a border must satisfy, given the block sums. All four matrices are 4 x 4. *)
Definition border_fits (n : Z) (corner top_strip left_strip sums : matrix) : Prop :=
  forall i j, 0 <= i < 4 -> 0 <= j < 4 ->
    is_sign (corner i j) /\ is_sign (top_strip i j) /\ is_sign (left_strip i j) /\
    product 4 corner corner i j + n * product 4 top_strip top_strip i j
      = (if i =? j then 4 + 4 * n else 0) /\
    product 4 corner left_strip i j + product 4 top_strip sums i j = 0 /\
    product 4 left_strip left_strip i j = (if i =? j then 4 else 0).

Lemma block_index n r : 0 < n -> 0 <= r < 4 * n -> 0 <= r / n < 4.
Proof. intros Hn Hr. split; [apply Z.div_pos | apply Z.div_lt_upper_bound]; lia. Qed.

Lemma circulant_product n a g k : 0 < n ->
  product n (circulant n a) (circulant n a) g k = autocorrelation n a ((g - k) mod n).
Proof.
  intros Hn. pose proof (circulant_is_circulant n a Hn) as HA.
  unfold product. rewrite <- (sum_shift n _ g); [| lia |].
  - apply sum_ext. intros h Hh. unfold circulant.
    rewrite Z.add_mod_idemp_r, Z.add_simpl_r, (Z.mod_small h), Z.add_sub_assoc by lia. reflexivity.
  - intros h. f_equal; apply (HA 1); lia.
Qed.

Lemma autocorrelation_at_zero n a : 0 < n -> sign_sequence n a -> autocorrelation n a 0 = n.
Proof.
  intros Hn Ha. transitivity (sum n (fun _ => 1)); [| rewrite sum_constant; lia].
  apply sum_ext. intros g Hg. rewrite Z.add_0_r, Z.mod_small by exact Hg.
  destruct (Ha g Hg) as [-> | ->]; reflexivity.
Qed.

(* The rows of A, A R and A' R all have the sum of the sequence a. *)
Lemma circulant_row_sums n rho a g : 0 < n ->
  sum n (circulant n a g) = sum n (entry a) /\
  sum n (times_R rho (circulant n a) g) = sum n (entry a) /\
  sum n (times_R rho (transpose (circulant n a)) g) = sum n (entry a).
Proof.
  intros Hn. pose proof (circulant_is_circulant n a Hn) as HA.
  assert (Hp : periodic n (circulant n a 0)) by (intros h; apply (HA 1); lia).
  replace (sum n (entry a)) with (sum n (circulant n a 0)).
  - repeat split;
      [ rewrite <- (sum_shift n (circulant n a 0) (- g))
      | rewrite <- (sum_reflect n (circulant n a 0) (rho - g))
      | rewrite <- (sum_shift n (circulant n a 0) (g - rho)) ];
      try (exact Hp || lia); apply sum_ext; intros h _; apply (HA 0); lia.
  - apply sum_ext. intros h Hh. unfold circulant. rewrite Z.sub_0_r, Z.mod_small by exact Hh. reflexivity.
Qed.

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

(** ** The hypotheses as tests that Coq can run *)

Lemma forallb_range n test : forallb test (range n) = true -> forall i, 0 <= i < n -> test i = true.
Proof. rewrite forallb_forall. intros all i Hi. apply all, in_range, Hi. Qed.

Definition sign_test (x : Z) : bool := Z.abs x =? 1.

Lemma sign_test_sound x : sign_test x = true -> is_sign x.
Proof. unfold sign_test, is_sign. rewrite Z.eqb_eq. lia. Qed.

Definition sequence_test (n : Z) (a : list Z) : bool := (Z.of_nat (length a) =? n) && forallb sign_test a.

Lemma sequence_test_sound n a : sequence_test n a = true -> Z.of_nat (length a) = n /\ sign_sequence n a.
Proof.
  unfold sequence_test. rewrite andb_true_iff, Z.eqb_eq, forallb_forall. intros (Hlength & Hsigns).
  split; [exact Hlength |]. intros g Hg. apply sign_test_sound, Hsigns, nth_In. lia.
Qed.

(* Looking up an entry takes up to n steps. Walking along a and a shifted copy of it avoids that. *)
Fixpoint dot (xs ys : list Z) : Z :=
  match xs, ys with
  | x :: xs', y :: ys' => x * y + dot xs' ys'
  | _, _ => 0
  end.

Definition shifted_dot (a : list Z) (s : Z) : Z := dot a (skipn (Z.to_nat s) (a ++ a)).

Lemma entry_nil g : entry [] g = 0.
Proof. unfold entry. destruct (Z.to_nat g); reflexivity. Qed.

Lemma entry_cons x xs g : 0 <= g -> entry (x :: xs) (g + 1) = entry xs g.
Proof. intros Hg. unfold entry. replace (Z.to_nat (g + 1)) with (S (Z.to_nat g)) by lia. reflexivity. Qed.

Lemma entry_skipn k xs g : 0 <= g -> entry (skipn k xs) g = entry xs (g + Z.of_nat k).
Proof.
  intros Hg. revert xs. induction k as [| k IH]; intros xs.
  - rewrite Z.add_0_r. reflexivity.
  - destruct xs as [| x xs]; cbn [skipn]; [rewrite !entry_nil; reflexivity |].
    rewrite IH, <- (entry_cons x) by lia. f_equal. lia.
Qed.

Lemma entry_doubled n a g : Z.of_nat (length a) = n -> 0 <= g < 2 * n ->
  entry (a ++ a) g = entry a (g mod n).
Proof.
  intros Hlength Hg. unfold entry. destruct (Z.lt_ge_cases g n).
  - rewrite app_nth1, Z.mod_small by lia. reflexivity.
  - rewrite app_nth2, <- (Z.mod_unique_pos g n 1 (g - n)) by lia. f_equal. lia.
Qed.

Lemma dot_is_sum xs ys : dot xs ys = sum (Z.of_nat (length xs)) (fun g => entry xs g * entry ys g).
Proof.
  revert ys. induction xs as [| x xs IH]; intros ys; [reflexivity |].
  destruct ys as [| y ys]; cbn [dot].
  - rewrite (sum_ext _ _ (fun _ => 0)), sum_constant; [lia | lia |].
    intros g _. rewrite entry_nil. ring.
  - cbn [length]. rewrite Nat2Z.inj_succ, sum_first, IH by lia. f_equal.
    apply sum_ext. intros g Hg. rewrite !entry_cons by lia. reflexivity.
Qed.

Lemma shifted_dot_is_autocorrelation n a s : Z.of_nat (length a) = n -> 0 <= s < n ->
  shifted_dot a s = autocorrelation n a s.
Proof.
  intros Hlength Hs. unfold shifted_dot. rewrite dot_is_sum, Hlength. apply sum_ext. intros g Hg.
  rewrite entry_skipn, Z2Nat.id, (entry_doubled n) by lia. reflexivity.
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

(* The two theorems in the form that an instance uses: its hypothesis is one computation. *)

Corollary goethals_seidel_by_test n rho a b c d :
  family_test n 0 a b c d = true -> Hadamard (4 * n) (goethals_seidel n rho a b c d).
Proof. intros T. apply goethals_seidel_Hadamard, family_test_sound, T. Qed.

Corollary bordered_by_test n rho a b c d corner top_strip left_strip :
  family_test n (-4) a b c d && border_test n corner top_strip left_strip (block_sums n a b c d) = true ->
  Hadamard (4 + 4 * n) (bordered n corner top_strip left_strip (goethals_seidel n rho a b c d)).
Proof.
  rewrite andb_true_iff. intros (Tfamily & Tborder).
  apply bordered_Hadamard; [apply family_test_sound, Tfamily | apply border_test_sound, Tborder].
Qed.

(** * Part 3. The matrix of order 764 *)

(* The claim's title, not checked: Hadamard matrices of order 764 exist: the second example *)

(* The claim's source, not checked: D. Z. Dokovic, Combinatorica 28 (2008), 487\u2013489,
   doi:10.1007/s00493-008-2384-z *)

Definition n : Z := 191.
Definition rho : Z := 190.

Definition subgroup : list Z := [1; 39; 184; 109; 49].

Definition cosets : list Z := paired [1; 2; 3; 4; 6; 8; 9; 11; 12; 13; 16; 17; 18; 19; 22; 32; 36;
  38; 41].

Definition J1 : list Z := [0; 1; 6; 8; 9; 11; 12; 16; 18; 20; 21; 23; 28; 31; 33; 36; 37].
Definition J2 : list Z := [0; 1; 3; 4; 10; 12; 13; 17; 20; 22; 24; 31; 32; 33; 34; 35; 36; 37].
Definition J3 : list Z := [4; 8; 9; 10; 12; 13; 14; 16; 17; 20; 21; 24; 26; 27; 29; 31; 32; 34].
Definition J4 : list Z := [1; 7; 9; 10; 11; 12; 14; 15; 16; 17; 20; 22; 23; 25; 28; 29; 32; 33; 34;
  37].

Definition a : list Z := sequence n (union_of_cosets n subgroup cosets J1).
Definition b : list Z := sequence n (union_of_cosets n subgroup cosets J2).
Definition c : list Z := sequence n (union_of_cosets n subgroup cosets J3).
Definition d : list Z := sequence n (union_of_cosets n subgroup cosets J4).

Definition H : matrix := goethals_seidel n rho a b c d.

(* The theorem covers the Hadamard property and the order. The claim's other assertions (sizes,
   lambda, generators of the subgroup) are left to the certificate. *)

Theorem H_is_Hadamard : Hadamard 764 H.
Proof.
  refine (goethals_seidel_by_test n rho a b c d _).
  vm_compute. reflexivity.
Qed.

Corollary Hadamard_764_exists : exists M : matrix, Hadamard 764 M.
Proof. exists H. exact H_is_Hadamard. Qed.

(* The corollary rests on the theorem, so this lists the assumptions of both. *)
Print Assumptions Hadamard_764_exists.

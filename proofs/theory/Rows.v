(** * A matrix given by its rows *)

Delimit Scope hex_uint_scope with huint.

(* The bits of a hexadecimal numeral, from the left. Leading zeros count. *)
Fixpoint unpack (x : Hexadecimal.uint) : list bool :=
  first_digit x [] (fun a b c d rest => a :: b :: c :: d :: unpack rest).

(* A row of length N is the first N bits of a numeral such as 0x3a7. *)
Definition row_bits (N : Z) (numeral : Number.uint) : list bool :=
  match numeral with
  | Number.UIntHexadecimal x => firstn (Z.to_nat N) (unpack x)
  | Number.UIntDecimal _ => []
  end.

Definition bit (rows : list (list bool)) (i j : Z) : bool :=
  nth (Z.to_nat j) (nth (Z.to_nat i) rows []) false.

(* The matrix of order N with these rows, where a bit 1 stands for -1. *)
Definition of_numerals (N : Z) (numerals : list Number.uint) : matrix :=
  let rows := map (row_bits N) numerals in fun i j => sign (bit rows i j).

(** ** The Hadamard property: every two rows are multiplied *)

Definition square_test (N : Z) (rows : list (list bool)) : bool :=
  Nat.eqb (length rows) (Z.to_nat N) && forallb (fun row => Nat.eqb (length row) (Z.to_nat N)) rows.

Lemma square_test_sound N rows : square_test N rows = true ->
  rows = map (fun i => map (bit rows i) (range N)) (range N).
Proof.
  unfold square_test. rewrite andb_true_iff, Nat.eqb_eq, forallb_forall. intros (Hlength & Hrows).
  rewrite <- (list_is_table rows N []) at 1 by exact Hlength. apply table_ext. intros i Hi.
  symmetry. apply list_is_table, Nat.eqb_eq, Hrows, nth_In. lia.
Qed.

(* Each item passes the test with every later one. *)
Fixpoint all_pairs {T} (test : T -> T -> bool) (xs : list T) : bool :=
  match xs with
  | [] => true
  | x :: later => forallb (test x) later && all_pairs test later
  end.

Lemma all_pairs_table {T} (test : T -> T -> bool) n : 0 <= n -> forall f,
  all_pairs test (map f (range n)) = true -> forall i j, 0 <= i < j -> j < n -> test (f i) (f j) = true.
Proof.
  revert n. refine (natlike_ind _ _ _); [lia |]. intros n Hn IH f.
  rewrite table_first by exact Hn. cbn [all_pairs]. rewrite andb_true_iff, forallb_forall.
  intros (Tfirst & Tlater) i j Hi Hj. rewrite <- (Z.sub_add 1 j). destruct (Z.eq_dec i 0) as [-> | later].
  - apply Tfirst, (in_map (fun i => f (i + 1))), in_range. lia.
  - rewrite <- (Z.sub_add 1 i). apply (IH _ Tlater); lia.
Qed.

Definition rows_test (N : Z) (numerals : list Number.uint) : bool :=
  let rows := map (row_bits N) numerals in
  square_test N rows && all_pairs (orthogonal_test N) (map pack rows).

Theorem rows_by_test N numerals : rows_test N numerals = true -> Hadamard N (of_numerals N numerals).
Proof.
  unfold rows_test, of_numerals. set (rows := map (row_bits N) numerals). rewrite andb_true_iff.
  intros (Tsquare & Tpairs) i j Hi Hj. split; [apply sign_is_sign |].
  rewrite (square_test_sound N rows Tsquare), map_map in Tpairs.
  assert (orthogonal : forall r s, 0 <= r < s -> s < N ->
    sum N (fun k => sign (bit rows r k) * sign (bit rows s k)) = 0).
  { intros r s Hr Hs. apply orthogonal_test_sound, (all_pairs_table _ N ltac:(lia) _ Tpairs); assumption. }
  destruct (Z.eqb_spec i j) as [-> | different]; [apply sign_squares; lia |].
  destruct (Z.lt_ge_cases i j); [apply orthogonal; lia |].
  rewrite <- (orthogonal j i) by lia. apply sum_ext. intros k _. apply Z.mul_comm.
Qed.

(** ** Skew and symmetric: the first row is compared with the first column, and both are taken off *)

Definition mirror_entries (e : Z) (a b : bool) : bool := sign a + e * sign b =? 0.

Fixpoint mirror_test (e : Z) (n : nat) (rows : list (list bool)) : bool :=
  match n, rows with
  | O, _ => true
  | S smaller, (corner :: top) :: below =>
      ((1 + e) * sign corner =? 1 + e) &&
      forallb (fun '(a, b) => mirror_entries e a b) (combine top (map (hd false) below)) &&
      mirror_test e smaller (map (@tl bool) below)
  | _, _ => false
  end.

Lemma combine_map {S T} (f g : S -> T) xs : combine (map f xs) (map g xs) = map (fun x => (f x, g x)) xs.
Proof. induction xs as [| x xs IH]; cbn [map combine]; [| rewrite IH]; reflexivity. Qed.

Lemma mirror_test_sound e n : is_sign e -> 0 <= n -> forall f,
  mirror_test e (Z.to_nat n) (map (fun i => map (f i) (range n)) (range n)) = true ->
  mirrored e n (fun i j => sign (f i j)).
Proof.
  intros He. revert n. refine (natlike_ind _ _ _); [intros f _ i j; lia |]. intros n Hn IH f.
  rewrite (map_ext _ _ (fun i => table_first (f i) n Hn)), table_first, Z2Nat.inj_succ by exact Hn.
  cbn [mirror_test]. rewrite !map_map. cbn [hd tl].
  rewrite combine_map, !andb_true_iff, Z.eqb_eq, forallb_forall. intros ((Tcorner & Tedge) & Tinner).
  assert (edge : forall j, 0 < j <= n -> sign (f 0 j) + e * sign (f j 0) = 0).
  { intros j Hj. apply Z.eqb_eq, (Tedge (f 0 j, f j 0)), in_map_iff. exists (j - 1).
    rewrite Z.sub_add, in_range. split; [reflexivity | lia]. }
  intros i j Hi Hj. pose proof (edge i) as Ei. pose proof (edge j) as Ej.
  pose proof (IH _ Tinner (i - 1) (j - 1)) as Einner. cbv beta in Einner. rewrite !Z.sub_add in Einner.
  destruct (Z.eq_dec i 0) as [-> |], (Z.eq_dec j 0) as [-> |].
  - cbn [Z.eqb]. lia.
  - destruct (Z.eqb_spec 0 j); lia.
  - destruct (Z.eqb_spec i 0), He; subst e; lia.
  - destruct (Z.eqb_spec i j), (Z.eqb_spec (i - 1) (j - 1)); lia.
Qed.

Definition rows_mirror_test (e N : Z) (numerals : list Number.uint) : bool :=
  let rows := map (row_bits N) numerals in
  (Z.abs e =? 1) && square_test N rows && mirror_test e (Z.to_nat N) rows.

Theorem rows_mirrored_by_test e N numerals :
  rows_mirror_test e N numerals = true -> mirrored e N (of_numerals N numerals).
Proof.
  unfold rows_mirror_test, of_numerals. set (rows := map (row_bits N) numerals).
  rewrite !andb_true_iff, Z.eqb_eq. intros ((He & Tsquare) & T) i j Hi.
  rewrite (square_test_sound N rows Tsquare) in T.
  apply (mirror_test_sound e N); [unfold is_sign; lia | lia | exact T | exact Hi].
Qed.

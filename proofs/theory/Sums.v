(** * Finite sums, and the products of rows *)

(** ** The list 0, 1, ..., n - 1 *)

Lemma in_range n i : In i (range n) <-> 0 <= i < n.
Proof.
  unfold range. rewrite in_map_iff. split.
  - intros (k & Hi & Hk). apply in_seq in Hk. lia.
  - intros Hi. exists (Z.to_nat i). rewrite in_seq. lia.
Qed.

Lemma forallb_range n test : forallb test (range n) = true -> forall i, 0 <= i < n -> test i = true.
Proof. rewrite forallb_forall. intros all i Hi. apply all, in_range, Hi. Qed.

Lemma quotient_bound t n r : 0 < n -> 0 <= r < t * n -> 0 <= r / n < t.
Proof. intros Hn Hr. split; [apply Z.div_pos | apply Z.div_lt_upper_bound]; lia. Qed.

Lemma eqb_by_parts n r s : 0 < n -> (r =? s) = (r / n =? s / n) && (r mod n =? s mod n).
Proof.
  intros Hn. apply eq_true_iff_eq. rewrite andb_true_iff, !Z.eqb_eq. split; [intros ->; auto |].
  intros (Ediv & Emod). rewrite (Z.div_mod r n), (Z.div_mod s n), Ediv, Emod by lia. reflexivity.
Qed.

(** ** Sums *)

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

(** ** Products of rows *)

Definition is_sign (x : Z) : Prop := x = 1 \/ x = -1.

(* The matrix X Y', for rows of length n. *)
Definition product (n : Z) (X Y : matrix) : matrix := fun g k => sum n (fun h => X g h * Y k h).

Lemma product_swap n X Y g k : product n X Y g k = product n Y X k g.
Proof. apply sum_ext. intros h _. ring. Qed.

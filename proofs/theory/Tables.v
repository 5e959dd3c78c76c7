(** * Tables of values

    Looking up one entry of a list takes as many steps as its index, so the tests that Coq runs walk
    along whole rows. These lemmas say that such a row is the table [map f (range n)] of a function f. *)

Lemma length_table {T} (f : Z -> T) n : length (map f (range n)) = Z.to_nat n.
Proof.
  unfold range. generalize 0%nat. induction (Z.to_nat n); intros start; cbn [seq map length]; auto.
Qed.

Lemma table_first {T} (f : Z -> T) n : 0 <= n ->
  map f (range (Z.succ n)) = f 0 :: map (fun i => f (i + 1)) (range n).
Proof.
  intros Hn. unfold range. rewrite Z2Nat.inj_succ by exact Hn. cbn [seq map].
  rewrite <- seq_shift, !map_map. f_equal. apply map_ext. intros i. f_equal. lia.
Qed.

Lemma table_ext {T} (f g : Z -> T) n :
  (forall i, 0 <= i < n -> f i = g i) -> map f (range n) = map g (range n).
Proof. intros E. apply map_ext_in. intros i Hi. apply E, in_range, Hi. Qed.

Lemma table_split {T} (f : Z -> T) m n : 0 <= m -> 0 <= n ->
  map f (range (m + n)) = map f (range m) ++ map (fun i => f (m + i)) (range n).
Proof.
  intros Hm Hn. revert f. pattern m. apply natlike_ind; [reflexivity | | exact Hm].
  intros k Hk IH f. rewrite Z.add_succ_l, !table_first, IH by lia. cbn [app].
  do 2 f_equal. apply table_ext. intros i _. f_equal. lia.
Qed.

Lemma table_blocks {T} (F : Z -> Z -> T) t n : 0 <= t -> 0 < n ->
  map (fun s => F (s / n) (s mod n)) (range (t * n)) = concat (map (fun j => map (F j) (range n)) (range t)).
Proof.
  intros Ht Hn. revert t Ht. apply natlike_ind; [reflexivity |]. intros t Ht IH.
  rewrite Z.mul_succ_l. unfold Z.succ. rewrite !table_split, concat_app, IH by nia. f_equal.
  change (range 1) with [0]. cbn [map concat]. rewrite app_nil_r, Z.add_0_r. apply table_ext. intros h Hh.
  rewrite <- (Z.div_unique_pos (t * n + h) n t h), <- (Z.mod_unique_pos (t * n + h) n t h) by lia.
  reflexivity.
Qed.

Lemma nth_table {T} (f : Z -> T) n i default : 0 <= i < n -> nth (Z.to_nat i) (map f (range n)) default = f i.
Proof.
  intros Hi. replace n with (i + Z.succ (n - i - 1)) by ring.
  rewrite table_split, table_first, <- (length_table f i), nth_middle by lia. f_equal. ring.
Qed.

Lemma list_is_table {T} (xs : list T) n default : length xs = Z.to_nat n ->
  map (fun i => nth (Z.to_nat i) xs default) (range n) = xs.
Proof.
  intros Hlength. apply (nth_ext _ _ default default); rewrite length_table; [auto |].
  intros k Hk. rewrite <- (Nat2Z.id k). apply (nth_table (fun i => nth (Z.to_nat i) xs default)). lia.
Qed.

(* The list that starts at index k and wraps around. *)
Definition rotate {T} (k : nat) (xs : list T) : list T := skipn k xs ++ firstn k xs.

Lemma rotate_app {T} (xs ys : list T) : rotate (length xs) (xs ++ ys) = ys ++ xs.
Proof.
  unfold rotate. rewrite skipn_app, firstn_app, Nat.sub_diag, skipn_all, firstn_all.
  cbn [skipn firstn app]. rewrite app_nil_r. reflexivity.
Qed.

Lemma rotate_table {T} (f : Z -> T) n k : 0 <= k < n ->
  rotate (Z.to_nat k) (map f (range n)) = map (fun i => f ((i + k) mod n)) (range n).
Proof.
  intros Hk. replace (range n) with (range (k + (n - k))) at 1 by (f_equal; ring).
  replace (range n) with (range (n - k + k)) by (f_equal; ring).
  rewrite !table_split, <- (length_table f k), rotate_app by lia.
  f_equal; apply table_ext; intros i Hi; f_equal.
  - rewrite Z.mod_small; lia.
  - apply (Z.mod_unique_pos _ n 1); lia.
Qed.

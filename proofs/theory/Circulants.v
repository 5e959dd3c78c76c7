(** * Circulant matrices *)

(* The circulant matrix with first row a. Its indices are read modulo n. *)
Definition circulant (n : Z) (a : list Z) : matrix := fun g h => entry a ((h - g) mod n).

(* The matrices -X, X' and X R, where R has a 1 at (g, h) if g + h = rho modulo n, and 0 elsewhere. *)
Definition neg (X : matrix) : matrix := fun g h => - X g h.
Definition transpose (X : matrix) : matrix := fun g h => X h g.
Definition times_R (rho : Z) (X : matrix) : matrix := fun g h => X g (rho - h).

(** ** Their products *)

(* X g h depends only on h - g modulo n. *)
Definition is_circulant (n : Z) (X : matrix) : Prop :=
  forall q g h g' h', h - g = h' - g' + q * n -> X g h = X g' h'.

Lemma circulant_is_circulant n a : 0 < n -> is_circulant n (circulant n a).
Proof. intros Hn q g h g' h' E. unfold circulant. rewrite E, Z.mod_add by lia. reflexivity. Qed.

Lemma transpose_is_circulant n X : is_circulant n X -> is_circulant n (transpose X).
Proof. intros HX q g h g' h' E. apply (HX (- q)). lia. Qed.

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

(** ** Their autocorrelations and row sums *)

Definition sign_sequence (n : Z) (a : list Z) : Prop := forall g, 0 <= g < n -> is_sign (entry a g).

(* The periodic autocorrelation of a at the shift s. *)
Definition autocorrelation (n : Z) (a : list Z) (s : Z) : Z :=
  sum n (fun g => entry a g * entry a ((g + s) mod n)).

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

(** ** Autocorrelations as Coq computes them *)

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

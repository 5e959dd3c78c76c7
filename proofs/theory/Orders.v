(** * The orders of Hadamard matrices *)

Definition Hadamard_order (N : Z) : Prop := exists H : matrix, Hadamard N H.

Lemma order_of {N H} : Hadamard N H -> Hadamard_order N.
Proof. intros HH. exists H. exact HH. Qed.

Lemma order_product {m n} : Hadamard_order m -> Hadamard_order (Z.pos n) -> Hadamard_order (m * Z.pos n).
Proof. intros (A & HA) (B & HB). apply (order_of (kronecker_Hadamard m (Z.pos n) A B eq_refl HA HB)). Qed.

(* An order together with its proof, so that such orders can be listed. *)
Inductive known_order : Type := known : forall {N}, Hadamard_order N -> known_order.

(* Each of 4, 8, ... up to the bound is one of the known orders or one of the exceptions. *)
Definition coverage_test (bound : Z) (orders : list known_order) (exceptions : list Z) : bool :=
  forallb (fun i =>
    let N := 4 * (i + 1) in
    existsb (fun '(@known M _) => M =? N) orders || existsb (Z.eqb N) exceptions) (range (bound / 4)).

Theorem orders_by_test bound orders exceptions : coverage_test bound orders exceptions = true ->
  forall k, 1 <= k -> 4 * k <= bound -> ~ In (4 * k) exceptions -> exists H : matrix, Hadamard (4 * k) H.
Proof.
  intros T k Hk Hbound Hother.
  assert (k <= bound / 4) by (apply Z.div_le_lower_bound; lia).
  apply forallb_range with (i := k - 1) in T; [| lia].
  cbv zeta in T. rewrite Z.sub_add, orb_true_iff, !existsb_exists in T.
  destruct T as [([M proof] & _ & E) | (M & listed & E)]; apply Z.eqb_eq in E; subst M.
  - exact proof.
  - contradiction.
Qed.

Corollary all_orders_by_test bound orders : coverage_test bound orders [] = true ->
  forall k, 1 <= k -> 4 * k <= bound -> exists H : matrix, Hadamard (4 * k) H.
Proof. intros T k Hk Hbound. apply (orders_by_test bound orders [] T k Hk Hbound), in_nil. Qed.

(** * Kronecker products *)

(* The Kronecker product of A and B, where B has the order n. *)
Definition kronecker (n : Z) (A B : matrix) : matrix := fun r s =>
  A (r / n) (s / n) * B (r mod n) (s mod n).

Lemma kronecker_product m n A B r s : 0 <= m -> 0 < n ->
  product (m * n) (kronecker n A B) (kronecker n A B) r s =
  product m A A (r / n) (s / n) * product n B B (r mod n) (s mod n).
Proof.
  intros Hm Hn. unfold product, kronecker.
  rewrite (sum_blocks m n (fun i g => A (r / n) i * B (r mod n) g * (A (s / n) i * B (s mod n) g))) by lia.
  rewrite Z.mul_comm, <- sum_scale. apply sum_ext. intros i _.
  rewrite Z.mul_comm, <- sum_scale. apply sum_ext. intros g _. ring.
Qed.

Theorem kronecker_Hadamard m n A B : 0 < n ->
  Hadamard m A -> Hadamard n B -> Hadamard (m * n) (kronecker n A B).
Proof.
  intros Hn HA HB r s Hr Hs.
  destruct (HA (r / n) (s / n)) as (signA & productA); [apply quotient_bound; assumption .. |].
  destruct (HB (r mod n) (s mod n)) as (signB & productB); [apply Z.mod_pos_bound, Hn .. |].
  split; [unfold kronecker; destruct signA as [-> | ->]; lia |].
  etransitivity; [apply (kronecker_product m n); nia |].
  unfold product. rewrite productA, productB, (eqb_by_parts n r s Hn).
  destruct (r / n =? s / n), (r mod n =? s mod n); cbn [andb]; ring.
Qed.

Theorem kronecker_symmetric m n A B : 0 < n ->
  symmetric m A -> symmetric n B -> symmetric (m * n) (kronecker n A B).
Proof.
  intros Hn HA HB r s Hr Hs. unfold kronecker.
  f_equal; [apply HA | apply HB]; auto using quotient_bound, Z.mod_pos_bound.
Qed.

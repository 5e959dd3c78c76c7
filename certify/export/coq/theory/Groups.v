(** * Products of cyclic groups

    The group Z_m1 x ... x Z_mk is the list [m1; ...; mk]. An element is given by a vector of integers,
    which need not be reduced, so that the group laws are those of Z. *)

Definition group : Type := list positive.
Definition vector : Type := nat -> Z.

Definition coordinates (xs : list Z) : vector := fun i => nth i xs 0.
Definition origin : vector := fun _ => 0.
Definition add (g h : vector) : vector := fun i => g i + h i.
Definition sub (g h : vector) : vector := fun i => g i - h i.
Definition scale (e : Z) (g : vector) : vector := fun i => e * g i.

(* Put a coordinate in front of a vector, and take the first one off. *)
Definition push (x : Z) (g : vector) : vector := fun i => match i with O => x | S j => g j end.
Definition pop (g : vector) : vector := fun i => g (S i).

Fixpoint size (G : group) : Z :=
  match G with [] => 1 | m :: G' => Z.pos m * size G' end.

(* The position of an element in row-major order, and the element at a position. *)
Fixpoint position (G : group) (g : vector) : Z :=
  match G with [] => 0 | m :: G' => (g O mod Z.pos m) * size G' + position G' (pop g) end.
Fixpoint element (G : group) (p : Z) : vector :=
  match G with [] => origin | _ :: G' => push (p / size G') (element G' (p mod size G')) end.

Definition elements (G : group) : list vector := map (element G) (range (size G)).
Definition group_sum (G : group) (f : vector -> Z) : Z := sum (size G) (fun p => f (element G p)).

(** ** Vectors that give the same element *)

Definition congruent (G : group) (g h : vector) : Prop := forall i, (Z.pos (nth i G 1%positive) | g i - h i).

(* f is a function on the group. *)
Definition well_defined {T} (G : group) (f : vector -> T) : Prop := forall g h, congruent G g h -> f g = f h.

Ltac unfold_vectors := unfold add, sub, scale, origin in *.

(* Prove that two vectors are congruent because they are equal. *)
Ltac equal_vectors := intros ?; exists 0; unfold_vectors; lia.

(* Prove a congruence whose difference is e times that of the congruence C. *)
Ltac times_congruence e C :=
  let i := fresh "i" in let q := fresh "q" in
  intros i; destruct (C i) as [q ?]; exists (e * q); unfold_vectors; lia.

Lemma congruent_refl G g : congruent G g g.
Proof. equal_vectors. Qed.

Lemma congruent_nil g h : congruent [] g h.
Proof. intros [| i]; apply Z.divide_1_l. Qed.

Lemma congruent_cons m G g h :
  congruent (m :: G) g h <-> (Z.pos m | g O - h O) /\ congruent G (pop g) (pop h).
Proof.
  split; [intros C; split; [apply (C O) | intros i; apply (C (S i))] |].
  intros (first & others) [| i]; [apply first | apply others].
Qed.

Lemma congruent_push m G x g h : congruent G g h -> congruent (m :: G) (push x g) (push x h).
Proof. intros C. apply congruent_cons. split; [exists 0; apply Z.sub_diag | exact C]. Qed.

Lemma same_remainder m x y : x mod Z.pos m = y mod Z.pos m <-> (Z.pos m | x - y).
Proof.
  split.
  - intros E. exists (x / Z.pos m - y / Z.pos m). rewrite !Z.mod_eq in E; lia.
  - intros (q & E). replace x with (y + q * Z.pos m) by lia. apply Z.mod_add. lia.
Qed.

(** ** Positions *)

Lemma size_positive G : 0 < size G.
Proof. induction G; cbn [size]; lia. Qed.

Lemma position_bound G g : 0 <= position G g < size G.
Proof.
  revert g. induction G as [| m G IH]; intros g; cbn [position size]; [lia |].
  pose proof (IH (pop g)). pose proof (Z.mod_pos_bound (g O) (Z.pos m) eq_refl). nia.
Qed.

Lemma same_position G g h : position G g = position G h <-> congruent G g h.
Proof.
  revert g h. induction G as [| m G IH]; intros g h; cbn [position].
  - split; auto using congruent_nil.
  - rewrite congruent_cons, <- IH, <- same_remainder. split; [| intros (-> & ->); reflexivity].
    rewrite !(Z.mul_comm _ (size G)). apply Z.div_mod_unique; left; apply position_bound.
Qed.

Lemma position_element G p : 0 <= p < size G -> position G (element G p) = p.
Proof.
  revert p. induction G as [| m G IH]; cbn [size]; intros p Hp; [cbn; lia |].
  pose proof (size_positive G) as Hsize.
  change ((p / size G) mod Z.pos m * size G + position G (element G (p mod size G)) = p).
  rewrite IH, Z.mod_small by auto using Z.mod_pos_bound, quotient_bound. rewrite Z.mod_eq; lia.
Qed.

Lemma element_position G g : congruent G (element G (position G g)) g.
Proof. apply same_position, position_element, position_bound. Qed.

(** ** A sum over the group does not change under a shift *)

Lemma group_sum_cons m G f :
  group_sum (m :: G) f = sum (Z.pos m) (fun x => group_sum G (fun g => f (push x g))).
Proof.
  apply (sum_blocks (Z.pos m) (size G) (fun x p => f (push x (element G p)))); [lia | apply size_positive].
Qed.

Lemma group_sum_shift G f a : well_defined G f -> group_sum G (fun g => f (add g a)) = group_sum G f.
Proof.
  revert f a. induction G as [| m G IH]; intros f a Hf.
  - apply sum_ext. intros p _. apply Hf, congruent_nil.
  - rewrite !group_sum_cons, <- (sum_shift _ (fun x => group_sum G (fun g => f (push x g))) (a O)); [| lia |].
    + apply sum_ext. intros x _. rewrite <- (IH (fun g => f (push (x + a O) g)) (pop a)).
      * apply sum_ext. intros p _. apply Hf. intros [| i]; exists 0; apply Z.sub_diag.
      * intros g h C. apply Hf, congruent_push, C.
    + intros x. apply sum_ext. intros p _. apply Hf, congruent_cons.
      split; [exists 1; cbn [push]; ring | apply congruent_refl].
Qed.

(** ** The shifts of a function, as Coq computes them *)

(* [shifts G f a rest] lists f (g + a) for all g, and then [rest]. The values of f are worked out once,
   before a is given; each shift only rotates lists of them. *)
Fixpoint shifts {T} (G : group) (f : vector -> T) : vector -> list T -> list T :=
  match G with
  | [] => let value := f origin in fun _ rest => value :: rest
  | m :: G' =>
      let slices := map (fun x => shifts G' (fun g => f (push x g))) (range (Z.pos m)) in
      fun a rest =>
        let a' := pop a in
        fold_right (fun slice later => slice a' later) rest (rotate (Z.to_nat (a O mod Z.pos m)) slices)
  end.

Lemma fold_slices {S T} (slice : S -> vector -> list T -> list T) (values : S -> list T) a rest xs :
  (forall x later, slice x a later = values x ++ later) ->
  fold_right (fun slice later => slice a later) rest (map slice xs) = concat (map values xs) ++ rest.
Proof.
  intros E. induction xs as [| x xs IH]; cbn [map fold_right concat]; [reflexivity |].
  rewrite E, IH. apply app_assoc.
Qed.

Lemma shifts_table {T} G (f : vector -> T) a rest : well_defined G f ->
  shifts G f a rest = map (fun p => f (add (element G p) a)) (range (size G)) ++ rest.
Proof.
  revert f a rest. induction G as [| m G IH]; intros f a rest Hf.
  - apply (f_equal (fun value => value :: rest)), Hf, congruent_nil.
  - cbn [shifts size element]. rewrite rotate_table by (apply Z.mod_pos_bound; lia).
    rewrite (table_blocks (fun x p => f (add (push x (element G p)) a))) by (apply size_positive || lia).
    apply fold_slices. intros x later. rewrite IH by (intros g h C; apply Hf, congruent_push, C).
    f_equal. apply map_ext. intros p. apply Hf, congruent_cons. split; [| apply congruent_refl].
    apply same_remainder. unfold add. cbn [push]. rewrite Z.mod_mod, Z.add_mod_idemp_r by lia. reflexivity.
Qed.

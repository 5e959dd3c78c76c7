(** * Sequences from subsets of Z_n *)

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

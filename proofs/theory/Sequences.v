(** * Lists as sequences and as matrices *)

(* A list as a sequence, and a list of rows as a matrix. *)
Definition entry (a : list Z) (g : Z) : Z := nth (Z.to_nat g) a 0.
Definition of_rows (rows : list (list Z)) : matrix := fun i => entry (nth (Z.to_nat i) rows []).

(** * Hadamard matrices *)

(* Only the standard library is used. Rocq 9 has a new name for it, and warns about the old one. *)
Local Set Warnings "-deprecated".
From Coq Require Import ZArith List Lia Bool.
Local Set Warnings "default".
Import ListNotations.
Local Open Scope Z_scope.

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

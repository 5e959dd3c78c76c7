(** * Skew and symmetric matrices *)

(* H + H' = 2 I *)
Definition skew (N : Z) (H : matrix) : Prop :=
  forall i j, 0 <= i < N -> 0 <= j < N -> H i j + H j i = (if i =? j then 2 else 0).

(* H = H' *)
Definition symmetric (N : Z) (H : matrix) : Prop :=
  forall i j, 0 <= i < N -> 0 <= j < N -> H i j = H j i.

(* One test serves for both: they say that H + e H' = (1 + e) I, with e = 1 and with e = -1. *)
Definition mirrored (e N : Z) (H : matrix) : Prop :=
  forall i j, 0 <= i < N -> 0 <= j < N -> H i j + e * H j i = (if i =? j then 1 + e else 0).

Lemma mirrored_skew N H : mirrored 1 N H -> skew N H.
Proof. intros E i j Hi Hj. specialize (E i j Hi Hj). destruct (i =? j); lia. Qed.

Lemma mirrored_symmetric N H : mirrored (-1) N H -> symmetric N H.
Proof. intros E i j Hi Hj. specialize (E i j Hi Hj). destruct (i =? j); lia. Qed.

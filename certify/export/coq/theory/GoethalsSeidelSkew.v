(** * Skew matrices from the Goethals-Seidel array *)

(* The blocks off the diagonal are symmetric and stand opposite their negatives, so only A matters. *)
Theorem goethals_seidel_skew n rho a b c d : 0 < n ->
  skew n (circulant n a) -> skew (4 * n) (goethals_seidel n rho a b c d).
Proof.
  intros Hn HA r s Hr Hs. unfold goethals_seidel.
  pose proof (block_index n r Hn Hr) as Hi. pose proof (block_index n s Hn Hs) as Hj.
  specialize (HA _ _ (Z.mod_pos_bound r n Hn) (Z.mod_pos_bound s n Hn)).
  rewrite (eqb_by_parts n r s) by exact Hn.
  set (g := r mod n) in *. set (h := s mod n) in *.
  destruct (four_cases _ Hi) as [-> | [-> | [-> | ->]]];
    destruct (four_cases _ Hj) as [-> | [-> | [-> | ->]]];
    look_up_blocks; cbn [Z.eqb Pos.eqb andb]; try exact HA;
    unfold neg, times_R, transpose, circulant;
    replace (rho - g - h) with (rho - h - g) by ring;
    replace (h - (rho - g)) with (g - (rho - h)) by ring; ring.
Qed.

Theorem bordered_skew n corner top_strip left_strip M : 0 < n ->
  skew 4 corner -> (forall i j, 0 <= i < 4 -> 0 <= j < 4 -> top_strip i j + left_strip j i = 0) ->
  skew (4 * n) M -> skew (4 + 4 * n) (bordered n corner top_strip left_strip M).
Proof.
  intros Hn Hcorner Hstrips HM r s Hr Hs. unfold bordered.
  destruct (Z.ltb_spec r 4), (Z.ltb_spec s 4).
  - apply Hcorner; lia.
  - rewrite (proj2 (Z.eqb_neq r s)) by lia. apply Hstrips; [| apply block_index]; lia.
  - rewrite (proj2 (Z.eqb_neq r s)), Z.add_comm by lia. apply Hstrips; [| apply block_index]; lia.
  - rewrite HM by lia. destruct (Z.eqb_spec r s), (Z.eqb_spec (r - 4) (s - 4)); lia.
Qed.

(** ** Their hypotheses as tests that Coq can run *)

Definition skew_type_test (n : Z) (a : list Z) : bool :=
  (0 <? n) && forallb (fun g => entry a g + entry a (- g mod n) =? (if g =? 0 then 2 else 0)) (range n).

Lemma skew_type_test_sound n a : skew_type_test n a = true -> 0 < n /\ skew n (circulant n a).
Proof.
  unfold skew_type_test. rewrite andb_true_iff, Z.ltb_lt. intros (Hn & T). split; [exact Hn |].
  intros g h Hg Hh. apply forallb_range with (i := (h - g) mod n) in T; [| apply Z.mod_pos_bound, Hn].
  rewrite Z.eqb_eq, <- (Z.sub_0_l (_ mod n)), Zminus_mod_idemp_r in T.
  unfold circulant. replace (g - h) with (0 - (h - g)) by ring. rewrite T.
  destruct (Z.le_gt_cases g h); [| rewrite <- (Z.mod_add _ 1) by lia]; rewrite Z.mod_small by lia;
    destruct (Z.eqb_spec g h), (Z.eqb_spec (h - g) 0), (Z.eqb_spec (h - g + 1 * n) 0); lia.
Qed.

Corollary goethals_seidel_skew_by_test n rho a b c d :
  skew_type_test n a = true -> skew (4 * n) (goethals_seidel n rho a b c d).
Proof. intros T. apply goethals_seidel_skew; apply (skew_type_test_sound n a T). Qed.

Definition skew_border_test (corner top_strip left_strip : matrix) : bool :=
  forallb (fun i => forallb (fun j =>
    (corner i j + corner j i =? (if i =? j then 2 else 0)) && (top_strip i j + left_strip j i =? 0))
    (range 4)) (range 4).

Corollary bordered_skew_by_test n rho a b c d corner top_strip left_strip :
  skew_type_test n a && skew_border_test corner top_strip left_strip = true ->
  skew (4 + 4 * n) (bordered n corner top_strip left_strip (goethals_seidel n rho a b c d)).
Proof.
  rewrite andb_true_iff. intros (Ta & Tborder).
  apply bordered_skew; [apply (skew_type_test_sound n a Ta) | | | apply goethals_seidel_skew_by_test, Ta];
    intros i j Hi Hj; pose proof (forallb_range _ _ (forallb_range _ _ Tborder i Hi) j Hj) as T;
    cbv beta in T; rewrite andb_true_iff, !Z.eqb_eq in T; apply T.
Qed.

(** * Orthogonal rows, tested four entries at a time

    A row is a list of booleans, with [true] for -1. Two rows of length N are orthogonal if they differ
    in exactly N / 2 places. Coq's machine integers would count these faster, but they rest on axioms.
    So a row is packed into hexadecimal digits, and one case distinction compares two digits. *)

Definition sign (minus : bool) : Z := if minus then -1 else 1.

(** ** Hexadecimal digits *)

Section Digits.
  Import Hexadecimal.

  (* The digit with the bits a, b, c and d, from the top. *)
  Definition digit (a b c d : bool) : uint -> uint :=
    if a
    then if b then if c then if d then Df else De else if d then Dd else Dc
              else if c then if d then Db else Da else if d then D9 else D8
    else if b then if c then if d then D7 else D6 else if d then D5 else D4
              else if c then if d then D3 else D2 else if d then D1 else D0.

  (* Pass the four bits of the first digit, and the other digits, to [next]. *)
  Definition first_digit {T} (x : uint) (none : T) (next : bool -> bool -> bool -> bool -> uint -> T) : T :=
    match x with
    | Nil => none
    | D0 x => next false false false false x | D1 x => next false false false true x
    | D2 x => next false false true  false x | D3 x => next false false true  true x
    | D4 x => next false true  false false x | D5 x => next false true  false true x
    | D6 x => next false true  true  false x | D7 x => next false true  true  true x
    | D8 x => next true  false false false x | D9 x => next true  false false true x
    | Da x => next true  false true  false x | Db x => next true  false true  true x
    | Dc x => next true  true  false false x | Dd x => next true  true  false true x
    | De x => next true  true  true  false x | Df x => next true  true  true  true x
    end.

  Fixpoint pack (xs : list bool) : uint :=
    match xs with
    | a :: b :: c :: d :: rest => digit a b c d (pack rest)
    | [a; b; c] => digit a b c false Nil
    | [a; b] => digit a b false false Nil
    | [a] => digit a false false false Nil
    | [] => Nil
    end.
End Digits.

(** ** The number of places in which two rows differ *)

(* Go on with one difference fewer to find, if the bits a and b differ. *)
Definition count_down (a b : bool) (next : nat -> bool) (k : nat) : bool :=
  if xorb a b then match k with O => false | S fewer => next fewer end else next k.

Definition is_zero (k : nat) : bool := match k with O => true | S _ => false end.

(* The rows differ in exactly k places. *)
Fixpoint differ (xs ys : list bool) (k : nat) : bool :=
  match xs, ys with
  | a :: xs', b :: ys' => count_down a b (differ xs' ys') k
  | _, _ => is_zero k
  end.

(* The same for packed rows. [Eval] works out the 16 x 16 cases once, here. *)
Definition differ_packed : Hexadecimal.uint -> Hexadecimal.uint -> nat -> bool :=
  Eval cbv beta iota delta [first_digit count_down xorb negb] in
  fix compare x y k :=
    first_digit x (is_zero k) (fun a b c d x' =>
    first_digit y (is_zero k) (fun a' b' c' d' y' =>
      count_down a a' (count_down b b' (count_down c c' (count_down d d' (compare x' y')))) k)).

Lemma differ_digits a b c d a' b' c' d' x y k :
  differ_packed (digit a b c d x) (digit a' b' c' d' y) k =
  count_down a a' (count_down b b' (count_down c c' (count_down d d' (differ_packed x y)))) k.
Proof. destruct a, b, c, d, a', b', c', d'; exact eq_refl. Qed.

Lemma count_down_ext a b f g : (forall k, f k = g k) -> forall k, count_down a b f k = count_down a b g k.
Proof. intros E k. unfold count_down. destruct (xorb a b), k; auto. Qed.

Lemma differ_pack {T} (f g : T -> bool) : forall places k,
  differ_packed (pack (map f places)) (pack (map g places)) k = differ (map f places) (map g places) k.
Proof.
  fix IH 1. intros [| p1 [| p2 [| p3 [| p4 rest]]]] k; cbn [map pack differ]; [reflexivity | ..];
    rewrite differ_digits; [reflexivity .. |].
  do 4 (apply count_down_ext; clear k; intros k). apply IH.
Qed.

Lemma differ_product {T} (f g : T -> bool) places k : differ (map f places) (map g places) k = true ->
  fold_right Z.add 0 (map (fun p => sign (f p) * sign (g p)) places) =
  fold_right Z.add 0 (map (fun _ => 1) places) - 2 * Z.of_nat k.
Proof.
  revert k. induction places as [| p rest IH]; intros k; cbn [map differ fold_right].
  - destruct k; [reflexivity | discriminate].
  - destruct (f p), (g p), k; cbn [count_down xorb negb sign]; try discriminate;
      intros D; rewrite (IH _ D); lia.
Qed.

(** ** The test *)

(* Half of N is worked out once, and not again for each pair of rows. *)
Definition orthogonal_test (N : Z) : Hexadecimal.uint -> Hexadecimal.uint -> bool :=
  let half := Z.to_nat (N / 2) in
  if 2 * Z.of_nat half =? N then fun x y => differ_packed x y half else fun _ _ => false.

Theorem orthogonal_test_sound N f g :
  orthogonal_test N (pack (map f (range N))) (pack (map g (range N))) = true ->
  sum N (fun k => sign (f k) * sign (g k)) = 0.
Proof.
  unfold orthogonal_test.
  destruct (Z.eqb_spec (2 * Z.of_nat (Z.to_nat (N / 2))) N) as [E |]; [| discriminate].
  rewrite differ_pack. intros D. unfold sum. rewrite (differ_product _ _ _ _ D).
  fold (sum N (fun _ => 1)). rewrite sum_constant; lia.
Qed.

Lemma sign_is_sign minus : is_sign (sign minus).
Proof. destruct minus; [right | left]; reflexivity. Qed.

Lemma sign_squares N f : 0 <= N -> sum N (fun k => sign (f k) * sign (f k)) = N.
Proof.
  intros HN. rewrite (sum_ext _ _ (fun _ => 1)), sum_constant; [ring | exact HN |].
  intros k _. destruct (f k); reflexivity.
Qed.

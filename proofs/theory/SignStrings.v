(** * Sequences written with + and - *)

Local Set Warnings "-deprecated".
From Coq Require String.
Local Set Warnings "default".
Import String.StringSyntax.
Delimit Scope string_scope with string.

(* The sequence that a string spells. A long string is given as a list of its lines. *)
Definition signs (text : String.string) : list Z :=
  map (fun c => match c with Byte.x2d (* - *) => -1 | _ => 1 end) (String.list_byte_of_string text).
Definition sign_lines (lines : list String.string) : list Z := flat_map signs lines.

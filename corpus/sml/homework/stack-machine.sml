datatype token = Number of int | Operator of int * int -> int
exception BadWord of string and Underflow

fun token "+" = Operator op +
  | token "-" = Operator op -
  | token "*" = Operator op *
  | token "/" = Operator op div
  | token word =
      case Int.fromString word of SOME n => Number n | NONE => raise BadWord word

fun step (Number n, stack) = n :: stack
  | step (Operator f, b :: a :: stack) = f (a, b) :: stack
  | step _ = raise Underflow

val calculate = hd o foldl step [] o map token o String.tokens Char.isSpace

fun reply text =
  Int.toString (calculate text)
  handle BadWord w => "what is " ^ w ^ "?"
       | Div => "division by zero"
       | other => exnMessage other

type 'a parser = char list -> ('a * char list) option
infix 1 >>=
infixr 0 ||

fun return x : 'a parser = fn input => SOME (x, input)

fun (p >>= f) input =
  case p input of NONE => NONE | SOME (x, rest) => f x rest

fun (p || q) input = case p input of NONE => q input | found => found

fun satisfy ok (c :: cs) = if ok c then SOME (c, cs) else NONE
  | satisfy _ [] = NONE

fun many p input = (p >>= (fn x => many p >>= (fn xs => return (x :: xs))) || return []) input

val number : int parser =
  many (satisfy Char.isDigit)
  >>= (return o foldl (fn (d, n) => 10 * n + ord d - ord #"0") 0)

fun parse (p : 'a parser) = Option.map #1 o p o explode

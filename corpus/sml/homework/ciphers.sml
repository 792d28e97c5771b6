local
  val base = ord #"a"
  fun index c = ord (Char.toLower c) - base
in
  fun shift k c = if Char.isAlpha c then chr (base + (index c + k) mod 26) else c
  fun vigenere key text =
    let fun at i = shift (index (String.sub (key, i mod size key))) (String.sub (text, i))
    in implode (List.tabulate (size text, at)) end
end

val rot13 = String.map (shift 13)

fun runLengths [] = []
  | runLengths (x :: xs) =
      case runLengths xs of
        all as (n, y) :: rest => if x = y then (n + 1, y) :: rest else (1, x) :: all
      | [] => [(1, x)]

fun expand runs = List.concat (map (fn (n, x) => List.tabulate (n, fn _ => x)) runs)

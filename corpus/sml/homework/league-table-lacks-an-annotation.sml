(* A result is (team, goals for, goals against). *)
fun points (r : string * int * int) =
  if #2 r > #3 r then 3 else if #2 r = #3 r then 1 else 0

fun totalPoints (results : (string * int * int) list) =
  if null results then 0 else points (hd results) + totalPoints (tl results)

fun goalDifference results =
  if null results then 0
  else #2 (hd results) - #3 (hd results) + goalDifference (tl results)

val test = totalPoints [("City", 2, 0), ("City", 1, 1)] = 4

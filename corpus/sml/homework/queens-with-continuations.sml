fun safe (column, placed) =
  let
    fun check (_, []) = true
      | check (d, c :: cs) = c <> column andalso abs (c - column) <> d andalso check (d + 1, cs)
  in check (1, placed) end

fun solve n succeed fail =
  let
    fun try (column, placed, backtrack) =
      if length placed = n then succeed placed
      else if column > n then backtrack ()
      else if safe (column, placed) then
        try (1, column :: placed, fn () => try (column + 1, placed, backtrack))
      else try (column + 1, placed, backtrack)
  in try (1, [], fail) end

val board = solve 6 SOME (fn () => NONE)
val possible = solve 3 (fn _ => true) (fn () => false)

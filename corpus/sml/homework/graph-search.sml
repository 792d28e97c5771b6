fun successors edges v = List.mapPartial (fn (a, b) => if a = v then SOME b else NONE) edges

fun seen (v, vs) = List.exists (fn w => w = v) vs

fun depthFirst next start =
  let fun visit (v, done) = if seen (v, done) then done else foldl visit (v :: done) (next v)
  in rev (visit (start, [])) end

fun shortestPath next isGoal start =
  let
    fun search [] = NONE
      | search ([] :: rest) = search rest
      | search ((path as v :: _) :: rest) =
          if isGoal v then SOME (rev path)
          else search (rest @ map (fn w => w :: path) (next v))
  in search [[start]] end

val roads = [(#"a", #"b"), (#"b", #"c"), (#"a", #"d")]
val route = shortestPath (successors roads) (fn v => v = #"c") #"a"

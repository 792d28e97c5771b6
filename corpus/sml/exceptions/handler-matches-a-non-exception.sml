val n = 1 handle NONE => 2

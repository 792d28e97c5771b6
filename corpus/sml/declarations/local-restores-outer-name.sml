val step = "outer"
local val step = 2 in fun skip n = n + step end
val after = step

datatype json = Num of real | Obj of member list
withtype member = string * json
fun members (Obj ms) = ms | members _ = []
val pi : member = ("pi", Num 3.14)

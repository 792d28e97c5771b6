datatype stream = Done | More of unit -> stream
fun finished s = s = Done

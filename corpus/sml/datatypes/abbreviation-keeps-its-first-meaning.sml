type id = int
type ids = id list
type id = string
val old : ids = [1]
val new : id = "one"

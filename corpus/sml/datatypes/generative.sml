datatype coin = Heads | Tails
fun flip Heads = Tails | flip Tails = Heads
datatype coin = Heads | Tails
val result = flip Heads

datatype light = Red | Amber | Green
fun next Red = Green | next Green = Amber | next Amber = Red
val stopped = next Amber = Red

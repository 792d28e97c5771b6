datatype $ = Dollars of int
fun cents (Dollars n) = 100 * n

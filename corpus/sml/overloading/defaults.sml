fun add (a, b) = a + b
fun less (a, b) = a < b
fun negate x = ~ x
fun size x = abs x
fun quotient (a, b) = a div b
fun ratio (a, b) = a / b

datatype rational = // of int * int
infix 7 //

fun gcd (a, 0) = abs a
  | gcd (a, b) = gcd (b, a mod b)

fun reduce (_ // 0) = raise Div
  | reduce (n // d) = let val g = gcd (n, d) * Int.sign d in (n div g) // (d div g) end

infix 6 ++
infix 7 **
fun (a // b) ++ (c // d) = reduce ((a * d + c * b) // (b * d))
fun (a // b) ** (c // d) = reduce ((a * c) // (b * d))

fun toReal (n // d) = real n / real d
fun harmonic n = foldl op ++ (0 // 1) (List.tabulate (n, fn i => 1 // (i + 1)))

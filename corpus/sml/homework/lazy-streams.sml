datatype 'a stream = Cons of 'a * (unit -> 'a stream)

fun from n = Cons (n, fn () => from (n + 1))
fun iterate f x = Cons (x, fn () => iterate f (f x))

fun take (0, _) = []
  | take (n, Cons (x, rest)) = x :: take (n - 1, rest ())

fun keep p (Cons (x, rest)) =
  if p x then Cons (x, fn () => keep p (rest ())) else keep p (rest ())

fun zipWith f (Cons (a, ra), Cons (b, rb)) = Cons (f (a, b), fn () => zipWith f (ra (), rb ()))

fun sieve (Cons (p, rest)) = Cons (p, fn () => sieve (keep (fn n => n mod p <> 0) (rest ())))

val primes = sieve (from 2)
val halves = take (5, iterate (fn x => x / 2.0) 1.0)

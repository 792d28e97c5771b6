(* Coefficients, lowest power first. *)
fun padd (p, []) = p
  | padd ([], q) = q
  | padd ((a : real) :: p, b :: q) = (a + b) :: padd (p, q);

fun scale k = map (fn c : real => k * c);

fun pmul ([], _) = []
  | pmul (a :: p, q) = padd (scale a q, 0.0 :: pmul (p, q));

fun evaluate p x = foldr (fn (c, acc) => c + x * acc) 0.0 p;

fun derivative [] = []
  | derivative (_ :: cs) =
      ListPair.map (fn (c, n) => c * real n) (cs, List.tabulate (length cs, fn i => i + 1));

fun newton (p, x, 0) = x
  | newton (p, x, steps) = newton (p, x - evaluate p x / evaluate (derivative p) x, steps - 1);

newton ([~2.0, 0.0, 1.0], 1.0, 6);

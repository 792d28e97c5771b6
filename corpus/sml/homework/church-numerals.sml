fun zero f x = x;
fun succ n f x = f (n f x);
fun plus m n f x = m f (n f x);
fun times m n f = m (n f);
fun toInt n = n (fn k => k + 1) 0;
fun fromInt 0 = zero
  | fromInt k = succ (fromInt (k - 1));
fun pair a b select = select a b;
fun first p = p (fn a => fn _ => a);
toInt (times (fromInt 3) (succ (succ zero)));

fun dedupe (x :: (rest as y :: _)) = if x = y then dedupe rest else x :: dedupe rest
  | dedupe short = short
fun keep (whole : int * bool as (n, _)) = (whole, n)

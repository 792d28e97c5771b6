datatype colour = R | B
datatype 'a set = E | T of colour * 'a set * 'a * 'a set

fun balance (B, T (R, T (R, a, x, b), y, c), z, d) = T (R, T (B, a, x, b), y, T (B, c, z, d))
  | balance (B, T (R, a, x, T (R, b, y, c)), z, d) = T (R, T (B, a, x, b), y, T (B, c, z, d))
  | balance (B, a, x, T (R, T (R, b, y, c), z, d)) = T (R, T (B, a, x, b), y, T (B, c, z, d))
  | balance (B, a, x, T (R, b, y, T (R, c, z, d))) = T (R, T (B, a, x, b), y, T (B, c, z, d))
  | balance node = T node

fun add (x, s) =
  let
    fun go E = T (R, E, x, E)
      | go (t as T (c, l, y, r)) =
          if x < y then balance (c, go l, y, r)
          else if x > y then balance (c, l, y, go r)
          else t
    val T (_, l, y, r) = go s
  in T (B, l, y, r) end

fun blackHeight E = 1
  | blackHeight (T (c, l, _, _)) = blackHeight l + (if c = B then 1 else 0)

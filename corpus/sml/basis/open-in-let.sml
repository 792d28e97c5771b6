fun bigger (a, b) = let open Real in if a < b then b else a + 0.0 end
fun sum (a, b) = a + b
local open Char in val digit = isDigit end

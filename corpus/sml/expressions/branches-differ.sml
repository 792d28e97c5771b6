fun parity n = if n mod 2 = 0 then "even" else false

main = if 1 then 2 else 3

fun count b = 1 + if b then 1 else 0

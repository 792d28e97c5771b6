main = if True then 0 else []

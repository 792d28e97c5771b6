main = if True then 1

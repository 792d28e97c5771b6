main = (1 + )

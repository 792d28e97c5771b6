main = let loop = \n -> loop n in 0

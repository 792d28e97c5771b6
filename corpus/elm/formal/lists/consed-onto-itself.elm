main = \xs -> (::) xs xs

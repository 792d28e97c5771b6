main = (==) True False

count = foldl (\total -> \flag -> if flag then (+) total 1 else total) 0;
main = count [True]

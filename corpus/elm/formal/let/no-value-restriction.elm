main = let rev = foldl (::) [] in (rev [1], rev [[True]])

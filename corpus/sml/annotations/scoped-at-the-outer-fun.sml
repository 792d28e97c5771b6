fun outer (x : 'a) = let val id : 'a -> 'a = fn z => z in id "text" end

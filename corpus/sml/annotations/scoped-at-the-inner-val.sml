val pair = let val id : 'a -> 'a = fn z => z in (id 1, id "a") end

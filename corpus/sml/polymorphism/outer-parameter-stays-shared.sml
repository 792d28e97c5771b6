fun tagBoth t = let fun tag x = (t, x) in (tag 1, tag "s") end

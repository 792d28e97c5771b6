val uses = let fun wrap x = [x] in (wrap 1, wrap "a", wrap (wrap ())) end

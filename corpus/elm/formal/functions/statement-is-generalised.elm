wrap = \x -> [x];
main = (wrap 1, wrap wrap)

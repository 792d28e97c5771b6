fun pick (a : 'a, b : 'b) = if true then a else b

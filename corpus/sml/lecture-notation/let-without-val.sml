let x = 5 in x + 3 end

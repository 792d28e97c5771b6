let x = true in x + 3 end

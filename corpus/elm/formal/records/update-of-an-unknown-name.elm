main = { model | count = 1 }

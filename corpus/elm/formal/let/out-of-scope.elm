main = (let v = 1 in v, v)

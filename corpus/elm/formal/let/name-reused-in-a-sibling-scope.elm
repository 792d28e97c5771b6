main = (let v = 1 in v, let v = True in v)

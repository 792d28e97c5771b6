getX = \r -> r.x;
main = (getX { x = 1 }, getX { x = True, y = 2 })

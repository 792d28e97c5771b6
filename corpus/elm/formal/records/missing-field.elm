point = { x = 1, y = 2 };
main = point.z

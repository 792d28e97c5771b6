point = { x = 1 };
main = { point | y = 2 }

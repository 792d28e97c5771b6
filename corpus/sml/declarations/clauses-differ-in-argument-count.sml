fun pick 0 y = y
  | pick x = fn y => x

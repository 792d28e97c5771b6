fun total [] = 0
  | totl (x :: _) = x

fun f 0 = case 1 of _ => 1
  | f n = 2

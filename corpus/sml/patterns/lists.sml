fun shape [] = 0
  | shape [_] = 1
  | shape [_, _] = 2
  | shape (_ :: _ :: _ :: nil) = 3
  | shape (op :: (_, rest)) = 1 + shape rest

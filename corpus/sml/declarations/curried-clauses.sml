fun zipWith f (x :: xs) (y :: ys) = f x y :: zipWith f xs ys
  | zipWith _ _ _ = []

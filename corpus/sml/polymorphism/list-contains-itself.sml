fun grow xs = xs :: xs

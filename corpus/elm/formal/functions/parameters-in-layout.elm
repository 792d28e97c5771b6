flip f x y =
    f y x


twice f =
    f >> f


main =
    twice (flip (-) 1)

inside low high n =
    low < n + 1 && n * 2 // 3 - 1 < high || n == 0


main =
    1 + 2 :: 3 * 4 :: []

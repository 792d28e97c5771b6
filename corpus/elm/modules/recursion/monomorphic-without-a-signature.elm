module MonomorphicWithoutASignature exposing (..)

count x = if x == x then 0 else count 'c' + count "s"

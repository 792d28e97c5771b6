module BlocksOpenOnTheSameLine exposing (..)

sum =
  let a = 1
      b = 2 in a + b

name n = case n of 1 -> "one"
                   _ -> "many"

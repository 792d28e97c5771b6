module TrailingComma exposing (..)

primes = [ 2, 3, 5, ]

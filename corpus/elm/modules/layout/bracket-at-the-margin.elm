module BracketAtTheMargin exposing (..)

primes = [
    2, 3, 5
]

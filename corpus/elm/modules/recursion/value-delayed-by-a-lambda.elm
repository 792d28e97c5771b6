module ValueDelayedByALambda exposing (..)

type Stream a = Stream a (() -> Stream a)

ones = Stream 1 (\_ -> ones)
forever x = forever x

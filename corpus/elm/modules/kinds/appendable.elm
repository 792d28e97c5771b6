module Appendable exposing (..)

double x = x ++ x
shout s = s ++ "!"
snoc xs x = xs ++ [ x ]

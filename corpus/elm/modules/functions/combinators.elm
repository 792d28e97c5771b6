module Combinators exposing (..)

flip f a b = f b a
curry f a b = f ( a, b )
uncurry f ( a, b ) = f a b
on combine key = \a b -> combine (key a) (key b)

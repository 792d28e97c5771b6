module Compappend exposing (..)

ordered a b = if a < b then a ++ b else b ++ a
onText = ordered "a" "b"
onLists x = ordered [ x ] []

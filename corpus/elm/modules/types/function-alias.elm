module FunctionAlias exposing (..)

type alias Reducer item state = item -> state -> state

count : Reducer a Int
count _ n = n + 1

length = List.foldl count 0
bare = count

module Inventory.Report exposing (Stock, lookup, unique)

import Array exposing (..)
import Dict as D exposing (Dict)
import Set exposing (Set, insert)

type alias Stock = Dict String Int

lookup : String -> Stock -> Maybe Int
lookup = D.get

unique = List.foldl insert Set.empty
slots = initialize 4 identity |> push 9

module CompappendNeedsComparableElements exposing (..)

ordered a b = if a < b then a ++ b else b
flags = ordered [ True ] []

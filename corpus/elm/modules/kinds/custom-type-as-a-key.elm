module CustomTypeAsAKey exposing (..)

import Dict

type Suit = Hearts | Spades

points = Dict.singleton Hearts 1

module TypeNotExposed exposing (..)

import Dict

ages : Dict String Int
ages = Dict.empty

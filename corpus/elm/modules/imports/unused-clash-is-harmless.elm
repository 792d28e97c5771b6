module UnusedClashIsHarmless exposing (..)

import Array exposing (map)
import List exposing (map, sum)

total = sum << List.map String.length

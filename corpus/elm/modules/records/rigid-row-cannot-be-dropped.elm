module RigidRowCannotBeDropped exposing (..)

reset : { a | x : Int } -> { a | x : Int }
reset _ = { x = 0 }

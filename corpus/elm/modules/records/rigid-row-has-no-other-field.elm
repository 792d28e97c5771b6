module RigidRowHasNoOtherField exposing (..)

sum : { a | x : Int } -> Int
sum p = p.x + p.y

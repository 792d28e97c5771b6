module DeclaredTwice exposing (..)

type Mode = Fast
type alias Mode = String

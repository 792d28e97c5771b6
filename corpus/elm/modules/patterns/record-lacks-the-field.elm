module RecordLacksTheField exposing (..)

name = (\{ title } -> title) { label = "a" }

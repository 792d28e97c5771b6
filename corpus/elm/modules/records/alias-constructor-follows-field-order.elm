module AliasConstructorFollowsFieldOrder exposing (..)

type alias Entry a = { value : a, key : String, hits : Int }
type alias Blank = {}

make = Entry
entries = List.map3 Entry [ 'a' ] [ "k" ] [ 0 ]
blank = Blank

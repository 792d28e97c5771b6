module RecursiveAlias exposing (..)

type alias Comment = { text : String, replies : List Comment }

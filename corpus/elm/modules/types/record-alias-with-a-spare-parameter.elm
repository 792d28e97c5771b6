module RecordAliasWithASpareParameter exposing (..)

type alias Cache key value = { entries : List value }

module AliasMissingAParameter exposing (..)

type alias Pair a = ( a, b )

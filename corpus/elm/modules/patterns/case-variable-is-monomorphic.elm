module CaseVariableIsMonomorphic exposing (..)

both =
    case identity of
        f -> ( f 'c', f "s" )

module NestedAndQualifiedConstructors exposing (..)

flatten value =
    case value of
        Result.Ok (Maybe.Just ( Basics.True, x )) -> [ x ]
        Ok _ -> []
        Err others -> others

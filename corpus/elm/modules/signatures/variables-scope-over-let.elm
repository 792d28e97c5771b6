module VariablesScopeOverLet exposing (..)

pairAll : a -> List b -> List ( a, b )
pairAll key values =
    let
        attach : c -> ( a, c )
        attach value = ( key, value )
    in
    List.map attach values

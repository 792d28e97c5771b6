module DestructuringLetIsPolymorphic exposing (..)

both =
    let
        ( same, { none } ) = ( identity, { none = [] } )
    in
    ( same 'c' :: none, same "s" :: none )

-- A model and the messages that change it.
type Msg
    = Add Int
    | Toggle
    | Replace { count : Int, paused : Bool }


update msg model =
    case msg of
        Add n ->
            { model | count = model.count + n }

        Toggle ->
            { model | paused = not model.paused }

        Replace other ->
            other


main =
    foldl update { count = 0, paused = False } [ Add 2, Toggle ]

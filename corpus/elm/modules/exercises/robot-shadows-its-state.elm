module Robot exposing (simulate)


type alias Robot =
    { at : ( Int, Int ), facing : ( Int, Int ) }


obey : Char -> Robot -> Robot
obey command robot =
    let
        ( x, y ) =
            robot.at

        ( dx, dy ) =
            robot.facing
    in
    case command of
        'L' ->
            { robot | facing = ( -dy, dx ) }

        'R' ->
            { robot | facing = ( dy, -dx ) }

        _ ->
            { robot | at = ( x + dx, y + dy ) }


simulate : String -> Robot -> Robot
simulate commands robot =
    String.foldl (\command robot -> obey command robot) robot commands

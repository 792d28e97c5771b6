module Life exposing (glider, step)

import Set


around ( x, y ) =
    [ -1, 0, 1 ]
        |> List.concatMap (\dx -> List.map (\dy -> ( x + dx, y + dy )) [ -1, 0, 1 ])
        |> List.filter ((/=) ( x, y ))


survives world cell =
    case around cell |> List.filter (\c -> Set.member c world) |> List.length of
        3 ->
            True

        2 ->
            Set.member cell world

        _ ->
            False


step world =
    Set.toList world
        |> List.concatMap around
        |> Set.fromList
        |> Set.filter (survives world)


glider =
    Set.fromList [ ( 1, 0 ), ( 2, 1 ), ( 0, 2 ), ( 1, 2 ), ( 2, 2 ) ]

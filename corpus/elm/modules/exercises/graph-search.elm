module Graph exposing (distances, fromEdges)

import Dict exposing (Dict)
import Set exposing (Set)


type alias Graph node =
    Dict node (Set node)


fromEdges : List ( comparable, comparable ) -> Graph comparable
fromEdges =
    List.foldl
        (\( from, to ) -> Dict.update from (Maybe.withDefault Set.empty >> Set.insert to >> Just))
        Dict.empty


neighbours : comparable -> Graph comparable -> List comparable
neighbours node =
    Dict.get node >> Maybe.map Set.toList >> Maybe.withDefault []


distances : comparable -> Graph comparable -> Dict comparable Int
distances start graph =
    let
        visit queue seen =
            case queue of
                [] ->
                    seen

                ( node, steps ) :: rest ->
                    if Dict.member node seen then
                        visit rest seen

                    else
                        visit
                            (rest ++ List.map (\n -> ( n, steps + 1 )) (neighbours node graph))
                            (Dict.insert node steps seen)
    in
    visit [ ( start, 0 ) ] Dict.empty

module MergeSort exposing (sort, sortBy)


halve list =
    let
        middle =
            List.length list // 2
    in
    ( List.take middle list, List.drop middle list )


merge key left right =
    case ( left, right ) of
        ( x :: xs, y :: ys ) ->
            if key x <= key y then
                x :: merge key xs right

            else
                y :: merge key left ys

        _ ->
            left ++ right


sortBy key list =
    case halve list of
        ( [], short ) ->
            short

        ( front, back ) ->
            merge key (sortBy key front) (sortBy key back)


sort =
    sortBy identity

module NoFloat exposing (..)

isHalf x =
    case x of
        0.5 -> True
        _ -> False

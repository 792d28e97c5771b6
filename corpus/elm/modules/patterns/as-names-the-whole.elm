module AsNamesTheWhole exposing (..)

keep list =
    case list of
        Just _ :: _ as whole -> whole
        _ -> []

older ({ age } as person) = { person | age = age + 1 }

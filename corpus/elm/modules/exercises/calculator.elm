module Calculator exposing (Expr(..), Problem(..), evaluate)

import Dict exposing (Dict)


type Expr
    = Number Float
    | Variable String
    | Sum (List Expr)
    | Divide Expr Expr
    | Let { name : String, value : Expr } Expr


type Problem
    = Unknown String
    | DivisionByZero


traverse : (a -> Result x b) -> List a -> Result x (List b)
traverse f =
    List.foldr (f >> Result.map2 (::)) (Ok [])


evaluate : Dict String Float -> Expr -> Result Problem Float
evaluate env expr =
    case expr of
        Number n ->
            Ok n

        Variable name ->
            Dict.get name env |> Result.fromMaybe (Unknown name)

        Sum terms ->
            traverse (evaluate env) terms |> Result.map List.sum

        Divide top bottom ->
            if evaluate env bottom == Ok 0 then
                Err DivisionByZero

            else
                Result.map2 (/) (evaluate env top) (evaluate env bottom)

        Let { name, value } body ->
            evaluate env value
                |> Result.andThen (\v -> evaluate (Dict.insert name v env) body)

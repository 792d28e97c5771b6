module Combinators exposing (..)


type Parser a
    = Parser (List Char -> Maybe ( a, List Char ))


run (Parser parse) =
    parse


succeed value =
    Parser (\input -> Just ( value, input ))


satisfy test =
    Parser <|
        \input ->
            case input of
                c :: rest ->
                    if test c then
                        Just ( c, rest )

                    else
                        Nothing

                [] ->
                    Nothing


andThen next parser =
    Parser (run parser >> Maybe.andThen (\( value, rest ) -> run (next value) rest))


map f =
    andThen (f >> succeed)


orElse second first =
    Parser
        (\input ->
            case run first input of
                Nothing ->
                    run second input

                found ->
                    found
        )


many item =
    some item |> orElse (succeed [])


some item =
    item |> andThen (\x -> map ((::) x) (many item))


natural =
    some (satisfy Char.isDigit) |> map (String.fromList >> String.toInt)

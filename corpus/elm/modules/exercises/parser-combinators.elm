module Combinators exposing (..)


type Parser a
    = Parser (List Char -> Maybe ( a, List Char ))


run : Parser a -> List Char -> Maybe ( a, List Char )
run (Parser parse) =
    parse


succeed : a -> Parser a
succeed value =
    Parser (\input -> Just ( value, input ))


satisfy : (Char -> Bool) -> Parser Char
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


andThen : (a -> Parser b) -> Parser a -> Parser b
andThen next parser =
    Parser (run parser >> Maybe.andThen (\( value, rest ) -> run (next value) rest))


map : (a -> b) -> Parser a -> Parser b
map f =
    andThen (f >> succeed)


orElse : Parser a -> Parser a -> Parser a
orElse second first =
    Parser
        (\input ->
            case run first input of
                Nothing ->
                    run second input

                found ->
                    found
        )


many : Parser a -> Parser (List a)
many item =
    some item |> orElse (succeed [])


some : Parser a -> Parser (List a)
some item =
    item |> andThen (\x -> map ((::) x) (many item))


natural : Parser (Maybe Int)
natural =
    some (satisfy Char.isDigit) |> map (String.fromList >> String.toInt)

module Defaults exposing (..)

code = Char.toCode 'a'
text = Debug.toString (Tuple.pair 1 2)
later = Debug.todo "later"
commands = Cmd.batch [ Cmd.map Just Cmd.none ]
fallback = Result.toMaybe >> Maybe.withDefault 0

module Jobs exposing (Msg(..), run)

import Platform.Cmd as Command
import Platform.Sub exposing (none)
import Task exposing (Task)

type Msg = Done (Result String Int)

checked : Int -> Task String Int
checked n = if n < 0 then Task.fail "negative" else Task.succeed n

run n = Command.batch [ checked n |> Task.andThen checked |> Task.attempt Done ]
send msg = Task.perform identity (Task.succeed msg)
subscriptions _ = none

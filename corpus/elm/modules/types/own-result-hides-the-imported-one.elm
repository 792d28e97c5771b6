module OwnResultHidesTheImportedOne exposing (..)

type Result = Ok | Failed String

check n = if n > 0 then Ok else Failed "negative"
library = Result.Ok

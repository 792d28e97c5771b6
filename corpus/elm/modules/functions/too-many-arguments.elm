module TooManyArguments exposing (..)

size = String.length "abc" "def"

module UpdateChangesAType exposing (..)

type alias Form = { age : String }

parse : Form -> { age : Maybe Int }
parse form = { form | age = String.toInt form.age }

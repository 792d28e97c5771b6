module ExtensibleSignature exposing (..)

label : { a | first : String, last : String } -> String
label p = p.first ++ " " ++ p.last

ada = label { first = "Ada", last = "Lovelace", born = 1815 }

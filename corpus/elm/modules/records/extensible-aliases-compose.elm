module ExtensibleAliasesCompose exposing (..)

type alias Named r = { r | name : String }
type alias Aged r = { r | age : Int }

pet : Named (Aged { legs : Int })
pet = { name = "Rex", age = 3, legs = 4 }

birthday : Aged r -> Aged r
birthday r = { r | age = r.age + 1 }

later = birthday pet
inferred = birthday

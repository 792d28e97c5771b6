module ExtensibleAliasHasNoConstructor exposing (..)

type alias Named r = { r | name : String }

rex = Named "Rex"

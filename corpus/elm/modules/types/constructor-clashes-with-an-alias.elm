module ConstructorClashesWithAnAlias exposing (..)

type Page = Home | Profile
type alias Profile = { name : String }

module ParameterShadowsALaterDefinition exposing (..)

greet name = "Hello " ++ name
name = "world"

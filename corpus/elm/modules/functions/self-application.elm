module SelfApplication exposing (..)

omega f = f f

module ValueUsesItself exposing (..)

x = x + 1

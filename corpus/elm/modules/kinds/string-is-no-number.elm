module StringIsNoNumber exposing (..)

greeting name = "Hello, " + name

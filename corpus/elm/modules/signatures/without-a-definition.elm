module WithoutADefinition exposing (..)

ready = True

pending : Int

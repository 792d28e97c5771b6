module ValueNotExposed exposing (..)

lengths = map String.length [ "a" ]

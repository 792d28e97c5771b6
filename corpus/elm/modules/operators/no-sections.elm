module NoSections exposing (..)

increment = (+ 1)

module ArmsMisaligned exposing (..)

toInt b =
    case b of
        True -> 1
      False -> 0

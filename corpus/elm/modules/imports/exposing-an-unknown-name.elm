module ExposingAnUnknownName exposing (..)

import String exposing (capitalize)

answer = 42

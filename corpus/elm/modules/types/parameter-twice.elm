module ParameterTwice exposing (..)

type Both a a = Both a a

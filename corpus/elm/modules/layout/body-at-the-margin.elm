module BodyAtTheMargin exposing (..)

answer =
42

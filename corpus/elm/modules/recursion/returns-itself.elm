module ReturnsItself exposing (..)

hungry _ = hungry

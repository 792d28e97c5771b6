module DefinedByTwoEquations exposing (..)

twice x = x + x
twice y = 2 * y

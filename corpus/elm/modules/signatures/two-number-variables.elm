module TwoNumberVariables exposing (..)

add : number1 -> number2 -> number1
add x y = x + y

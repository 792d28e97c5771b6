module Greeter exposing (greet, wave)

greet = "hello"

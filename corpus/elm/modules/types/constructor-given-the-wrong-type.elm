module ConstructorGivenTheWrongType exposing (..)

type Shape = Circle Float | Square Float

wheel = Circle "large"

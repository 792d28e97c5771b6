module StringInSingleQuotes exposing (..)

greeting = 'hello'

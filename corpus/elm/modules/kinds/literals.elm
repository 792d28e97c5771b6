module Literals exposing (..)

whole = 42
hex = 0x1F
fraction = 2.5
exponent = 6e-3
letter = '\n'
astral = '\u{1F600}'
text = "tab\t, quote \" and -- no comment"
unit = ()
poem =
    """one "line"
and {- another"""

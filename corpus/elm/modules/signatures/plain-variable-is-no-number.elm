module PlainVariableIsNoNumber exposing (..)

double : a -> a
double x = x + x

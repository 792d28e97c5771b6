module TypeLacksAnArgument exposing (..)

names : List
names = []

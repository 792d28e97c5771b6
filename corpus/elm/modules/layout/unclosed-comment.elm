module UnclosedComment exposing (..)

answer = 42
{- outer {- inner -}

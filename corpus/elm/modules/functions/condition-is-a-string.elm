module ConditionIsAString exposing (..)

pick = if "yes" then 1 else 0

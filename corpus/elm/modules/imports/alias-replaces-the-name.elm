module AliasReplacesTheName exposing (..)

import Set as S

none = Set.empty

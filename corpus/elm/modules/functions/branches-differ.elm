module BranchesDiffer exposing (..)

safeHalf n = if n == 0 then Nothing else n // 2

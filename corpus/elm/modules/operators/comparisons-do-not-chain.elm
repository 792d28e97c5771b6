module ComparisonsDoNotChain exposing (..)

between x = 1 < x < 10

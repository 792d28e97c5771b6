module ParameterIsMonomorphic exposing (..)

both f = ( f 'c', f "s" )

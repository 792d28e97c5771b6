module UsedBeforeDefined exposing (..)

results = ( wrap 1, wrap "one" )
wrap x = [ x ]

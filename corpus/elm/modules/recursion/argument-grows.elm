module ArgumentGrows exposing (..)

deepen x = deepen [ x ]

module UpdateOfAnExpression exposing (..)

move model = { model.position | x = 0 }

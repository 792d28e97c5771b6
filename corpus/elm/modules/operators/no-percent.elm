module NoPercent exposing (..)

isEven n = n % 2 == 0

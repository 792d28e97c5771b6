module ValuesUseEachOther exposing (..)

width = height * 2
height = area // 3
area = width + 1

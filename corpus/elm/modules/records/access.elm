module Access exposing (..)

names = List.map .name
city person = person.address.city
ofCall f = (f ()).result
ofLiteral = { z = 'z', a = "a" }.z
empty = {}

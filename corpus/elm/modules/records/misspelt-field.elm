module MisspeltField exposing (..)

user = { name = "Ada", email = "ada" }
contact = user.emial

module UnitIsNotComparable exposing (..)

order = compare () ()

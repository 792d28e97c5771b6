module RecordInATupleIsNotComparable exposing (..)

first = min ( 1, [ { id = 1 } ] ) ( 2, [] )

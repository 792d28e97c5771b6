module AppendableIsNotComparable exposing (..)

longer : appendable -> appendable -> appendable
longer = max

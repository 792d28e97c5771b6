module ReservedWordAsAName exposing (..)

describe type = type

module PassedToItsOwnField exposing (..)

call object = object.method object

module Bits exposing (..)

import Bitwise exposing (and, shiftRightBy)

bit index = shiftRightBy index >> and 1
parity a b = xor (bit 0 a == 1) (Bitwise.xor a b == 0)

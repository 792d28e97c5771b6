datatype suit = Hearts | Spades | Hearts

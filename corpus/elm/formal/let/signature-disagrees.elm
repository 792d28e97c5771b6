main = let flag : Bool; flag = 1 in flag

val same = "1" = #"1"

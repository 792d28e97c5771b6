fun warn n = if n > 9 then print "big"

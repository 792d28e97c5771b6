print "start"
val x = 1

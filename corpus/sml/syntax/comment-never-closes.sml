val x = 1 (* the inner one (* closes *) but not the outer

val () = print (length [1, 2])

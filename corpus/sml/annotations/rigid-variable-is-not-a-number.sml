fun double (x : 'a) = x + x

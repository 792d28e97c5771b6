datatype 'a box = Box of 'a
val same = Box 1.5 = Box 1.5

datatype money = Cents of int
val price = Cents 9.99

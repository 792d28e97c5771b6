datatype item = Item of integer

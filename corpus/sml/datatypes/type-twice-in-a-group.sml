datatype t = A and t = B

main = \f -> (f 1, f True)

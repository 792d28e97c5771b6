type ('a, 'a) both = 'a list

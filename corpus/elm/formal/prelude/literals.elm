yes = True;
no = False;
below = -7;
main = 42

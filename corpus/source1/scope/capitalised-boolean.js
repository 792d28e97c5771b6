const flag = True;

main : Bool;
main = 1

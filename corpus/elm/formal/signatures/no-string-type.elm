main : List String;
main = []

type alias Chain = { next : List Chain };
main = 0

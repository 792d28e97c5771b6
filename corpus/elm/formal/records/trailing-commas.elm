cell : { alive : Bool, age : Int, };
cell = { age = 0, alive = True, };
main = cell.age

type alias Id = Int;
type alias Id = Bool;
main = 0

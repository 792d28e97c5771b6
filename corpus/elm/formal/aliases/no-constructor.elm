type alias Point = { x : Int, y : Int };
main = Point 1 2

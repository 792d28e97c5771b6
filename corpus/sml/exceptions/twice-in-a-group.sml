exception Stop and Stop of int

fun run (r : int ref) = while !r do r := !r - 1

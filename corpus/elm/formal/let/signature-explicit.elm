main = let none : List Bool; none = [] in none

type Bit = O | I; zero : Bit; zero = O; main : List Bit; main = [zero, I]

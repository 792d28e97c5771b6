type Metres = Metres Int;
type Feet = Feet Int;
main = [Metres 1, Feet 3]

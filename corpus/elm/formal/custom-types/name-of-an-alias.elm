type alias Size = Int;
type Size = Small | Large;
main = 0

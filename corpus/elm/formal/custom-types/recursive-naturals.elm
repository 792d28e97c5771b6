type Peano = Zero | Next Peano;
length = foldl (\x -> Next) Zero;
main = case length [True] of [ Next (Next n) -> n; _ -> Zero ]
